import { CalendarCheck } from 'lucide-react';
import {
  Button,
  DataTable,
  DecimalInput,
  EmptyState,
  ErrorBanner,
  Field,
  Loaded,
  Menu,
  Notes,
  Page,
  Row,
  SegmentedControl,
  Spinner,
  Stack,
  Stat,
  Stats,
  Text,
  Toolbar,
  type Column,
} from '@/components';
import { useSavings, type Savings } from '@/features/adviser/savings';
import { useCommand, usePreference, type Renewal, type Renewals as Due } from '@/ipc';
import { formatCount, formatDate, formatMoney, formatNumber, formatPercent } from '@/locale';
import { NoList, useList } from '@/shell';
import { QuoteRenewal } from './QuoteRenewal';
import { lastYear, settleItems, StateBadge } from './RenewalState';
import styles from './Customers.module.css';

const SPANS = [30, 60, 90].map((value) => ({ value, label: `${value} days` }));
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
      cell: (row) => (
        <Stack gap={1}>
          <Row wrap>
            <Text strong>{row.name}</Text>
            <StateBadge state={row.state} />
          </Row>
          <Notes notes={row.warnings} />
        </Stack>
      ),
    },
    {
      header: 'Anniversary',
      cell: (row) => (
        <Stack gap={0} className={styles.unbroken}>
          {formatDate(row.anniversary)}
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
          {row.last_year.length > 0 && (
            <Text small tone="muted">
              Last year {lastYear(row)}
            </Text>
          )}
        </Stack>
      ),
    },
    { header: 'Margin', numeric: true, cell: (row) => formatPercent(row.totals.margin) },
    {
      header: 'Quote',
      hideHeader: true,
      numeric: true,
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

/** The renewals that are due, priced from the list in use. */
export function Renewals({ onOpen }: { onOpen: (customer: number) => void }) {
  const { list } = useList();
  const [days, setDays] = usePreference('renewals-within', 90);
  const [below, setBelow] = usePreference<string | null>('renewals-below', null);
  const [bySaving, setBySaving] = usePreference('renewals-by-saving', false);
  const asked = list ? { query: { list: list.id, within_days: days, margin_below: below } } : null;
  const query = useCommand('renewals', asked, { keepPrevious: true });
  const { savings, error } = useSavings(bySaving && list ? list.id : null, days);
  if (!list) return <NoList>Renewals take their cost and margin from a price list.</NoList>;

  const content = (due: Due) =>
    due.rows.length === 0 ? (
      <EmptyState
        icon={CalendarCheck}
        title={due.due > 0 ? 'No margin is that thin' : `Nothing renews within ${days} days`}
        actions={due.due > 0 && <Button onClick={() => setBelow(null)}>Show all renewals</Button>}
      >
        {due.due > 0
          ? `Each of the ${formatCount(due.due, 'renewal')} earns ${formatPercent(below)} or more.`
          : 'A renewal shows here once its customer has an anniversary and a subscription.'}
      </EmptyState>
    ) : (
      <Page>
        <Stats>
          <Stat
            label="Renewals"
            value={formatNumber(due.rows.length)}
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
        <ErrorBanner error={error} />
        <DataTable
          label="Renewals"
          columns={columns(list.id, savings)}
          rows={savings?.sorted(due.rows) ?? due.rows}
          rowKey={(row) => `${row.customer} ${row.anniversary}`}
          onRowClick={(row) => onOpen(row.customer)}
        />
      </Page>
    );

  return (
    <>
      <Toolbar>
        <Text tone="neutral">Due within</Text>
        <SegmentedControl label="Due within" options={SPANS} value={days} onChange={setDays} />
        <Field inline label="Margin below">
          <DecimalInput
            live
            placeholder="Any"
            suffix="%"
            width={84}
            value={below}
            onChange={setBelow}
          />
        </Field>
        <Text tone="neutral">Sort by</Text>
        <SegmentedControl
          label="Sort by"
          options={ORDERS}
          value={bySaving}
          onChange={setBySaving}
        />
        {bySaving && !savings && !error && <Spinner />}
      </Toolbar>
      <Loaded query={query}>{content}</Loaded>
    </>
  );
}
