import {
  Banner,
  Checkbox,
  Chips,
  Combobox,
  Field,
  Row,
  SegmentedControl,
  Stack,
  Text,
} from '@/components';
import { useCommand } from '@/ipc';
import { formatCount } from '@/locale';
import { ProductPicker, useList } from '@/shell';
import type { Product, Subject } from './subject';

interface SubjectProps {
  subject: Subject;
  /** Whether the stored rule holds for other suppliers' names too. */
  copied: boolean;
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
      <OtherNames {...props} list={list?.id} />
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
function OtherNames({ subject, copied, onChange, list }: SubjectProps & { list?: number }) {
  const { kind, family } = subject;
  const asked =
    kind === 'family' && family !== null && list !== undefined ? { list, family } : null;
  const others = useCommand('family_elsewhere', asked).data ?? [];
  const named = others.filter(({ families }) => families.length > 0);
  return (
    <>
      {named.length > 0 && (
        <Checkbox
          label="Also for other suppliers’ names for these products"
          hint={named
            .map(({ supplier, families: [first, ...more] }) => {
              const rest = more.length > 0 ? ` and ${formatCount(more.length, 'more name')}` : '';
              return `${supplier}: “${first}”${rest}.`;
            })
            .join(' ')}
          checked={subject.otherNames ?? copied}
          onChange={(otherNames) => onChange({ ...subject, otherNames })}
        />
      )}
      {others
        .filter(({ mixed }) => mixed > 0)
        .map(({ supplier, mixed }) => (
          <Banner key={supplier} tone="warning">
            At {supplier} this rule misses {formatCount(mixed, 'product')}, which they file together
            with others. Open their list and set a rule for the family there, or set one for
            products.
          </Banner>
        ))}
    </>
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
