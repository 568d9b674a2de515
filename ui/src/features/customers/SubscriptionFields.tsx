import { Trash2 } from 'lucide-react';
import { DataTable, IconButton, IntegerInput, Stack, TextInput } from '@/components';
import type { Subscription } from '@/ipc';
import { ProductPicker, type PickedProduct } from '@/shell';
import { changeAt, removeAt, type FormProps } from './form';

const label = (held: Subscription) => held.name || held.offer_id;

export function SubscriptionFields({ customer: { subscriptions }, set }: FormProps) {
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

  return (
    <Stack>
      <DataTable
        label="Subscriptions"
        rows={subscriptions}
        rowKey={(held) => held.adobe_id ?? held.offer_id}
        empty="Add what the customer holds, to see what their renewal will earn."
        columns={[
          { header: 'Product', cell: label },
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
            width: 48,
            cell: (held, place) => (
              <IconButton
                size="sm"
                icon={Trash2}
                label={`Remove ${label(held)}`}
                onClick={() => set({ subscriptions: removeAt(subscriptions, place) })}
              />
            ),
          },
        ]}
      />
      <div>
        <ProductPicker
          label="Add a subscription"
          except={subscriptions.map((held) => held.offer_id.slice(0, 10))}
          onPick={add}
        />
      </div>
    </Stack>
  );
}
