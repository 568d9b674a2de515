import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import {
  Button,
  DataTable,
  ErrorBanner,
  IconButton,
  Loaded,
  Row,
  Section,
  Select,
  TextInput,
  toast,
} from '@/components';
import { EditedRecord, merge, reverse, useRecord } from '@/edits';
import { call, same, useWork, type UncountedProduct } from '@/ipc';
import { segmentName, SEGMENTS } from '@/locale';

const EVERY_SEGMENT = 'Every segment';

const read = async () => ({ products: await call('uncounted_products', {}) });

const store = async (products: UncountedProduct[] | null) => ({
  products: await call('set_uncounted_products', { products }),
});

const record = new EditedRecord<{ products: UncountedProduct[] }>({
  key: ['uncounted_products'],
  read,
  async write({ before, after }) {
    const stored = await read();
    return store(merge({ before: before ?? stored, after }, stored).products);
  },
  draftOf: (stored) => stored,
  describe: () => 'the change to the products that do not count',
});

/** The Settings section for the products whose licences do not raise the volume level. */
export function UncountedProducts() {
  const { state, query } = useRecord(record);
  const [text, setText] = useState('');
  const [segment, setSegment] = useState<string | null>(null);
  const add = useWork((added: UncountedProduct) =>
    record.commit(({ products }) => ({ products: [...products, added] })),
  );
  const reset = useWork(async () => {
    const before = await record.load();
    const after = await record.run(() => store(null));
    toast('Back to Adobe’s list.', { undo: () => record.attempt(reverse({ before, after })) });
  });

  return (
    <Section
      title="Products that do not count toward the level"
      description="They get the level that an order reaches, but their seats do not raise it. A saved quote follows when it is repriced."
      actions={<Button onClick={() => reset.mutate(undefined)}>Reset</Button>}
    >
      <Loaded query={query}>
        {() => (
          <DataTable
            label="Uncounted products"
            rows={state?.draft.products ?? []}
            empty="Every licence counts."
            columns={[
              { header: 'Product name or ID', cell: (it) => it.text },
              {
                header: 'For',
                cell: (it) => (it.segment ? segmentName(it.segment) : EVERY_SEGMENT),
              },
              {
                header: 'Actions',
                hideHeader: true,
                width: 52,
                cell: (it) => (
                  <IconButton
                    size="sm"
                    icon={Trash2}
                    label={`Remove ${it.text}`}
                    onClick={() =>
                      record.set(
                        ({ products }) => ({
                          products: products.filter((other) => !same(other, it)),
                        }),
                        `${it.text} counts again.`,
                      )
                    }
                  />
                ),
              },
            ]}
          />
        )}
      </Loaded>
      <ErrorBanner error={state?.error} />
      <form
        onSubmit={(event) => {
          event.preventDefault();
          add.mutate(
            { text, segment },
            { onSuccess: () => setText((now) => (now === text ? '' : now)) },
          );
        }}
      >
        <Row>
          <TextInput
            aria-label="Product"
            placeholder="Part of a product’s name, or its ID"
            width={280}
            value={text}
            onChange={setText}
          />
          <Select
            aria-label="Segment"
            width={160}
            options={[{ value: null, label: EVERY_SEGMENT }, ...SEGMENTS]}
            value={segment}
            onChange={setSegment}
          />
          <Button type="submit" icon={Plus} disabled={!text.trim() || !state}>
            Add
          </Button>
        </Row>
      </form>
    </Section>
  );
}
