import { DataTable } from '@/components';
import type { InvoiceProblem, InvoiceReport } from '@/ipc';
import { formatMoney, worded } from '@/locale';
import { FindingBadge, partyName, TwoLines } from './cells';

export function Problems({ report }: { report: InvoiceReport }) {
  const lines = new Map(report.lines.map((line) => [line.row, line]));
  const subject = ({ row, finding }: InvoiceProblem) => {
    const line = lines.get(row);
    if (!line || finding === 'total') return 'Stated total';
    return (
      <TwoLines main={line.product || (line.offer_id ?? line.charge_type)}>
        {partyName(line.customer)} · {line.order}
      </TwoLines>
    );
  };
  return (
    <DataTable
      fill
      label="Problems"
      rows={report.problems}
      empty="Nothing to take up with Adobe."
      columns={[
        { header: 'Row', numeric: true, width: 56, cell: ({ row }) => row },
        {
          header: 'Problem',
          width: 124,
          cell: ({ finding }) => <FindingBadge finding={finding} />,
        },
        { header: 'Line', width: 250, cell: subject },
        { header: 'Why', cell: (problem) => worded(problem) },
        { header: 'Billed', numeric: true, width: 92, cell: ({ billed }) => formatMoney(billed) },
        {
          header: 'Expected',
          numeric: true,
          width: 92,
          cell: ({ expected }) => formatMoney(expected),
        },
        {
          header: 'Difference',
          numeric: true,
          width: 96,
          cell: ({ difference }) => formatMoney(difference, null, { signed: true }),
        },
      ]}
    />
  );
}
