import { useState } from 'react';
import { Combobox, matches } from '@/components';
import type { CustomerId } from '@/ipc';
import { namesakeId, useCustomer, useCustomerSearch } from './customers';

interface CustomerComboboxProps {
  /** Only the demo's customers, only the real ones, or with `null` all. */
  demo: boolean | null;
  value: CustomerId | null;
  onChange: (customer: CustomerId | null) => void;
  /** The label of the choice that stands for no customer. */
  none: string;
  width?: number;
}

/** One stored customer or none, found by the back end. */
export function CustomerCombobox({ demo, none, ...rest }: CustomerComboboxProps) {
  const [search, setSearch] = useState('');
  const { found } = useCustomerSearch(demo, search);
  const chosen = useCustomer(rest.value);
  const options = found.map((it) => ({
    value: it.id,
    label: it.name,
    description: it.demo ? 'Demo' : namesakeId(it),
  }));
  return (
    <Combobox
      {...rest}
      searchLabel="Find a customer"
      placeholder={chosen === null ? 'A removed customer' : ''}
      shown={rest.value === null ? none : chosen?.name}
      onSearch={setSearch}
      options={matches(none, search) ? [{ value: null, label: none }, ...options] : options}
    />
  );
}
