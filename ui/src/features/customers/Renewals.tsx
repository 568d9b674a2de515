import { CalendarCheck } from 'lucide-react';
import { useState } from 'react';
import {
  Button,
  EmptyState,
  ErrorBanner,
  Loaded,
  LoadingState,
  Menu,
  Notes,
  Page,
  PAGE_ROWS,
  PagedTable,
  Row,
  SegmentedControl,
  Spacer,
  Spinner,
  Stack,
  Stat,
  Stats,
  StatsToCome,
  Text,
  Toolbar,
  usePageStart,
  useSelection,
  type Column,
} from '@/components';
import { useSavings, type Savings } from '@/features/adviser/savings';
import { QuoteRenewals } from '@/features/batch/QuoteRenewals';
import {
  same,
  useLook,
  usePreference,
  type Look,
  type Renewal,
  type RenewalKey,
  type RenewalPage,
} from '@/ipc';
import { formatCount, formatDate, formatMoney, formatNumber, formatPercent } from '@/locale';
import { NoList, useList, type ScreenProps } from '@/shell';
import { ListBehind } from './ListBehind';
import { QuoteRenewal } from './QuoteRenewal';
import { RenewalFilters, useRenewalFilter } from './RenewalFilters';
import { lastYear, settleItems, StateBadge } from './RenewalState';
import styles from './Customers.module.css';

const PRICING = 'Pricing the later renewals…';

const ORDERS = [
  { value: false, label: 'Date' },
  { value: true, label: 'Saving', description: 'What the adviser would save over three years' },
];

function columns(list: number, savings: Savings | undefined): (Column<Renewal> | false)[] {
  const money = (figure: 'cost' | 'customer') => (row: Renewal) =>
    [row, ...row.other_totals].map(({ totals, currency }) => (
      <div key={currency}>{formatMoney(totals[figure], currency)}</div>
    ));
  return [
    {
      header: 'Customer',
      width: '26%',
      cell: (row) => (
        <Stack gap={1}>
          <Text strong>{row.name}</Text>
          <Notes notes={row.warnings} />
        </Stack>
      ),
    },
    {
      header: 'Anniversary',
      cell: (row) => (
        <Stack gap={0} className={styles.unbroken}>
          <Row gap={2}>
            {formatDate(row.anniversary)}
            <StateBadge state={row.state} />
          </Row>
          <Text small tone="muted">
            {row.late_until
              ? `Open until ${formatDate(row.late_until)}`
              : `${formatCount(row.days_left, 'day')} left`}
          </Text>
        </Stack>
      ),
    },
    // The saving takes the room of the level and the cost, which its way would change.
    !savings && {
      header: 'Level',
      cell: (row) => <span className={styles.unbroken}>{row.level_label}</span>,
    },
    savings?.column ?? { header: 'Cost', numeric: true, cell: money('cost') },
    {
      header: 'Customer price',
      numeric: true,
      cell: (row) => (
        <Stack gap={0}>
          {money('customer')(row)}
          {row.quoted && row.quoted.amount !== row.totals.customer && (
            <Text small tone="warning">
              Quoted at {formatMoney(row.quoted.amount, row.quoted.currency)}
            </Text>
          )}
          {row.last_year.length > 0 && (
            <Text small tone="muted">
              Last year {lastYear(row)}
            </Text>
          )}
        </Stack>
      ),
    },
    {
      header: 'Margin',
      numeric: true,
      cell: ({ totals, quoted_margin: quoted }) => (
        <Stack gap={0}>
          {formatPercent(totals.margin)}
          {quoted && (
            <Text
              small
              tone={quoted.startsWith('-') ? 'danger' : 'warning'}
              title="At the quoted price"
            >
              {formatPercent(quoted)}
            </Text>
          )}
        </Stack>
      ),
    },
    {
      header: 'Quote',
      hideHeader: true,
      numeric: true,
      width: 96,
      cell: (row) => <QuoteRenewal size="sm" renewal={row} list={list} />,
    },
    {
      header: 'Actions',
      hideHeader: true,
      width: 44,
      cell: (row) =>
        !row.won && (
          <Menu label={`Actions for the renewal of ${row.name}`} items={settleItems(row)} />
        ),
    },
  ];
}

const keyOf = (row: RenewalKey) => `${row.customer} ${row.anniversary}`;

interface SumsProps {
  count: number;
  due: RenewalPage['all'];
  /** The margin that the rows are under, if one is chosen. */
  below?: string | null;
}

