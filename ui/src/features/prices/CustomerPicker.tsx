import { useEffect } from 'react';
import { Combobox, Field } from '@/components';
import type { CustomerId } from '@/ipc';
import { useCustomers } from '@/shell';

interface CustomerPickerProps {
  value: CustomerId | null;
  onChange: (customer: CustomerId | null) => void;
}

/** Views the table with a customer's own rules, country and history. */
export function CustomerPicker({ value, onChange }: CustomerPickerProps) {
  const { customers } = useCustomers();
  const removed = value !== null && customers?.every(({ id }) => id !== value);
  useEffect(() => {
    if (removed) onChange(null);
  }, [removed, onChange]);

  if (!customers?.length) return null;
  const options = customers.map(({ id, name, demo }) => ({
    value: id,
    label: name,
    description: demo ? 'Demo' : undefined,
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
