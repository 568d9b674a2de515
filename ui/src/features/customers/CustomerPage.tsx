import { Pencil, Percent, Plus, RefreshCw, Table2, Trash2 } from 'lucide-react';
import { useState } from 'react';
import {
  Amounts,
  Banner,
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
import { RenewalAdviser } from '@/features/adviser/RenewalAdviser';
import { call, environment, useAction, useCommand, type CustomerDetail, type Renewal } from '@/ipc';
import {
  countryName,
  formatAge,
  formatDate,
  formatMoney,
  formatPercent,
  segmentName,
  SUB_SEGMENTS,
  worded,
} from '@/locale';
import { navigate, openDialog, useList } from '@/shell';
import { Details } from './Details';
import { History } from './History';
import { Orders } from './Orders';
import { QuoteRenewal } from './QuoteRenewal';
import { lastYear, settleItems, StateBadge } from './RenewalState';
import { Sales } from './Sales';
import { Subscriptions } from './Subscriptions';
import styles from './Customers.module.css';

/** One customer: where they stand, what their renewal will bring, and their past. */
export function CustomerPage({ id }: { id: number }) {
  const { list } = useList();
  const query = useCommand('get_customer', { id, list: list?.id ?? null });
  const isApart = list !== undefined && query.data?.demo === !list.demo;
  const [tab, setTab] = useState('subscriptions');
  return (
    <Loaded query={query}>
      {(detail) => (
        <Page>
          <Heading id={id} detail={detail} list={list?.id} isApart={isApart} tab={tab} />
          {isApart && (
            <Banner title="The demo’s prices are made up.">
              Choose one of your own price lists to quote this customer and to price their renewal.
            </Banner>
          )}
          {detail.customer.left && (
            <Banner title="This customer has left.">
              Nothing of theirs renews. If they are back, edit them under Special terms.
            </Banner>
          )}
          <Overdue detail={detail} />
          <Standing detail={detail} />
          <Notes notes={warnings(detail)} />
          <Tabs
            label="About the customer"
            value={tab}
            onChange={setTab}
            tabs={[
              { value: 'subscriptions', label: 'Subscriptions', count: detail.outlooks.length },
              { value: 'details', label: 'Details' },
              { value: 'sales', label: 'Sales', count: detail.sales.length },
              // Orders come only from Adobe.
              ...(detail.synced_at ? [{ value: 'orders', label: 'Orders' }] : []),
              { value: 'history', label: 'Commitment and codes' },
            ]}
          >
            {tab === 'subscriptions' && (
              <Subscriptions id={id} detail={detail} quotable={!isApart} />
            )}
            {tab === 'subscriptions' && list && <RenewalAdviser customer={id} list={list.id} />}
            {tab === 'details' && <Details detail={detail} />}
            {tab === 'sales' && <Sales id={id} detail={detail} />}
            {tab === 'orders' && <Orders id={id} detail={detail} />}
            {tab === 'history' && <History detail={detail} />}
          </Tabs>
        </Page>
      )}
    </Loaded>
  );
}

/** A won renewal's warnings are among the contradictions already. */
function warnings({ renewal, contradictions }: CustomerDetail) {
  const contradicted = contradictions.filter(({ severity }) => severity === 'warning');
  return [...contradicted, ...(renewal && !renewal.won ? renewal.warnings : [])];
}

function Overdue({ detail: { overdue } }: { detail: CustomerDetail }) {
  if (!overdue) return null;
  return (
    <Banner tone="warning" title={`The renewal of ${formatDate(overdue.anniversary)} is overdue.`}>
      Adobe takes it until {formatDate(overdue.late_until)}.
      {overdue.last_year.length > 0 && ` Last year the customer paid ${lastYear(overdue)}.`}
    </Banner>
  );
}

interface HeadingProps {
  id: number;
  detail: CustomerDetail;
  list?: number;
  /** The list in use may not price this customer. */
  isApart: boolean;
  tab: string;
}

function Heading({ id, detail, list, isApart, tab }: HeadingProps) {
  const { customer, names, synced_at } = detail;
  const membership = customer.linked_membership;
  const renewal = detail.overdue ?? detail.renewal;
  const remove = useAction('remove_customer', {
    onSuccess: () =>
      toast(`${customer.name} removed.`, { undo: () => call('restore_customer', { id }) }),
  });
  const sync = useAction('sync_customer', {
    onSuccess: ({ notes: [gap] }) =>
      gap ? toast(worded(gap), { tone: 'warning' }) : toast(`${customer.name} is up to date.`),
  });
  const facts = [
    customer.profile.number && `No. ${customer.profile.number}`,
    customer.segment && segmentName(customer.segment),
    ...SUB_SEGMENTS.map(({ value, label }) => customer.sub_segments.includes(value) && label),
    customer.large_agency && 'Large agency',
    membership && (membership.name ? `Linked with ${membership.name}` : 'Linked membership'),
    customer.country && countryName(customer.country),
    customer.adobe_id && `Adobe ID ${customer.adobe_id}`,
    synced_at && `Synced ${formatAge(synced_at, environment().today)}`,
  ];
  return (
    <Stack gap={1}>
      <Row align="start">
        <Row wrap grow>
          <h2 className={styles.name}>{customer.name}</h2>
          {detail.demo && <DemoBadge />}
        </Row>
        <IconButton
          icon={Pencil}
          label="Edit this customer"
          onClick={() =>
            openDialog('customer', {
              edit: customer,
              names,
              tab: tab === 'details' ? 'contact' : undefined,
            })
          }
        />
        <Button
          icon={Plus}
          disabled={isApart}
          onClick={() => navigate('quotes', { create: true, customer: id })}
        >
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
              disabled: isApart,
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
            ...(renewal ? settleItems(renewal) : []),
            'separator',
            { label: 'Remove', icon: Trash2, danger: true, onSelect: () => remove.mutate({ id }) },
          ]}
        />
      </Row>
      <Text tone="neutral">{facts.filter(Boolean).join(' · ')}</Text>
    </Stack>
  );
}

