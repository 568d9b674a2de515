import type { ReactNode } from 'react';
import { Checkbox, Chips, Row, Stack, Text } from '@/components';
import { useCommand } from '@/ipc';
import { formatCount } from '@/locale';
import { ProductPicker } from '@/shell';
import type { Form } from './form';

type Cover = Pick<Form, 'products' | 'everyProduct'>;

interface ProductChooserProps extends Cover {
  list: number | null;
  hint?: ReactNode;
  onChange: (cover: Cover) => void;
}

/** The products that a promotion covers, found by name in the list or typed as ids. */
export function ProductChooser({
  list,
  products,
  everyProduct,
  hint,
  onChange,
}: ProductChooserProps) {
  const names = useCommand('product_names', list === null ? null : { list, products }).data;
  // Taking the last product away does not widen the code to all of them.
  const limitTo = (products: string[]) => onChange({ products, everyProduct: false });
  return (
    <Stack gap={2} role="group" aria-label="Products covered">
      <Row gap={3}>
        {products.length === 0 ? (
          <Checkbox
            label="Covers every product"
            checked={everyProduct}
            onChange={(everyProduct) => onChange({ products, everyProduct })}
          />
        ) : (
          <Text>Covers {formatCount(products.length, 'product')}, at every level</Text>
        )}
        <ProductPicker
          label={everyProduct ? 'Limit to a product' : 'Add a product'}
          except={products}
          onPick={({ id }) => limitTo([...products, id])}
        />
      </Row>
      {hint && (
        <Text small tone="muted">
          {hint}
        </Text>
      )}
      <Chips
        items={products.map((id, index) => ({ id, name: names?.[index] ?? id }))}
        onRemove={(id) => limitTo(products.filter((other) => other !== id))}
      />
    </Stack>
  );
}
