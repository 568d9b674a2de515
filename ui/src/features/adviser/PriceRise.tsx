import { DecimalInput, errorMessage, Field, Section } from '@/components';
import { EditedRecord, useRecord } from '@/edits';
import { call } from '@/ipc';

const record = new EditedRecord<{ rise: string }>({
  key: ['price_rise'],
  read: async () => ({ rise: await call('price_rise', {}) }),
  write: async ({ after }) => ({ rise: await call('set_price_rise', after) }),
  draftOf: (stored) => stored,
  describe: () => 'the change to the yearly price rise',
  dropsRefused: true,
});

interface RiseProps {
  value: string | null;
  error?: string | null;
  onChange: (rise: string) => void;
}

export function RiseField({ value, error, onChange }: RiseProps) {
  return (
    <Field inline label="Yearly price rise" error={error}>
      <DecimalInput
        suffix="%"
        width={76}
        disabled={value === null}
        value={value}
        validate={(rise) => (Number(rise) < 0 || Number(rise) > 100 ? 'Type 0 to 100.' : undefined)}
        onChange={(rise) => onChange(rise ?? '0')}
      />
    </Field>
  );
}

/** The remembered percentage by which list prices are expected to rise each year. */
export function PriceRise() {
  const { state, query } = useRecord(record);
  const error = state?.error ?? query.error;
  return (
    <RiseField
      value={state?.draft.rise ?? null}
      error={error && errorMessage(error)}
      onChange={(rise) => record.set({ rise })}
    />
  );
}

export function AdviserSettings() {
  return (
    <Section
      title="Adviser"
      description="Ways to buy are compared over three years. A price that no commitment locks is expected to rise by this much at each renewal."
    >
      <div>
        <PriceRise />
      </div>
    </Section>
  );
}