function Sums({ count, due, below }: SumsProps) {
  return (
    <Stats>
      <Stat
        label="Renewals"
        value={formatNumber(count)}
        hint={below && `of ${formatNumber(due.due)} due`}
      />
      <Stat
        label="Cost"
        value={formatMoney(due.cost, due.currency)}
        hint={due.unpriced > 0 && `Leaves out ${formatNumber(due.unpriced)} without a price`}
      />
      <Stat
        label="Customer price"
        value={formatMoney(due.customer, due.currency)}
        hint={due.other_currencies
          .map((paid) => `and ${formatMoney(paid.amount, paid.currency)}`)
          .join(' ')}
      />
      <Stat label="Margin" value={formatPercent(due.margin)} />
    </Stats>
  );
}

/** The renewals that are due, priced from the list in use. */
export function Renewals(props: ScreenProps<'customers'> & { onOpen: (customer: number) => void }) {
  const { params, onOpen } = props;
  const { select = false } = params;
  const { list } = useList();
  const choices = useRenewalFilter(params);
  const { margin_below: below, owner, supplier } = choices.filter;
  const [bySaving, setBySaving] = usePreference('renewals-by-saving', false);
  const { savings, error } = useSavings(bySaving && list ? list.id : null, choices.days);
  const asked = list
    ? { filter: { ...choices.filter, list: list.id }, first: savings?.order ?? [] }
    : null;
  const view = [asked?.filter, savings !== undefined];
  const [start, setStart] = usePageStart(view);
  const query = useLook('renewal_page', asked && { ...asked, start, count: PAGE_ROWS }, {
    keepPrevious: true,
  });
  const open = query.data?.open ?? [];
  const openKeys = new Set(open.map(keyOf));
  const selection = useSelection(open, {
    keyOf,
    nameOf: (row: Renewal) => row.name,
    canChoose: (row) => openKeys.has(keyOf(row)),
    ticked: (row) => (Array.isArray(select) ? select.includes(row.customer) : select),
  });
  // A page of the same renewals may stand in while scrolling, but not one of another filter.
  const [answered, setAnswered] = useState(asked?.filter);
  if (!query.isPlaceholderData && !same(answered, asked?.filter)) setAnswered(asked?.filter);
  if (!list) return <NoList>Renewals take their cost and margin from a price list.</NoList>;

  const content = ({ all: due, is_whole, ...page }: Look<RenewalPage>) =>
    page.total === 0 && !is_whole ? (
      <LoadingState label={PRICING} />
    ) : page.total === 0 ? (
      <EmptyState
        icon={CalendarCheck}
        title={due.due > 0 ? 'No margin is that thin' : `Nothing renews ${choices.words}`}
        actions={
          due.due > 0 && <Button onClick={() => choices.setBelow(null)}>Show all renewals</Button>
        }
      >
        {due.due > 0
          ? `Each of the ${formatCount(due.due, 'renewal')} earns ${formatPercent(below)} or more.`
          : owner != null || supplier != null
            ? 'Try any owner and any supplier, or another month.'
            : 'A renewal shows here once its customer has an anniversary and a subscription.'}
      </EmptyState>
    ) : (
      <Page>
        <ListBehind list={list} />
        {is_whole ? (
          <Sums count={page.total} due={due} below={below} />
        ) : (
          <StatsToCome label={PRICING} />
        )}
        <ErrorBanner error={error} />
        <PagedTable
          fill={false}
          label="Renewals"
          asked={view}
          columns={columns(list.id, savings)}
          page={page}
          onStart={setStart}
          rowKey={keyOf}
          selection={selection}
          onRowClick={(row) => onOpen(row.customer)}
        />
      </Page>
    );

  return (
    <>
      <Toolbar>
        <RenewalFilters choices={choices} list={list} owners={query.data?.all.owners ?? []} />
        <Spacer />
        <Text small tone="neutral">
          Sort by
        </Text>
        <SegmentedControl
          label="Sort by"
          options={ORDERS}
          value={bySaving}
          onChange={setBySaving}
        />
        {bySaving && !savings && !error && <Spinner />}
      </Toolbar>
      <Loaded query={query}>{content}</Loaded>
      {query.data?.is_whole && same(answered, asked?.filter) && (
        <QuoteRenewals selection={selection} list={list.id} />
      )}
    </>
  );
}
