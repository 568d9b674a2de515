import { Plus } from 'lucide-react';
import { useState } from 'react';
import { Button, Combobox } from '@/components';
import { useCommand } from '@/ipc';
import { useList } from './lists';

/** An offer id, or the ten characters of it that name the product. */
const OFFER_ID = /^\d{8}[A-Z]{2}(\w{5})?$/;

export interface PickedProduct {
  id: string;
  /** One of its offers. */
  offer: string;
  /** Empty for a product that the list lacks. */
  name: string;
}

interface ProductPickerProps {
  label: string;
  /** The ids of the products that are not offered again. */
  except: readonly string[];
  onPick: (product: PickedProduct) => void;
}

/** A button that finds a product of the list in use by its name, or takes any by its id. */
export function ProductPicker({ label, except, onPick }: ProductPickerProps) {
  const { list } = useList();
  const [search, setSearch] = useState('');
  const args = list ? { list: list.id, search, count: 50 } : null;
  const rows = useCommand('find_products', args, { keepPrevious: true }).data ?? [];
  const found = rows.map((row) => ({
    id: row.product_id,
    offer: row.offer_id,
    name: row.product_description,
  }));
  const typed = search.trim().toUpperCase();
  if (found.length === 0 && OFFER_ID.test(typed)) {
    const offer = typed.length === 10 ? `${typed}01A12` : typed;
    found.push({ id: typed.slice(0, 10), offer, name: '' });
  }
  return (
    <Combobox
      searchLabel={list ? 'Find a product' : 'Type an offer ID'}
      listWidth={380}
      options={found
        .filter(({ id }) => !except.includes(id))
        .map((value) => ({
          value,
          label: value.name || typed,
          description: value.name ? value.id : 'Not in the price list',
        }))}
      onSearch={setSearch}
      onChange={onPick}
      trigger={
        <Button size="sm" icon={Plus}>
          {label}
        </Button>
      }
    />
  );
}
