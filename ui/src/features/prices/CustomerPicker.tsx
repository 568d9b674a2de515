import { useEffect } from 'react';
import { Field } from '@/components';
import type { CustomerId, ListSummary } from '@/ipc';
import { CustomerCombobox, useCustomer, useCustomerSearch } from '@/shell';

interface CustomerPickerProps {
  list: ListSummary;
  value: CustomerId | null;
  onChange: (customer: CustomerId | null) => void;
}

/** Views the table with a customer's own rules, country and history. */
export function CustomerPicker({ list, value, onChange }: CustomerPickerProps) {
  const { stored } = useCustomerSearch(list.demo, '');
  const chosen = useCustomer(value);
  const removed = chosen === null || chosen?.demo === !list.demo;
  useEffect(() => {
    if (removed) onChange(null);
  }, [removed, onChange]);

  if (stored === 0) return null;
  return (
    <Field inline label="View as">
      <CustomerCombobox
        width={190}
        demo={list.demo}
        none="Any customer"
        value={value}
        onChange={onChange}
      />
    </Field>
  );
}
