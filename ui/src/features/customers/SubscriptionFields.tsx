import { SlidersHorizontal, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { DataTable, IconButton, IntegerInput, Row, Stack, TextInput } from '@/components';
import type { Subscription } from '@/ipc';
import { productOf } from '@/locale';
import { ProductPicker, type PickedProduct } from '@/shell';
import { changeAt, removeAt, type FormProps } from './form';
import { HeldProduct } from './HeldProduct';
import { SubscriptionTerms } from './SubscriptionTerms';
import { subscriptionName as label } from './wording';

interface Props extends FormProps {
  /** Products' names by their ids, for the subscriptions that a file gave none. */
  names: Record<string, string | undefined>;
}

export function SubscriptionFields({ customer, set, names }: Props) {
  const { subscriptions } = customer;
  const named = subscriptions.map((held) => ({
    ...held,
    name: held.name || (names[productOf(held.offer_id)] ?? ''),
  }));
  const [opened, setOpened] = useState<number>();
  const change = (place: number, changes: Partial<Subscription>) =>
    set({ subscriptions: changeAt(subscriptions, place, changes) });

  function add({ offer, name }: PickedProduct) {
    const plain = {
      adobe_id: null,
      renews: true,
      renewal_quantity: null,
      opted_code: null,
      high_growth: null,
      renewed_quantity: 0,
      deployment: null,
      lapsed: false,
    };
    set({ subscriptions: [...subscriptions, { ...plain, offer_id: offer, name, quantity: 1 }] });
  }

  function remove(place: number) {
    setOpened(undefined);
    set({ subscriptions: removeAt(subscriptions, place) });
  }

  return (
    <Stack>
      <DataTable
        label="Subscriptions"
        rows={named}
        empty="Add what the customer holds, to see what their renewal will earn."
        columns={[
          { header: 'Product', cell: (held) => <HeldProduct held={held} /> },
          {
            header: 'Seats',
            numeric: true,
            width: 100,
            cell: (held, place) => (
              <IntegerInput
                aria-label={`Seats of ${label(held)}`}
                value={held.quantity}
                onChange={(quantity) => change(place, { quantity: quantity ?? 0 })}
              />
            ),
          },
          {
            header: 'Renewing',
            numeric: true,
            width: 100,
            cell: (held, place) => (
              <IntegerInput
                aria-label={`Renewing seats of ${label(held)}`}
                placeholder="All"
                value={held.renews ? held.renewal_quantity : 0}
                onChange={(seats) =>
                  change(place, { renews: seats !== 0, renewal_quantity: seats || null })
                }
              />
            ),
          },
          {
            header: 'Code for the renewal',
            width: 170,
            cell: (held, place) => (
              <TextInput
                aria-label={`Renewal code of ${label(held)}`}
                value={held.opted_code ?? ''}
                onChange={(code) => change(place, { opted_code: code.trim() || null })}
              />
            ),
          },
          {
            header: 'Actions',
            hideHeader: true,
            width: 76,
            cell: (held, place) => (
              <Row gap={0}>
                <IconButton
                  size="sm"
                  icon={SlidersHorizontal}
                  label={`Special terms of ${label(held)}`}
                  aria-expanded={opened === place}
                  onClick={() => setOpened(opened === place ? undefined : place)}
                />
                <IconButton
                  size="sm"
                  icon={Trash2}
                  label={`Remove ${label(held)}`}
                  onClick={() => remove(place)}
                />
              </Row>
            ),
          },
        ]}
      />
      {named.map(
        (held, place) =>
          place === opened && <SubscriptionTerms key={place} {...{ customer, set, held, place }} />,
      )}
      <div>
        <ProductPicker
          label="Add a subscription"
          except={subscriptions
            .filter((held) => !held.deployment)
            .map((held) => productOf(held.offer_id))}
          onPick={add}
        />
      </div>
    </Stack>
  );
}
