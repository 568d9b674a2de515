import { useEffect } from 'react';
import { Combobox, Field } from '@/components';
import type { CustomerId, ListSummary } from '@/ipc';
import { namesakeIds, useCustomersFor } from '@/shell';

interface CustomerPickerProps {
  list: ListSummary;
  value: CustomerId | null;
  onChange: (customer: CustomerId | null) => void;
}

/** Views the table with a customer's own rules, country and history. */
export function CustomerPicker({ list, value, onChange }: CustomerPickerProps) {
  const customers = useCustomersFor(list);
  const removed = value !== null && customers?.every(({ id }) => id !== value);
  useEffect(() => {
    if (removed) onChange(null);
  }, [removed, onChange]);

  if (!customers?.length) return null;
  const namesakeId = namesakeIds(customers);
  const options = customers.map((customer) => ({
    value: customer.id,
    label: customer.name,
    description: customer.demo ? 'Demo' : namesakeId(customer),
  }));
  return (
    <Field inline label="View as">
      <Combobox
        width={190}
        searchLabel="Find a customer"
        value={value}
        onChange={onChange}
        options={[{ value: null, label: 'Any customer' }, ...options]}
      />
    </Field>
  );
}
