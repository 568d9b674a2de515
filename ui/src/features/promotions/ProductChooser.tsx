import { Chips, Row, Stack, Text } from '@/components';
import { useCommand } from '@/ipc';
import { formatCount } from '@/locale';
import { ProductPicker } from '@/shell';

interface ProductChooserProps {
  list: number | null;
  products: string[];
  onChange: (products: string[]) => void;
}

/** The products that a promotion covers, found by name in the list or typed as ids. */
export function ProductChooser({ list, products, onChange }: ProductChooserProps) {
  const names = useCommand('product_names', list === null ? null : { list, products }).data;
  return (
    <Stack gap={2} role="group" aria-label="Products covered">
      <Row gap={3}>
        <Text>
          {products.length === 0
            ? 'Covers every product'
            : `Covers ${formatCount(products.length, 'product')}, at every level`}
        </Text>
        <ProductPicker
          label={products.length === 0 ? 'Limit to a product' : 'Add a product'}
          except={products}
          onPick={({ id }) => onChange([...products, id])}
        />
      </Row>
      <Chips
        items={products.map((id, index) => ({ id, name: names?.[index] ?? id }))}
        onRemove={(id) => onChange(products.filter((other) => other !== id))}
      />
    </Stack>
  );
}
