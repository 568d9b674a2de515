import { useState } from 'react';
import { Dialog, DialogButtons, ErrorBanner, Stack, Tabs } from '@/components';
import { useAction, type Customer } from '@/ipc';
import { navigate, useCountry, type DialogProps } from '@/shell';
import { AccountFields, TermsFields } from './AccountFields';
import { NEW_CUSTOMER } from './form';
import { HistoryFields } from './HistoryFields';
import { SubscriptionFields } from './SubscriptionFields';

/** Types a customer in, or changes one. Only the name is needed. */
export function CustomerDialog({ params, onClose }: DialogProps<'customer'>) {
  const [country] = useCountry();
  const [customer, setCustomer] = useState(params.edit ?? { ...NEW_CUSTOMER, country });
  const [names, setNames] = useState(params.names ?? {});
  const [tab, setTab] = useState('subscriptions');
  const save = useAction('save_customer', {
    quiet: true,
    onSuccess: (id) => {
      navigate('customers', { customer: id });
      onClose();
    },
  });
  const form = {
    customer,
    set: (changes: Partial<Customer>) => setCustomer((before) => ({ ...before, ...changes })),
  };

  return (
    <Dialog
      size="lg"
      title={params.edit ? 'Edit the customer' : 'Add a customer'}
      description="Only the name is needed. Nothing here is sent to Adobe."
      onClose={onClose}
      onSubmit={() => save.isPending || save.mutate({ customer })}
      footer={
        <DialogButtons onCancel={onClose} busy={save.isPending}>
          Save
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
            { value: 'terms', label: 'Commitment' },
            { value: 'history', label: 'Past products and codes' },
          ]}
        >
          {tab === 'subscriptions' && <SubscriptionFields {...form} />}
          {tab === 'terms' && <TermsFields {...form} />}
          {tab === 'history' && (
            <HistoryFields
              {...form}
              names={names}
              onName={(id, name) => setNames({ ...names, [id]: name })}
            />
          )}
        </Tabs>
      </Stack>
    </Dialog>
  );
}
