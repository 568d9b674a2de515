import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { Button, Combobox, IconButton, Row, Stack, Text } from '@/components';
import { useCommand } from '@/ipc';
import { formatCount } from '@/locale';
import styles from './Promotions.module.css';

/** An offer id, or the ten characters of it that name the product. */
const OFFER_ID = /^\d{8}[A-Z]{2}(\w{5})?$/;

interface ProductChooserProps {
  list: number | null;
  products: string[];
  onChange: (products: string[]) => void;
}

/** The products that a promotion covers, found by name in the list or typed as ids. */
export function ProductChooser({ list, products, onChange }: ProductChooserProps) {
  const [search, setSearch] = useState('');
  const names = useCommand('product_names', list === null ? null : { list, products }).data;
  const found =
    useCommand('find_products', list === null ? null : { list, search, count: 50 }, {
      keepPrevious: true,
    }).data ?? [];
  const typed = search.trim().toUpperCase();
  const options = found.map((row) => ({
    value: row.product_id,
    label: row.product,
    description: row.product_id,
  }));
  if (options.length === 0 && OFFER_ID.test(typed)) {
    options.push({ value: typed.slice(0, 10), label: typed, description: 'Not in the price list' });
  }

  return (
    <Stack gap={2} role="group" aria-label="Products covered">
      <Row gap={3}>
        <Text>
          {products.length === 0
            ? 'Covers every product'
            : `Covers ${formatCount(products.length, 'product')}, at every level`}
        </Text>
        <Combobox
          searchLabel={list === null ? 'Type an offer ID' : 'Find a product'}
          listWidth={380}
          options={options.filter(({ value }) => !products.includes(value))}
          onSearch={setSearch}
          onChange={(product) => onChange([...products, product])}
          trigger={
            <Button size="sm" icon={Plus}>
              {products.length === 0 ? 'Limit to a product' : 'Add a product'}
            </Button>
          }
        />
      </Row>
      {products.length > 0 && (
        <ul className={styles.chips}>
          {products.map((product, index) => {
            const name = names?.[index] ?? product;
            return (
              <li key={product} title={product}>
                <span className={styles.product}>{name}</span>
                <IconButton
                  size="sm"
                  icon={X}
                  label={`Remove ${name}`}
                  onClick={() => onChange(products.filter((other) => other !== product))}
                />
              </li>
            );
          })}
        </ul>
      )}
    </Stack>
  );
}
