import { X } from 'lucide-react';
import { useState } from 'react';
import { Combobox, DataTable, Field, IconButton, SegmentedControl, Text } from '@/components';
import { useCommand } from '@/ipc';
import { formatCount } from '@/locale';
import { useList } from '@/shell';
import type { Product, Subject } from './subject';

const PRODUCTS_FOUND = 40;

interface SubjectProps {
  subject: Subject;
  onChange: (subject: Subject) => void;
}

/** Chooses the offers that a rule is for, from the list in use. */
export function SubjectFields(props: SubjectProps) {
  const { subject, onChange } = props;
  const { list } = useList();
  const needsList = { disabled: !list, description: list ? undefined : 'Open a price list first.' };
  return (
    <>
      <SegmentedControl<Subject['kind']>
        label="Applies to"
        value={subject.kind}
        onChange={(kind) => onChange({ ...subject, kind })}
        options={[
          { value: 'all', label: 'Everything' },
          { value: 'family', label: 'A family', ...needsList },
          { value: 'product', label: 'Products', ...needsList },
        ]}
      />
      {subject.kind === 'family' && <FamilyField {...props} list={list?.id} />}
      {subject.kind === 'product' && <ProductsField {...props} list={list?.id} />}
    </>
  );
}

function FamilyField({ subject, onChange, list }: SubjectProps & { list?: number }) {
  const families =
    useCommand('list_facets', list === undefined ? null : { list }).data?.families ?? [];
  return (
    <Field label="Family">
      <Combobox
        searchLabel="Find a family"
        listWidth={420}
        placeholder={subject.family ?? undefined}
        value={subject.family}
        onChange={(family) => onChange({ ...subject, family })}
        options={families.map(({ value, label, count }) => ({
          value,
          label,
          description: formatCount(count, 'row'),
        }))}
      />
    </Field>
  );
}

function ProductsField({ subject, onChange, list }: SubjectProps & { list?: number }) {
  const [search, setSearch] = useState('');
  const asked = list === undefined ? null : { list, search, count: PRODUCTS_FOUND };
  const found = useCommand('find_products', asked, { keepPrevious: true }).data ?? [];
  const { products } = subject;
  const without = ({ id }: Product) => products.filter((other) => other.id !== id);
  return (
    <>
      <Field label="Products" hint="A product’s rule holds at every level.">
        <Combobox<Product>
          searchLabel="Find a product"
          placeholder="Add a product…"
          listWidth={420}
          onSearch={setSearch}
          onChange={(product) => onChange({ ...subject, products: [...without(product), product] })}
          options={found.map(({ product_id: id, product: name }) => ({
            value: { id, name },
            label: name,
            description: id,
          }))}
        />
      </Field>
      {products.length > 0 && (
        <DataTable
          label="Chosen products"
          maxHeight={144}
          rows={products}
          rowKey={({ id }) => id}
          columns={[
            { header: formatCount(products.length, 'product'), cell: ({ name }) => name },
            { header: 'Product ID', width: 120, cell: ({ id }) => <Text tone="muted">{id}</Text> },
            {
              header: 'Actions',
              hideHeader: true,
              width: 48,
              cell: (product) => (
                <IconButton
                  size="sm"
                  icon={X}
                  label={`Leave out ${product.name}`}
                  onClick={() => onChange({ ...subject, products: without(product) })}
                />
              ),
            },
          ]}
        />
      )}
    </>
  );
}
