import { Building2, FolderOpen, Plus } from 'lucide-react';
import { useState } from 'react';
import {
  Button,
  DemoBadge,
  EmptyState,
  Loaded,
  MasterDetail,
  MasterList,
  matches,
  Screen,
  SearchInput,
  SegmentedControl,
  Toolbar,
  useNarrow,
} from '@/components';
import { ShareMenu } from '@/features/share/ShareMenu';
import { usePreference, type CustomerSummary } from '@/ipc';
import { formatDate } from '@/locale';
import {
  ListPicker,
  namesakeIds,
  openDialog,
  useCustomers,
  useList,
  type ScreenProps,
} from '@/shell';
import { CustomerPage } from './CustomerPage';
import { ExportCustomers } from './ExportCustomers';
import { Renewals } from './Renewals';
import { SyncButton, SyncOutcome, useSync } from './Sync';
import { Unreadable } from './Unreadable';

const VIEWS = [
  { value: false, label: 'All customers' },
  { value: true, label: 'Renewals' },
];

const summary = ({ number, level, anniversary, left }: CustomerSummary, namesakeId?: string) =>
  [
    number,
    namesakeId,
    level && `Level ${level}`,
    left ? 'Has left' : anniversary ? `Renews ${formatDate(anniversary)}` : 'No order yet',
  ]
    .filter(Boolean)
    .join(' · ');

export function CustomersScreen({ params }: ScreenProps<'customers'>) {
  const { list } = useList();
  const { query, customers = [] } = useCustomers();
  const [lastView, rememberView] = usePreference('customers-renewals', false);
  const [renewals, setRenewals] = useState(params.renewals ?? (lastView && !params.customer));
  const [chosen, setChosen] = useState(params.customer);
  const [search, setSearch] = useState('');
  const narrow = useNarrow();
  const sync = useSync();
  const any = customers.length > 0;

  const actions = (
    <>
      <SyncButton sync={sync} />
      <ShareMenu customer={chosen} />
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
    setSearch('');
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
    const shown = customers.filter((it) =>
      matches(`${it.name} ${it.number} ${it.adobe_id ?? ''}`, search),
    );
    const selected = shown.find(({ id }) => id === chosen) ?? shown[0];
    const namesakeId = namesakeIds(customers);
    const items = shown.map((it) => ({
      id: it.id,
      title: it.name,
      subtitle: summary(it, namesakeId(it)),
      aside: it.demo && <DemoBadge />,
    }));
    return (
      <MasterDetail
        width={narrow ? 232 : undefined}
        master={
          <>
            <Toolbar>
              <SearchInput
                label="Search customers"
                width={narrow ? 196 : 256}
                value={search}
                onChange={setSearch}
              />
            </Toolbar>
            <MasterList
              label="Customers"
              items={items}
              selected={selected?.id}
              onSelect={setChosen}
            />
          </>
        }
      >
        {selected && <CustomerPage key={selected.id} id={selected.id} />}
      </MasterDetail>
    );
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
            {!renewals && <ExportCustomers demo={customers.every((it) => it.demo)} />}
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
