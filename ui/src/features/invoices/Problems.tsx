import { useNarrow } from '@/components';
import type { InvoiceProblem, InvoiceSummary } from '@/ipc';
import { formatMoney, worded } from '@/locale';
import { FindingBadge, TwoLines } from './cells';
import styles from './Invoices.module.css';
import { ReportTable } from './ReportTable';

function Subject({ problem: { finding, customer, product, order } }: { problem: InvoiceProblem }) {
  if (finding === 'total') return 'Stated total';
  const detail = [customer && product, order].filter(Boolean).join(' · ');
  return <TwoLines main={customer || product}>{detail}</TwoLines>;
}

function Findings({ problem }: { problem: InvoiceProblem }) {
  return (
    <div className={styles.findings}>
      {[problem.finding, ...problem.also].map((finding) => (
        <FindingBadge key={finding} finding={finding} />
      ))}
    </div>
  );
}

export function Problems({ summary }: { summary: InvoiceSummary }) {
  const narrow = useNarrow();
  return (
    <ReportTable<InvoiceProblem>
      summary={summary}
      table="problems"
      label="Problems"
      pick={(page) => page.problems}
      empty="Nothing to take up with the supplier."
      columns={[
        !narrow && { header: 'Row', numeric: true, width: 56, cell: ({ row }) => row || '' },
        { header: 'Problem', width: 124, cell: (problem) => <Findings problem={problem} /> },
        {
          header: 'Line',
          width: narrow ? 170 : 250,
          cell: (problem) => <Subject problem={problem} />,
        },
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
