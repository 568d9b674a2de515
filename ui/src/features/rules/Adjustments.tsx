import { Columns, DecimalInput, ErrorBanner, Field, Section, Select, Switch } from '@/components';
import { Editing } from '@/edits';
import type { Ending } from '@/ipc';
import { decimalForInput, formatNumber } from '@/locale';
import { policyRecord } from './policy';

function endings(): { value: Ending | null; label: string }[] {
  return [
    { value: null, label: 'None' },
    ...(['0.05', '1', '5'] as const).map((value) => ({
      value,
      label: `Up to the next ${formatNumber(value)}`,
    })),
    { value: 'x.99', label: `Up to the next ${decimalForInput('x.99')}` },
  ];
}

/** The steps before and after the rule, which hold for every row. */
export function Adjustments() {
  return (
    <Section
      title="For every price"
      description="In this order: uplift, exchange rate, rule, ending, cap, minimum margin. Changes are saved at once."
    >
      <Editing record={policyRecord}>
        {({ draft: { uplift, ending, min_margin, cap_at_street }, error }) => (
          <>
            <Columns count={3}>
              <Field label="Usual uplift" hint="For a supplier without its own.">
                <DecimalInput
                  suffix="%"
                  value={uplift}
                  onChange={(value) => policyRecord.set({ uplift: value ?? '0' })}
                />
              </Field>
              <Field label="Price ending" hint="A price already on the ending stays.">
                <Select
                  options={endings()}
                  value={ending}
                  onChange={(value) => policyRecord.set({ ending: value })}
                />
              </Field>
              <Field label="Minimum margin" hint="Raises a price, even above the cap.">
                <DecimalInput
                  suffix="%"
                  placeholder="None"
                  value={min_margin}
                  onChange={(value) => policyRecord.set({ min_margin: value })}
                />
              </Field>
            </Columns>
            <Switch
              label="Cap at the street price"
              hint="No rule takes a price above what Adobe asks."
              checked={cap_at_street}
              onChange={(checked) => policyRecord.set({ cap_at_street: checked })}
            />
            <ErrorBanner error={error} />
          </>
        )}
      </Editing>
    </Section>
  );
}
