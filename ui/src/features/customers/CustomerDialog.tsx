import { useState } from 'react';
import { Dialog, DialogButtons, ErrorBanner, remember, Stack, Tabs } from '@/components';
import { call, same, useWork, type Customer } from '@/ipc';
import { navigate, useCountry, type DialogProps } from '@/shell';
import { AccountFields } from './AccountFields';
import { BillingFields } from './BillingFields';
import { CommitmentFields } from './CommitmentFields';
import { ContactFields } from './ContactFields';
import { NEW_CUSTOMER, withoutBlankPrices } from './form';
import { HistoryFields } from './HistoryFields';
import { SpecialFields } from './SpecialFields';
import { SubscriptionFields } from './SubscriptionFields';

const stored = async (id: number) => (await call('get_customer', { id, list: null })).customer;

/** Stores what differs from `before`, so that an import in the meantime keeps the rest. */
async function store(before: Customer | null, after: Customer, cautious: boolean) {
  // Undo goes back to what was stored, which such an import has made newer than `before`.
  const found = after.id === null ? null : await stored(after.id);
  const id = await call('edit_customer', { edit: { before, after, cautious } });
  const saved = await stored(id);
  if (!found) {
    remember({ what: `adding ${saved.name}`, undo: () => call('remove_customer', { id }) });
  } else if (!same(found, saved)) {
    const edit = { before: saved, after: found, cautious: true };
    remember({ what: `the change to ${saved.name}`, undo: () => call('edit_customer', { edit }) });
  }
  return id;
}

/** Types a customer in, or changes one. Only the name is needed. */
export function CustomerDialog({ params, onClose }: DialogProps<'customer'>) {
  const [country] = useCountry();
  const [customer, setCustomer] = useState(params.edit ?? { ...NEW_CUSTOMER, country });
  const [names, setNames] = useState(params.names ?? {});
  const [tab, setTab] = useState(params.tab ?? 'subscriptions');
  const [warned, setWarned] = useState(false);
  const save = useWork(() => store(params.edit ?? null, withoutBlankPrices(customer), !warned), {
    quiet: true,
    onSuccess: (id) => {
      navigate('customers', { customer: id });
      onClose();
    },
  });
  const clashed = save.error?.code === 'edit-clash';
  if (clashed && !warned) setWarned(true);
  const form = {
    customer,
    set: (changes: Partial<Customer>) => setCustomer((before) => ({ ...before, ...changes })),
  };
  const onName = (id: string, name: string) => setNames({ ...names, [id]: name });

  return (
    <Dialog
      size="lg"
      title={params.edit ? 'Edit the customer' : 'Add a customer'}
      description="Only the name is needed. Nothing here is sent to Adobe."
      onClose={onClose}
      onSubmit={() => save.mutate(undefined)}
      footer={
        <DialogButtons onCancel={onClose} busy={save.isPending}>
          {warned ? 'Save mine anyway' : 'Save'}
        </DialogButtons>
      }
    >
      <Stack gap={4}>
        <ErrorBanner error={save.error} />
        <AccountFields {...form} />
        <Tabs
          label="More about the customer"
          value={tab}
          onChange={setTab}
          tabs={[
            {
              value: 'subscriptions',
              label: 'Subscriptions',
              count: customer.subscriptions.length,
            },
            { value: 'contact', label: 'Contact' },
            { value: 'billing', label: 'Billing' },
            { value: 'commitment', label: 'Commitment' },
            { value: 'special', label: 'Special terms' },
            { value: 'history', label: 'Past products and codes' },
          ]}
        >
          {tab === 'subscriptions' && <SubscriptionFields {...form} names={names} />}
          {tab === 'contact' && <ContactFields {...form} />}
          {tab === 'billing' && <BillingFields {...form} names={names} onName={onName} />}
          {tab === 'commitment' && <CommitmentFields {...form} />}
          {tab === 'special' && <SpecialFields {...form} />}
          {tab === 'history' && <HistoryFields {...form} names={names} onName={onName} />}
        </Tabs>
      </Stack>
    </Dialog>
  );
}
