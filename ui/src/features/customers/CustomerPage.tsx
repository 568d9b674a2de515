import { Pencil, Percent, Plus, RefreshCw, Table2, Trash2 } from 'lucide-react';
import { useState } from 'react';
import {
  Button,
  DemoBadge,
  IconButton,
  Loaded,
  Menu,
  Notes,
  Page,
  Row,
  Stack,
  Stat,
  Stats,
  Tabs,
  Text,
  toast,
} from '@/components';
import { call, environment, useAction, useCommand, type CustomerDetail } from '@/ipc';
import {
  countryName,
  formatAge,
  formatDate,
  formatMoney,
  formatPercent,
  segmentName,
  localise,
} from '@/locale';
import { navigate, openDialog, useList } from '@/shell';
import { History } from './History';
import { Orders } from './Orders';
import { QuoteRenewal } from './QuoteRenewal';
import { Subscriptions } from './Subscriptions';
import styles from './Customers.module.css';

/** One customer: where they stand, what their renewal will bring, and their past. */
export function CustomerPage({ id }: { id: number }) {
  const { list } = useList();
  const query = useCommand('get_customer', { id, list: list?.id ?? null });
  const [tab, setTab] = useState('subscriptions');
  return (
    <Loaded query={query}>
      {(detail) => (
        <Page>
          <Heading id={id} detail={detail} list={list?.id} />
          <Standing detail={detail} />
          <Notes notes={detail.renewal?.warnings ?? []} />
          <Tabs
            label="About the customer"
            value={tab}
            onChange={setTab}
            tabs={[
              { value: 'subscriptions', label: 'Subscriptions', count: detail.outlooks.length },
              { value: 'orders', label: 'Orders' },
              { value: 'history', label: 'Commitment and codes' },
            ]}
          >
            {tab === 'subscriptions' && <Subscriptions detail={detail} />}
            {tab === 'orders' && <Orders id={id} detail={detail} />}
            {tab === 'history' && <History detail={detail} />}
          </Tabs>
        </Page>
      )}
    </Loaded>
  );
}

function Heading({ id, detail, list }: { id: number; detail: CustomerDetail; list?: number }) {
  const { customer, names, renewal, synced_at } = detail;
  const remove = useAction('remove_customer', {
    onSuccess: () =>
      toast(`${customer.name} removed.`, { undo: () => call('restore_customer', { id }) }),
  });
  const sync = useAction('sync_customer', {
    onSuccess: ({ notes: [gap] }) =>
      gap
        ? toast(localise(gap.message), { tone: 'warning' })
        : toast(`${customer.name} is up to date.`),
  });
  const facts = [
    customer.segment && segmentName(customer.segment),
    customer.country && countryName(customer.country),
    customer.adobe_id && `Adobe ID ${customer.adobe_id}`,
    synced_at && `Synced ${formatAge(synced_at, environment().today)}`,
  ];
  return (
    <Row align="start">
      <Stack gap={1} grow>
        <Row wrap>
          <h2 className={styles.name}>{customer.name}</h2>
          {detail.demo && <DemoBadge />}
        </Row>
        <Text tone="neutral">{facts.filter(Boolean).join(' · ')}</Text>
      </Stack>
      <IconButton
        icon={Pencil}
        label="Edit this customer"
        onClick={() => openDialog('customer', { edit: customer, names })}
      />
      <Button icon={Plus} onClick={() => navigate('quotes', { create: true, customer: id })}>
        New quote
      </Button>
      {renewal && list !== undefined && (
        <QuoteRenewal variant="primary" renewal={renewal} list={list} />
      )}
      <Menu
        items={[
          {
            label: 'View prices as this customer',
            icon: Table2,
            onSelect: () => navigate('prices', { customer: id }),
          },
          {
            label: 'Set a pricing rule',
            icon: Percent,
            onSelect: () => openDialog('rule', { customer: id }),
          },
          customer.adobe_id !== null && {
            label: 'Sync this customer',
            icon: RefreshCw,
            onSelect: () => sync.mutate({ id }),
          },
          'separator',
          { label: 'Remove', icon: Trash2, danger: true, onSelect: () => remove.mutate({ id }) },
        ]}
      />
    </Row>
  );
}

function Standing({ detail: { customer, renewal } }: { detail: CustomerDetail }) {
  const { anniversary, licences } = customer;
  return (
    <Stats>
      <Stat
        label="Anniversary"
        value={formatDate(anniversary)}
        hint={anniversary ? formatAge(anniversary, environment().today) : 'No order yet'}
      />
      <Stat
        label="Level"
        value={licences.level ?? '01'}
        hint={renewal?.level_label && `${renewal.level_label} at renewal`}
      />
      <Stat label="Renewal cost" value={formatMoney(renewal?.totals.cost, renewal?.currency)} />
      <Stat
        label="Renewal price"
        value={formatMoney(renewal?.totals.customer, renewal?.currency)}
        hint={renewal?.totals.margin && `${formatPercent(renewal.totals.margin)} margin`}
      />
    </Stats>
  );
}
