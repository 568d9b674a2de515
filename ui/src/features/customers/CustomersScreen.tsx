import { Building2, FolderOpen, Plus } from 'lucide-react';
import { useState } from 'react';
import { Button, EmptyState, Loaded, Menu, Screen, SegmentedControl } from '@/components';
import { shareItems } from '@/features/share/shareItems';
import { useCommand, usePreference } from '@/ipc';
import { ListPicker, openDialog, useCustomerGroup, useList, type ScreenProps } from '@/shell';
import { CustomerList } from './CustomerList';
import { Renewals } from './Renewals';
import { SyncButton, SyncOutcome, useSync, useSyncItems } from './Sync';
import { Unreadable } from './Unreadable';
import { useExportItem } from './useExportItem';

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
  const syncItems = useSyncItems(sync);
  const exportItem = useExportItem(query.data?.demo ?? false);

  const add = (
    <Button icon={Plus} onClick={() => openDialog('customer')}>
      Add a customer
    </Button>
  );
  const importFile = { icon: FolderOpen, onClick: () => openDialog('import-customers') };

  function open(customer: number) {
    setChosen(customer);
    setRenewals(false);
  }

  function content() {
    if (!any) {
      const actions = (
        <>
          <Button variant="primary" {...importFile}>
            Import customers
          </Button>
          {add}
          <SyncButton items={syncItems} />
        </>
      );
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
      context={
        <>
          {any && (
            <SegmentedControl
              label="View"
              options={VIEWS}
              value={renewals}
              onChange={(next) => {
                setRenewals(next);
                rememberView(next);
              }}
            />
          )}
          {list && <ListPicker />}
        </>
      }
      actions={
        <>
          {any && <Button {...importFile}>Import…</Button>}
          {any && add}
          <Menu
            label="Sync, export and hand over"
            items={[
              ...syncItems,
              any && exportItem,
              'separator',
              ...shareItems(chosen ?? undefined),
            ]}
          />
        </>
      }
    >
      <Unreadable />
      <SyncOutcome sync={sync} />
      <Loaded query={query}>{content}</Loaded>
    </Screen>
  );
}
