import { useState } from 'react';
import { Combobox, matches } from '@/components';
import { useCommand } from '@/ipc';
import { formatCount } from '@/locale';

interface SupplierPickerProps {
  /** A supplier's name, stored or new. */
  value: string | null;
  onChange: (name: string) => void;
}

const isSame = (one: string, other: string) => one.toLowerCase() === other.toLowerCase();

/** A stored supplier, or a new one by typing its name. */
export function SupplierPicker({ value, onChange }: SupplierPickerProps) {
  const [search, setSearch] = useState('');
  const stored = useCommand('suppliers_to_choose', { customer: null }).data ?? [];
  const typed = search.trim();
  const isNew = (name: string) => name !== '' && !stored.some((it) => isSame(it.name, name));
  const options = [
    ...stored.map(({ name, list_count }) => ({
      value: name,
      label: name,
      description: formatCount(list_count, 'list'),
    })),
    ...[...new Set([value ?? '', typed])]
      .filter(isNew)
      .map((name) => ({ value: name, label: name, description: 'New supplier' })),
  ];
  return (
    <Combobox
      searchLabel="Find a supplier, or name a new one"
      placeholder={value ?? 'Choose…'}
      value={value ?? undefined}
      options={options.filter(({ label }) => matches(label, typed))}
      onSearch={setSearch}
      onChange={onChange}
    />
  );
}
