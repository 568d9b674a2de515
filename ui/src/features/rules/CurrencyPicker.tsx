import { useMemo } from 'react';
import { Combobox } from '@/components';
import { currencyName } from './currencyName';

interface CurrencyPickerProps {
  value: string | null;
  onChange: (currency: string | null) => void;
  /** The label of a choice that stands for no currency. Without it, one must be chosen. */
  none?: string;
  width?: number;
}

/** A currency, as its three-letter code. */
export function CurrencyPicker({ none, ...rest }: CurrencyPickerProps) {
  const options = useMemo(
    () => [
      ...(none ? [{ value: null, label: none }] : []),
      ...Intl.supportedValuesOf('currency').map((code) => ({
        value: code,
        label: code,
        description: currencyName(code),
      })),
    ],
    [none],
  );
  return (
    <Combobox
      searchLabel="Find a currency"
      placeholder={rest.value ?? 'Currency'}
      {...rest}
      options={options}
    />
  );
}
