import { CalendarRange } from 'lucide-react';
import {
  Button,
  DataTable,
  EmptyState,
  Loaded,
  LoadingState,
  Stat,
  Stats,
  Text,
} from '@/components';
import { useLook, type Forecast, type ForecastMonth, type Note } from '@/ipc';
import {
  formatCount,
  formatDate,
  formatMoney,
  formatMonth,
  formatNumber,
  formatPercent,
} from '@/locale';
import { navigate } from '@/shell';
import { MonthChart } from './Charts';
import { inCurrency, type Choices } from './choices';
import { CostStat, figureColumns, ReportBar, ReportBody, ReportNotes } from './parts';

export function ForecastView({ chosen }: { chosen: Choices }) {
  const query = useLook('forecast', {});
  return (
    <>
      <ReportBar demo={query.data?.demo} sums={query.data?.totals} currency={chosen.currency}>
        <Text tone="muted">
          If every renewal {query.data && `until ${formatDate(query.data.to)}`} goes ahead, at
          today’s prices
        </Text>
      </ReportBar>
      <Loaded query={query} label="Pricing the renewals…">
        {({ totals, notes, to, is_whole }) => {
          const forecast = inCurrency(totals, chosen.currency);
          if (!is_whole) {
            return (
              <ReportBody>
                {forecast && <Sums forecast={forecast} until={to} />}
                <LoadingState label="Pricing the rest of the year…" />
              </ReportBody>
            );
          }
          return forecast ? (
            <Months forecast={forecast} notes={notes} />
          ) : (
            <Nothing notes={notes} />
          );
        }}
      </Loaded>
    </>
  );
}

function Nothing({ notes }: { notes: Note[] }) {
  return (
    <EmptyState
      icon={CalendarRange}
      title="No renewal to forecast"
      actions={
        <Button variant="primary" onClick={() => navigate('customers')}>
          Open the customers
        </Button>
      }
    >
      The forecast needs customers with an anniversary, and a list with their products.
      <ReportNotes notes={notes} />
    </EmptyState>
  );
}

/** With `until`, they are of the first days alone, and each says so. */
function Sums({ forecast, until }: { forecast: Forecast; until?: string }) {
  const named = (label: string) => (until ? `${label} until ${formatDate(until)}` : label);
  const { currency } = forecast;
  const money = (amount: string | null) => formatMoney(amount, currency);
  return (
    <Stats>
      <Stat
        label={named('Revenue')}
        value={money(forecast.customer)}
        hint={`${formatCount(forecast.renewals, 'renewal')}, before tax`}
      />
      {!until && <Stat label="Won already" value={money(forecast.won)} hint="As agreed" />}
      {!until && <CostStat of={forecast} currency={currency} />}
      <Stat
        label={named('Profit')}
        value={money(forecast.profit)}
        hint={`${formatPercent(forecast.margin)} margin`}
      />
    </Stats>
  );
}

function Months({ forecast, notes }: { forecast: Forecast; notes: Note[] }) {
  const { currency, months } = forecast;
  return (
    <ReportBody>
      <Sums forecast={forecast} />
      <ReportNotes notes={notes} />
      <MonthChart
        title={`By anniversary, in ${currency}`}
        currency={currency}
        part="Won already"
        months={months.map(({ month, customer, won }) => ({ month, revenue: customer, part: won }))}
      />
      <DataTable
        fill
        label="Forecast"
        rows={months.filter(({ renewals }) => renewals > 0)}
        columns={[
          {
            header: 'Month',
            cell: (row) => formatMonth(row.month),
            footer: `Total in ${currency}`,
          },
          {
            header: 'Renewals',
            numeric: true,
            width: 84,
            cell: (row) => formatNumber(row.renewals),
            footer: formatNumber(forecast.renewals),
          },
          {
            header: 'Won already',
            numeric: true,
            width: 116,
            cell: (row) => formatMoney(row.won),
            footer: formatMoney(forecast.won),
          },
          ...figureColumns<ForecastMonth>(forecast),
        ]}
      />
    </ReportBody>
  );
}
