import { DataTable } from '@/components';
import type { InvoiceReport } from '@/ipc';
import { formatMoney, formatNumber, formatPercent } from '@/locale';
import { partyName } from './cells';

/** What Adobe billed and what to bill on, for each reseller or each customer. */
export function Parties({ report, by }: { report: InvoiceReport; by: 'resellers' | 'customers' }) {
  const customers = by === 'customers';
  return (
    <DataTable
      fill
      label={customers ? 'Customers' : 'Resellers'}
      rows={report[by]}
      columns={[
        {
          header: customers ? 'Customer' : 'Reseller',
          cell: (total) => partyName(total.customer ?? total.reseller),
          footer: 'Total',
        },
        { header: 'Adobe id', width: 130, cell: (total) => (total.customer ?? total.reseller).id },
        customers && { header: 'Reseller', cell: (total) => partyName(total.reseller) },
        {
          header: 'Lines',
          numeric: true,
          width: 72,
          cell: ({ lines }) => formatNumber(lines),
          footer: formatNumber(report.lines.length),
        },
        {
          header: 'Problems',
          numeric: true,
          width: 88,
          cell: ({ problems }) => formatNumber(problems),
        },
        {
          header: `Billed (${report.currency})`,
          numeric: true,
          width: 130,
          cell: ({ billed }) => formatMoney(billed),
          footer: formatMoney(report.total),
        },
        {
          header: `Bill on (${report.bill_on_currency})`,
          numeric: true,
          width: 130,
          cell: (total) => formatMoney(total.bill_on),
          footer: formatMoney(report.bill_on),
        },
        {
          header: 'Margin',
          numeric: true,
          width: 96,
          cell: ({ margin }) => formatPercent(margin),
          footer: formatPercent(report.margin),
        },
      ]}
    />
  );
}
