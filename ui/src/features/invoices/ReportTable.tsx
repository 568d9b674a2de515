import { useState, type ReactNode } from 'react';
import { Loaded, PAGE_ROWS, PagedTable, type Column } from '@/components';
import { useCommand, type InvoiceRows, type InvoiceSummary, type InvoiceTable } from '@/ipc';

interface ReportTableProps<R> {
  summary: InvoiceSummary;
  table: InvoiceTable;
  label: string;
  pick: (page: InvoiceRows) => R[];
  columns: (Column<R> | false)[];
  empty?: ReactNode;
}

/** One of the report's tables, which the back end holds. */
export function ReportTable<R>({ summary, table, pick, ...rest }: ReportTableProps<R>) {
  const [start, setStart] = useState(0);
  const asked = { check: summary.check, table, start, count: PAGE_ROWS };
  return (
    <Loaded query={useCommand('invoice_rows', asked, { keepPrevious: true })}>
      {(page) => (
        <PagedTable
          {...rest}
          page={{ total: summary[table], start: page.start, rows: pick(page) }}
          onStart={setStart}
        />
      )}
    </Loaded>
  );
}
