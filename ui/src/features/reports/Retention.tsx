import { CalendarCheck, Check, CircleX } from 'lucide-react';
import { useState } from 'react';
import {
  Amounts,
  Badge,
  Button,
  EmptyState,
  Loaded,
  PAGE_ROWS,
  PagedTable,
  Stat,
  Stats,
  Text,
  type Column,
} from '@/components';
import {
  useCommand,
  type DecidedRenewal,
  type Paid,
  type RenewalTally,
  type ReportSpan,
  type RetentionSummary,
  type Valuation,
} from '@/ipc';
import { BLANK, formatCount, formatDate, formatMoney, formatNumber, formatPercent } from '@/locale';
import { navigate } from '@/shell';
import { BarChart } from './Charts';
import { choose, spanOf, type Choices } from './choices';
import { Named, PeriodPicker, ReportBar, ReportBody, ReportNotes } from './parts';

const REASONS_CHARTED = 5;

const VALUATIONS: Record<Valuation, string> = {
  sold: 'Sold with',
  quoted: 'Quoted in',
  'last-year': 'Last year’s sales',
  unknown: 'Not known',
};

const sums = (amounts: Paid[]) =>
  amounts.length === 0 ? BLANK : <Amounts of={amounts.map((it) => [it.amount, it.currency])} />;

const COLUMNS: Column<DecidedRenewal>[] = [
  { header: 'Customer', cell: ({ name }) => <Named name={name} /> },
  { header: 'Anniversary', width: 112, cell: (row) => formatDate(row.anniversary) },
  {
    header: 'Outcome',
    width: 84,
    cell: ({ kept }) => (
      <Badge tone={kept ? 'success' : 'neutral'} icon={kept ? Check : CircleX}>
        {kept ? 'Kept' : 'Lost'}
      </Badge>
    ),
  },
  { header: 'Why lost', cell: ({ reason }) => <Named name={reason} /> },
  { header: 'Before tax', numeric: true, width: 120, cell: (row) => sums(row.amounts) },
  {
    header: 'Basis',
    width: 148,
    cell: ({ valuation, quotes }) => (
      <Text tone="muted">
        {VALUATIONS[valuation]} {['sold', 'quoted'].includes(valuation) && quotes.join(', ')}
      </Text>
    ),
  },
];

export function Retention({ chosen }: { chosen: Choices }) {
  const span = spanOf(chosen);
  const query = useCommand('retention_summary', { span });
  return (
    <>
      <ReportBar demo={query.data?.demo}>
        <PeriodPicker chosen={chosen} />
        <Text tone="muted">By anniversary</Text>
      </ReportBar>
      <Loaded query={query}>
        {(summary) =>
          summary.rate === null ? (
            <NoneDecided anyTime={chosen.period === 'any'} />
          ) : (
            <Decided key={span.from + span.to} span={span} summary={summary} />
          )
        }
      </Loaded>
    </>
  );
}

function NoneDecided({ anyTime }: { anyTime: boolean }) {
  return (
    <EmptyState
      icon={CalendarCheck}
      title={anyTime ? 'No renewal is decided yet' : 'No renewal of this period is decided'}
      actions={
        <>
          {!anyTime && <Button onClick={() => choose({ period: 'any' })}>Show any time</Button>}
          <Button variant="primary" onClick={() => navigate('customers', { renewals: true })}>
            Open the renewals
          </Button>
        </>
      }
    >
      A renewal counts on its anniversary, once it is won, lost or marked as renewed.
    </EmptyState>
  );
}

function counted({ count, unvalued }: RenewalTally): string {
  const rest = unvalued > 0 ? `, ${formatNumber(unvalued)} without an amount` : '';
  return formatCount(count, 'renewal') + rest;
}

function Decided({ span, summary }: { span: ReportSpan; summary: RetentionSummary }) {
  const { kept, lost, rate, reasons } = summary;
  const [start, setStart] = useState(0);
  const asked = { span, start, count: PAGE_ROWS };
  const page = useCommand('retention_page', asked, { keepPrevious: true });
  return (
    <ReportBody>
      <Stats>
        <Stat
          label="Share kept"
          value={formatPercent(rate)}
          hint={`${formatNumber(kept.count)} of ${formatCount(kept.count + lost.count, 'renewal')}`}
        />
        <Stat label="Kept" value={sums(kept.amounts)} hint={counted(kept)} />
        <Stat label="Lost" value={sums(lost.amounts)} hint={counted(lost)} />
      </Stats>
      <ReportNotes notes={summary.notes} />
      {reasons.length > 0 && (
        <BarChart
          title={reasons.length > REASONS_CHARTED ? 'The most frequent reasons' : 'Why lost'}
          bars={reasons.slice(0, REASONS_CHARTED).map(({ reason, count, amounts }) => ({
            name: reason || 'No reason given',
            size: String(count),
            figure: [
              formatCount(count, 'renewal'),
              ...amounts.map((it) => formatMoney(it.amount, it.currency)),
            ].join(' · '),
          }))}
        />
      )}
      <Loaded query={page}>
        {(page) => (
          <PagedTable label="Kept and lost" columns={COLUMNS} page={page} onStart={setStart} />
        )}
      </Loaded>
    </ReportBody>
  );
}
