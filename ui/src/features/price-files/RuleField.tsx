import { DecimalInput, Field, Select } from '@/components';
import type { PriceFileRule } from '@/ipc';
import styles from './PriceFiles.module.css';

type Source = 'none' | 'pricing-rules' | 'markup' | 'margin' | 'off-street';

interface RuleFieldProps {
  label: string;
  /** What becomes of the price without a rule. */
  without: string;
  value: PriceFileRule | null;
  onChange: (rule: PriceFileRule | null) => void;
}

function toRule(source: Source, percent: string): PriceFileRule | null {
  if (source === 'none') return null;
  return source === 'pricing-rules'
    ? { source }
    : { source: 'own', rule: { kind: source, value: percent } };
}

/** Where one of the four prices comes from. */
export function RuleField({ label, without, value, onChange }: RuleFieldProps) {
  const own = value?.source === 'own' && value.rule.kind !== 'fixed' ? value.rule : null;
  const source: Source = own?.kind ?? (value ? 'pricing-rules' : 'none');
  return (
    <div className={styles.rule}>
      <Field label={label}>
        <Select<Source>
          value={source}
          onChange={(next) => onChange(toRule(next, own?.value ?? '10'))}
          options={[
            { value: 'none', label: without },
            { value: 'pricing-rules', label: 'My pricing rules' },
            { value: 'markup', label: 'Markup on cost' },
            { value: 'margin', label: 'Margin' },
            { value: 'off-street', label: 'Off street price' },
          ]}
        />
      </Field>
      {own && (
        <DecimalInput
          aria-label={`Percentage for the ${label.toLowerCase()}`}
          suffix="%"
          width={80}
          value={own.value}
          onChange={(percent) => percent !== null && onChange(toRule(source, percent))}
        />
      )}
    </div>
  );
}
