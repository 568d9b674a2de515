import { Building2, FolderOpen, Plus } from 'lucide-react';
import { useState } from 'react';
import { Button, EmptyState, Loaded, Screen, SegmentedControl } from '@/components';
import { ShareMenu } from '@/features/share/ShareMenu';
import { useCommand, usePreference } from '@/ipc';
import { ListPicker, openDialog, useCustomerGroup, useList, type ScreenProps } from '@/shell';
import { CustomerList } from './CustomerList';
import { ExportCustomers } from './ExportCustomers';
import { Renewals } from './Renewals';
import { SyncButton, SyncOutcome, useSync } from './Sync';
import { Unreadable } from './Unreadable';

const VIEWS = [
  { value: false, label: 'All customers' },
  { value: true, label: 'Renewals' },
];

export function CustomersScreen({ params }: ScreenProps<'customers'>) {
  const { list } = useList();
  const all = { demo: useCustomerGroup(), search: '' };
  const query = useCommand(
    'customer_page',
    { query: all, start: 0, count: 0, cursor: null },
    { keepPrevious: true },
  );
  const [lastView, rememberView] = usePreference('customers-renewals', false);
  const [renewals, setRenewals] = useState(params.renewals ?? (lastView && !params.customer));
  const [chosen, setChosen] = useState(params.customer ?? null);
  const sync = useSync();
  const any = Boolean(query.data?.stored);

  const actions = (
    <>
      <SyncButton sync={sync} />
      <ShareMenu customer={chosen ?? undefined} />
      <Button icon={FolderOpen} onClick={() => openDialog('import-customers')}>
        Import…
      </Button>
      <Button
        variant={any ? 'secondary' : 'primary'}
        icon={Plus}
        onClick={() => openDialog('customer')}
      >
        Add a customer
      </Button>
    </>
  );

  function open(customer: number) {
    setChosen(customer);

    setRenewals(false);
  }

  function content() {
    if (!any) {
      return (
        <EmptyState icon={Building2} title="No customers yet" actions={actions}>
          With a customer’s level, anniversary and subscriptions, Pricedesk prices their quotes and
          shows what their renewal will earn.
        </EmptyState>
      );
    }
    if (renewals) return <Renewals params={params} onOpen={open} />;
    return <CustomerList chosen={chosen} onChoose={setChosen} />;
  }

  return (
    <Screen
      flush
      title="Customers"
      context={list && <ListPicker />}
      actions={
        any && (
          <>
            <SegmentedControl
              label="View"
              options={VIEWS}
              value={renewals}
              onChange={(next) => {
                setRenewals(next);
                rememberView(next);
              }}
            />
            {!renewals && <ExportCustomers demo={query.data?.demo ?? false} />}
            {actions}
          </>
        )
      }
    >
      <Unreadable />
      <SyncOutcome sync={sync} />
      <Loaded query={query}>{content}</Loaded>
    </Screen>
  );
}
