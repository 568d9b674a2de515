import { ChartColumn } from 'lucide-react';
import { Button, EmptyState, Loaded, Stat, Stats } from '@/components';
import { useCommand, type EarningsSummary, type EarningsTotal } from '@/ipc';
import { formatCount, formatMoney, formatPercent } from '@/locale';
import { navigate } from '@/shell';
import { BarChart, MonthChart } from './Charts';
import { choose, inCurrency, spanOf, type Choices } from './choices';
import { EarningsTable } from './EarningsTable';
import { CostStat, isZero, PeriodPicker, ReportBar, ReportBody, ReportNotes } from './parts';
import styles from './Reports.module.css';

const PRODUCTS_CHARTED = 5;

export function Earnings({ chosen }: { chosen: Choices }) {
  const query = useCommand('earnings_summary', { span: spanOf(chosen) }, { keepPrevious: true });
  return (
    <>
      <ReportBar demo={query.data?.demo} sums={query.data?.totals} currency={chosen.currency}>
        <PeriodPicker chosen={chosen} />
      </ReportBar>
      <Loaded query={query} label="Adding up the sales…">
        {(summary) => {
          const total = inCurrency(summary.totals, chosen.currency);
          if (!total) return <NoSales summary={summary} anyTime={chosen.period === 'any'} />;
          return (
            <ReportBody>
              <Headlines total={total} />
              <ReportNotes notes={summary.notes} />
              <Charts summary={summary} currency={total.currency} />
              <EarningsTable chosen={chosen} summary={summary} total={total} />
            </ReportBody>
          );
        }}
      </Loaded>
    </>
  );
}

function NoSales({ summary, anyTime }: { summary: EarningsSummary; anyTime: boolean }) {
  return (
    <EmptyState
      icon={ChartColumn}
      title={anyTime ? 'No sale yet' : 'No sale in this period'}
      actions={
        <>
          {!anyTime && <Button onClick={() => choose({ period: 'any' })}>Show all sales</Button>}
          <Button variant="primary" onClick={() => navigate('quotes')}>
            Open the quotes
          </Button>
        </>
      }
    >
      A quote counts here from the day on which you mark it as won.
      <ReportNotes notes={summary.notes} />
    </EmptyState>
  );
}

function Headlines({ total }: { total: EarningsTotal }) {
  const money = (amount: string | null) => formatMoney(amount, total.currency);
  const { licences, own_lines: own } = total;
  const hasOwn = own.cost !== null || !isZero(own.customer);
  return (
    <Stats>
      <Stat
        label="Revenue"
        value={money(total.customer)}
        hint={`${formatCount(total.sales, 'sale')}, before tax`}
      />
      <CostStat of={total} currency={total.currency} />
      <Stat
        label="Profit"
        value={money(total.profit)}
        tone={total.profit?.startsWith('-') ? 'danger' : undefined}
        hint={hasOwn && licences.profit !== null && `${money(licences.profit)} from Adobe`}
      />
      <Stat
        label="Margin"
        value={formatPercent(total.margin)}
        hint={hasOwn && licences.margin !== null && `${formatPercent(licences.margin)} on Adobe`}
      />
    </Stats>
  );
}

function Charts({ summary, currency }: { summary: EarningsSummary; currency: string }) {
  const query = { by: 'product', currency, search: '', order: 'most-profit' } as const;
  const span = { from: summary.from, to: summary.to };
  const best = useCommand('earnings_page', { span, query, start: 0, count: PRODUCTS_CHARTED });
  return (
    <div className={styles.charts}>
      <MonthChart
        title={`By month, in ${currency}`}
        currency={currency}
        part="Profit"
        months={summary.months
          .filter((it) => it.currency === currency)
          .map(({ month, customer, profit }) => ({ month, revenue: customer, part: profit }))}
      />
      <BarChart
        title="Products with the most profit"
        bars={(best.data?.rows ?? []).map(({ name, profit }) => ({
          name,
          size: profit,
          figure: formatMoney(profit, currency),
        }))}
      />
    </div>
  );
}
