import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import {
  Button,
  DataTable,
  IconButton,
  Loaded,
  Row,
  Section,
  Select,
  TextInput,
  toast,
} from '@/components';
import { call, useAction, useCommand, type UncountedProduct } from '@/ipc';
import { segmentName, SEGMENTS } from '@/locale';

const EVERY_SEGMENT = 'Every segment';

/** The Settings section for the products whose licences do not raise the volume level. */
export function UncountedProducts() {
  const query = useCommand('uncounted_products', {});
  const save = useAction('set_uncounted_products');
  const [text, setText] = useState('');
  const [segment, setSegment] = useState<string | null>(null);
  const before = query.data ?? [];

  function replace(products: UncountedProduct[] | null, message: string) {
    const undo = () => call('set_uncounted_products', { products: before });
    save.mutate({ products }, { onSuccess: () => toast(message, { undo }) });
  }

  return (
    <Section
      title="Products that do not count toward the level"
      description="They get the level that an order reaches, but their seats do not raise it. A saved quote follows when it is repriced."
      actions={<Button onClick={() => replace(null, 'Back to Adobe’s list.')}>Reset</Button>}
    >
      <Loaded query={query}>
        {(products) => (
          <DataTable
            label="Uncounted products"
            rows={products}
            empty="Every licence counts."
            columns={[
              { header: 'Name holds, or ID is', cell: (it) => it.text },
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
                      replace(
                        products.filter((other) => other !== it),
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
      <form
        onSubmit={(event) => {
          event.preventDefault();
          save.mutate(
            { products: [...before, { text, segment }] },
            { onSuccess: () => setText('') },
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
          <Button type="submit" icon={Plus} disabled={!text.trim() || !query.data}>
            Add
          </Button>
        </Row>
      </form>
    </Section>
  );
}
