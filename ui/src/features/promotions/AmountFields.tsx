import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Columns,
  CountryPicker,
  DecimalInput,
  Field,
  IconButton,
  Row,
  TextInput,
} from '@/components';
import type { Amount } from './form';

interface AmountFieldsProps {
  label: string;
  amounts: Amount[];
  blank: Amount;
  /** Shown below the first amount. */
  hint?: ReactNode;
  onChange: (amounts: Amount[]) => void;
}

/** A fixed discount or price, which Adobe sets for each country and currency. */
export function AmountFields({ label, amounts, blank, hint, onChange }: AmountFieldsProps) {
  return amounts.map((row, index) => {
    const set = (change: Partial<Amount>) => onChange(amounts.with(index, { ...row, ...change }));
    return (
      <Columns key={index} count={3}>
        <Field label={label} hint={index === 0 && hint}>
          <DecimalInput live value={row.amount} onChange={(amount) => set({ amount })} />
        </Field>
        <Field label="For buyers in">
          <CountryPicker value={row.country} onChange={(country) => set({ country })} />
        </Field>
        <Row align="end">
          <Field label="Currency" width={90}>
            <TextInput
              maxLength={3}
              value={row.currency}
              onChange={(text) => set({ currency: text.toUpperCase() })}
            />
          </Field>
          {amounts.length > 1 && (
            <IconButton
              icon={X}
              label="Remove this amount"
              onClick={() => onChange(amounts.toSpliced(index, 1))}
            />
          )}
          {index === amounts.length - 1 && (
            <IconButton
              icon={Plus}
              label="Add an amount for another country"
              onClick={() => onChange([...amounts, { ...blank, country: null }])}
            />
          )}
        </Row>
      </Columns>
    );
  });
}
