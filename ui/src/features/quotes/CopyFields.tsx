import {
  Checkbox,
  DateInput,
  DecimalInput,
  Field,
  Section,
  TextArea,
  TextInput,
} from '@/components';
import { useCommand } from '@/ipc';
import { decimalForInput, formatCount, formatDate, worded } from '@/locale';
import { taxName } from '@/features/customers/wording';
import { ownTax, withRate } from './tax';
import type { Editor } from './useEditor';
import styles from './QuoteEditor.module.css';

/** What the customer's copy says besides the lines. */
export function CopyFields({ editor: { draft, view, type, set } }: { editor: Editor }) {
  const company = useCommand('company', {}).data;
  const { quote } = view;
  const taxFault = quote.faults.find(({ code }) => code === 'tax-invalid');
  const tax = quote.tax_treatment;
  return (
    <Section title="On the customer’s copy">
      <div className={styles.copy}>
        <Field label="Subject">
          <TextInput value={draft.title} onChange={(title) => type({ title })} />
        </Field>
        <Field label="Message">
          <TextArea
            rows={draft.remarks ? 3 : 1}
            value={draft.remarks}
            onChange={(remarks) => type({ remarks })}
          />
        </Field>
        <Field label="Valid until">
          <DateInput
            placeholder={company && formatCount(company.valid_days, 'day')}
            value={draft.valid_until}
            validate={(day) =>
              day < view.priced_on ? `Type ${formatDate(view.priced_on)} or later.` : undefined
            }
            onChange={(valid_until) => set({ valid_until })}
          />
        </Field>
        <Field
          label={company?.tax_label.trim() || 'Tax'}
          error={taxFault && worded(taxFault)}
          hint={tax.kind === 'reverse-charge' && taxName(tax)}
        >
          <DecimalInput
            suffix="%"
            placeholder={tax.rate === null ? 'None' : decimalForInput(tax.rate)}
            value={ownTax(draft)?.rate ?? null}
            onChange={(rate) => set((now) => withRate(rate, now))}
          />
        </Field>
      </div>
      <Checkbox
        label="Show next year’s price"
        checked={!draft.hide_next_year}
        onChange={(shown) => set({ hide_next_year: !shown })}
      />
    </Section>
  );
}
