import { ShieldCheck } from 'lucide-react';
import { useEffect } from 'react';
import {
  Amounts,
  Button,
  EmptyState,
  Loaded,
  Notes,
  PAGE_ROWS,
  PagedTable,
  Select,
  Stat,
  Stats,
  StatsToCome,
  Text,
  usePageStart,
  type Column,
} from '@/components';
import { useLook, type RiskRow, type RiskSummary, type RiskTotal } from '@/ipc';
import { BLANK, formatCount, formatDate, formatMoney, formatPercent } from '@/locale';
import { navigate, openDialog } from '@/shell';
import { choose, type Choices } from './choices';
import { Named, ReportBar, ReportBody } from './parts';

const figure = (header: string, cell: Column<RiskRow>['cell']) => ({
  header,
  cell,
  numeric: true,
  width: 112,
});

const COLUMNS: Column<RiskRow>[] = [
  {
    header: 'Customer',
    cell: (row) => (
      <Named name={row.customer_name} detail={row.won ? `${row.name}, won` : row.name} />
    ),
  },
  { header: 'Date', width: 112, cell: (row) => formatDate(row.date) },
  figure('Before tax', (row) => formatMoney(row.customer, row.currency)),
  figure('Profit', (row) => formatMoney(row.profit, row.currency)),
  figure('At risk', ({ at_risk: rise, currency }) =>
    rise === null ? <Text tone="warning">No new price</Text> : formatMoney(rise, currency),
  ),
  figure('Margin left', ({ margin_left: margin }) => (
    <Text tone={margin?.startsWith('-') ? 'danger' : undefined}>{formatPercent(margin)}</Text>
  )),
];

function open({ quote, customer_id: customer }: RiskRow) {
  if (quote !== null) navigate('quotes', { quote });
  else if (customer !== null) navigate('customers', { customer });
}

export function Risk({ chosen: { list } }: { chosen: Choices }) {
  const [start, setStart] = usePageStart(list);
  const query = useLook('risk_page', { list, start, count: PAGE_ROWS }, { keepPrevious: true });
  const summary = query.data?.summary;
  const shown = summary?.list;
  // The list that was chosen may have been removed since, or followed by a newer one.
  const isGone = query.error?.code === 'no-earlier-list';
  useEffect(() => {
    if (isGone) choose({ list: null });
  }, [isGone]);

  return (
    <>
      {summary && shown && (
        <ReportBar demo={summary.demo}>
          <Select
            aria-label="New list"
            width={240}
            options={summary.lists.map(({ id, name }) => ({ value: id, label: name }))}
            value={shown.id}
            onChange={(list) => choose({ list })}
          />
          <Text tone="muted">
            against {shown.old_name}, if your prices stay
            {summary.lists.length > 1 && '. Each list has figures of its own.'}
          </Text>
        </ReportBar>
      )}
      <Loaded query={query} label="Pricing the quotes and renewals…">
        {({ summary, is_whole, ...page }) =>
          is_whole && page.total === 0 ? (
            <NothingAtRisk hasList={summary.list !== null} />
          ) : (
            <ReportBody>
              {is_whole ? (
                <Sums summary={summary} />
              ) : (
                <StatsToCome label="Pricing the rest of the year…" />
              )}
              {page.total > 0 && (
                <PagedTable
                  label="At risk"
                  asked={list}
                  columns={COLUMNS}
                  page={page}
                  onStart={setStart}
                  onRowClick={open}
                />
              )}
            </ReportBody>
          )
        }
      </Loaded>
    </>
  );
}

function NothingAtRisk({ hasList }: { hasList: boolean }) {
  return (
    <EmptyState
      icon={ShieldCheck}
      title={hasList ? 'Nothing is at risk' : 'One more list is needed'}
      actions={
        !hasList && (
          <Button variant="primary" onClick={() => openDialog('import-list')}>
            Open a price list
          </Button>
        )
      }
    >
      {hasList
        ? 'This list makes no open quote dearer, and no renewal of the next twelve months.'
        : 'Open a supplier’s next list to see how much profit its price rises would take.'}
    </EmptyState>
  );
}

function Sums({ summary: { totals, unpriced } }: { summary: RiskSummary }) {
  const sums = (amount: (total: RiskTotal) => string) =>
    totals.length === 0 ? BLANK : <Amounts of={totals.map((it) => [amount(it), it.currency])} />;
  const count = totals.reduce((count, total) => count + total.count, 0);
  const hit = (count: number) => formatCount(count, 'quote or renewal', 'quotes and renewals');
  return (
    <>
      <Stats>
        <Stat label="Revenue affected" value={sums((it) => it.customer)} hint={hit(count)} />
        <Stat label="Profit" value={sums((it) => it.profit)} hint="At the old cost" />
        <Stat
          label="At risk"
          value={sums((it) => it.at_risk)}
          tone="warning"
          hint="The rise in cost"
        />
        <Stat label="Profit left" value={sums((it) => it.profit_left)} hint="If your prices stay" />
      </Stats>
      {unpriced > 0 && (
        <Notes notes={[`The sums leave out ${hit(unpriced)} that the new list cannot price.`]} />
      )}
    </>
  );
}
