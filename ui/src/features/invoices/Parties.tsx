import type { InvoicePartyTotal, InvoiceSummary } from '@/ipc';
import { formatMoney, formatNumber, formatPercent } from '@/locale';
import { partyName } from './cells';
import { ReportTable } from './ReportTable';

interface PartiesProps {
  summary: InvoiceSummary;
  by: 'resellers' | 'customers';
}

/** What is billed for each reseller or each customer, and on Adobe's own invoice what to bill on. */
export function Parties({ summary, by }: PartiesProps) {
  const customers = by === 'customers';
  const adobe = summary.form === 'adobe';
  return (
    <ReportTable<InvoicePartyTotal>
      summary={summary}
      table={by}
      label={customers ? 'Customers' : 'Resellers'}
      pick={(page) => page.totals}
      columns={[
        {
          header: customers ? 'Customer' : 'Reseller',
          cell: (total) => partyName(total.customer ?? total.reseller),
          footer: 'Total',
        },
        adobe && {
          header: 'Adobe id',
          width: 130,
          cell: (total) => (total.customer ?? total.reseller).id,
        },
        adobe && customers && { header: 'Reseller', cell: (total) => partyName(total.reseller) },
        {
          header: 'Lines',
          numeric: true,
          width: 72,
          cell: ({ lines }) => formatNumber(lines),
          footer: formatNumber(summary.lines),
        },
        {
          header: 'Problems',
          numeric: true,
          width: 88,
          cell: ({ problems }) => formatNumber(problems),
        },
        {
          header: `Billed (${summary.currency})`,
          numeric: true,
          width: 130,
          cell: ({ billed }) => formatMoney(billed),
          footer: formatMoney(summary.total),
        },
        adobe && {
          header: `Bill on (${summary.bill_on_currency})`,
          numeric: true,
          width: 130,
          cell: (total) => formatMoney(total.bill_on),
          footer: formatMoney(summary.bill_on),
        },
        adobe && {
          header: 'Margin',
          numeric: true,
          width: 96,
          cell: ({ margin }) => formatPercent(margin),
          footer: formatPercent(summary.margin),
        },
      ]}
    />
  );
}
