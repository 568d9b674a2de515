import { Plus, X } from 'lucide-react';
import {
  Button,
  CountryPicker,
  DecimalInput,
  Field,
  IconButton,
  Row,
  Stack,
  TextInput,
} from '@/components';
import type { Amount } from './form';

interface AmountFieldsProps {
  label: string;
  amounts: Amount[];
  blank: Amount;
  onChange: (amounts: Amount[]) => void;
}

/** A fixed discount or price, which Adobe sets for each country and currency. */
export function AmountFields({ label, amounts, blank, onChange }: AmountFieldsProps) {
  return (
    <Stack gap={2}>
      {amounts.map((row, index) => {
        const set = (change: Partial<Amount>) =>
          onChange(amounts.with(index, { ...row, ...change }));
        return (
          <Row key={index} gap={4} align="end">
            <Field label={label} width={236}>
              <DecimalInput live value={row.amount} onChange={(amount) => set({ amount })} />
            </Field>
            <Field label="Currency" width={90}>
              <TextInput
                maxLength={3}
                value={row.currency}
                onChange={(text) => set({ currency: text.toUpperCase() })}
              />
            </Field>
            <Field label="For buyers in" width={220}>
              <CountryPicker value={row.country} onChange={(country) => set({ country })} />
            </Field>
            {amounts.length > 1 && (
              <IconButton
                icon={X}
                label="Remove this amount"
                onClick={() => onChange(amounts.toSpliced(index, 1))}
              />
            )}
            {index === amounts.length - 1 && (
              <Button
                variant="ghost"
                icon={Plus}
                aria-label="Add a country"
                onClick={() => onChange([...amounts, { ...blank, country: null }])}
              >
                Country
              </Button>
            )}
          </Row>
        );
      })}
    </Stack>
  );
}
