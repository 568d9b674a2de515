import { DecimalInput, Field, Select, TextInput } from '@/components';
import type { TaxKind, TaxTreatment } from '@/ipc';
import styles from './Customers.module.css';

const KINDS: { value: TaxKind; label: string }[] = [
  { value: 'rate', label: 'At a rate' },
  { value: 'reverse-charge', label: 'Reverse charge' },
  { value: 'none', label: 'No tax' },
];

interface Props {
  /** Says what holds without a treatment. */
  none: string;
  value: TaxTreatment | null;
  error?: string;
  onChange: (value: TaxTreatment | null) => void;
  /** Takes the sentence as it is typed, where that differs from `onChange`. */
  onType?: (value: TaxTreatment) => void;
}

/** A tax treatment with its rate and its sentence. */
export function TaxFields({ none, value, error, onChange, onType = onChange }: Props) {
  return (
    <div className={styles.thirds}>
      <div className={styles.tax}>
        <Field label="Tax treatment">
          <Select
            options={[{ value: null, label: none }, ...KINDS]}
            value={value?.kind ?? null}
            // A sentence about one treatment would be false of another.
            onChange={(kind) => onChange(kind && { kind, rate: null, sentence: '' })}
          />
        </Field>
        {value?.kind === 'rate' && (
          <Field label="Tax rate" error={error}>
            <DecimalInput
              suffix="%"
              value={value.rate}
              validate={(rate) =>
                Number(rate) < 0 || Number(rate) > 100 ? 'Type 0 to 100.' : undefined
              }
              onChange={(rate) => onChange({ ...value, rate })}
            />
          </Field>
        )}
      </div>
      {value && (
        <Field label="Sentence about tax">
          <TextInput
            placeholder="The usual one, in the document’s language"
            value={value.sentence}
            onChange={(sentence) => onType({ ...value, sentence })}
          />
        </Field>
      )}
    </div>
  );
}