function inEachCurrency(renewal: Renewal | null, figure: 'cost' | 'customer') {
  if (!renewal) return formatMoney(null);
  const all = [renewal, ...renewal.other_totals];
  return <Amounts of={all.map(({ totals, currency }) => [totals[figure], currency])} />;
}

function Standing({ detail: { customer, renewal: coming, overdue } }: { detail: CustomerDetail }) {
  // Where all has lapsed, the late renewal is the only one.
  const renewal = coming ?? overdue;
  const { anniversary, renewal_date, licences } = customer;
  const aboutPrice = [
    renewal?.totals.margin && `${formatPercent(renewal.totals.margin)} margin`,
    coming && coming.last_year.length > 0 && `${lastYear(coming)} this term`,
  ];
  return (
    <Stats>
      <Stat
        label="Anniversary"
        value={formatDate(anniversary)}
        hint={
          <Row wrap>
            {renewal_date
              ? `Renewed early; the rest on ${formatDate(renewal_date)}`
              : anniversary
                ? formatAge(anniversary, environment().today)
                : 'No order yet'}
            {coming && <StateBadge state={coming.state} />}
          </Row>
        }
      />
      <Stat
        label="Level"
        value={licences.level ?? '01'}
        hint={renewal?.level_label && `At renewal: ${renewal.level_label}`}
      />
      <Stat
        label="Renewal cost"
        value={inEachCurrency(renewal, 'cost')}
        hint={overdue && coming && `From ${formatDate(coming.anniversary)}, after the overdue one`}
      />
      <Stat
        label="Renewal price"
        value={inEachCurrency(renewal, 'customer')}
        hint={aboutPrice.filter(Boolean).join(' · ')}
      />
    </Stats>
  );
}
