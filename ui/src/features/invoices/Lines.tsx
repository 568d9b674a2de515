import { Badge, Text, TONE_ICONS, useNarrow } from '@/components';
import type { CheckedInvoiceLine, InvoiceSummary } from '@/ipc';
import { formatDate, formatMoney, formatNumber, worded } from '@/locale';
import { FindingBadge, partyName, TwoLines } from './cells';
import { ReportTable } from './ReportTable';

function Status({ line }: { line: CheckedInvoiceLine }) {
  if (line.finding) return <FindingBadge finding={line.finding} />;
  if (line.quote) return <Text tone="muted">Sold as {line.quote}</Text>;
  if (line.code)
    return (
      <Badge tone="accent" title="This promotion accounts for the price">
        {line.code}
      </Badge>
    );
  if (line.notes.some(({ code }) => code === 'not-in-list'))
    return <Badge icon={TONE_ICONS.neutral}>Not in the list</Badge>;
  const otherMonth = line.notes.find(({ code }) => code === 'price-of-other-month');
  if (otherMonth)
    return (
      <Badge tone="warning" icon={TONE_ICONS.warning} title={worded(otherMonth)}>
        Other month
      </Badge>
    );
  const renewed = line.notes.some(({ code }) => code === 'renewed-without-sale');
  return <Text tone="muted">{renewed ? 'Renewal as held' : 'Adds up'}</Text>;
}

export function Lines({ summary }: { summary: InvoiceSummary }) {
  const narrow = useNarrow();
  return (
    <ReportTable<CheckedInvoiceLine>
      summary={summary}
      table="lines"
      label="Lines"
      pick={(page) => page.lines}
      columns={[
        { header: 'Row', numeric: true, width: 56, cell: ({ row }) => row },
        {
          header: 'Product',
          cell: (line) => (
            <TwoLines main={line.product || line.charge_type}>{line.offer_id}</TwoLines>
          ),
        },
        {
          header: 'Customer and order',
          width: narrow ? 190 : 300,
          cell: (line) => (
            <TwoLines main={partyName(line.customer)}>
              {[line.order, line.charge_type].filter(Boolean).join(' · ')}
            </TwoLines>
          ),
        },
        !narrow && {
          header: 'From',
          numeric: true,
          width: 104,
          cell: ({ start }) => formatDate(start),
        },
        { header: 'Days', numeric: true, width: 52, cell: ({ days }) => formatNumber(days) },
        {
          header: 'Quantity',
          numeric: true,
          width: 72,
          cell: ({ quantity }) => formatNumber(quantity),
        },
        {
          header: 'Unit price',
          numeric: true,
          width: 88,
          cell: (line) => formatMoney(line.unit_price),
        },
        { header: 'Billed', numeric: true, width: 92, cell: ({ amount }) => formatMoney(amount) },
        summary.form === 'adobe' && {
          header: 'Bill on',
          numeric: true,
          width: 92,
          cell: (line) => formatMoney(line.bill_on),
        },
        { header: 'Check', width: 130, cell: (line) => <Status line={line} /> },
      ]}
    />
  );
}
