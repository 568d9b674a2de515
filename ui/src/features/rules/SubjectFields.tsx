import { Banner, Chips, Combobox, Field, Row, SegmentedControl, Stack, Text } from '@/components';
import { useCommand, type ListSummary } from '@/ipc';
import { formatCount } from '@/locale';
import { bySupplier, ProductPicker, useList } from '@/shell';
import type { Product, Subject } from './subject';

interface SubjectProps {
  subject: Subject;
  onChange: (subject: Subject) => void;
}

/** Chooses the offers that a rule is for, from the list in use. */
export function SubjectFields(props: SubjectProps) {
  const { subject, onChange } = props;
  const { list, lists } = useList();
  const { family } = subject;
  const rivals = bySupplier(lists)
    .filter(({ id, demo }) => id !== list?.supplier && demo === list?.demo)
    .flatMap((supplier) => supplier.lists.slice(0, 1));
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
      {subject.kind === 'family' &&
        family &&
        rivals.map((rival) => <FamilyUnknown key={rival.id} family={family} list={rival} />)}
      {subject.kind === 'product' && <ProductsField {...props} />}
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

/** A family goes by its name, and each supplier has names of its own. */
function FamilyUnknown({ family, list }: { family: string; list: ListSummary }) {
  const families = useCommand('list_facets', { list: list.id }).data?.families;
  const isIt = ({ value }: { value: string }) => value.toLowerCase() === family.toLowerCase();
  if (!families || families.some(isIt)) return null;
  return (
    <Banner tone="warning">
      {list.supplier_name} has no family of this name, so this rule does not price their list. A
      rule for products holds for every supplier.
    </Banner>
  );
}

function ProductsField({ subject, onChange }: SubjectProps) {
  const { products } = subject;
  const set = (next: Product[]) => onChange({ ...subject, products: next });
  return (
    <Stack gap={2} role="group" aria-label="Products">
      <Row gap={3}>
        <ProductPicker
          label="Add a product"
          except={products.map(({ id }) => id)}
          onPick={({ id, name }) => set([...products, { id, name: name || id }])}
        />
        <Text tone="muted">A product’s rule holds at every level.</Text>
      </Row>
      <Chips items={products} onRemove={(id) => set(products.filter((other) => other.id !== id))} />
    </Stack>
  );
}
