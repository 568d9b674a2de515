import { DataTable, Text } from '@/components';
import type { ImportReport, UnreadRow } from '@/ipc';
import { formatNumber, wordedText } from '@/locale';

const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** Each row that was left out, with its place in the file and the reason. */
export function UnreadRows({ report, fill }: { report: ImportReport; fill?: boolean }) {
  const { rows, count } = report;
  return (
    <>
      <DataTable<UnreadRow>
        label="Rows left out"
        rows={rows}
        fill={fill}
        maxHeight={320}
        columns={[
          rows.some((row) => row.sheet) && { header: 'Sheet', cell: (row) => row.sheet },
          { header: 'Row', numeric: true, width: 56, cell: (row) => row.row },
          { header: 'Column', width: 170, cell: (row) => row.column },
          {
            header: 'Reason',
            cell: (row) => capitalised(wordedText(row.reason, row.reason_parts)),
          },
        ]}
      />
      {count > rows.length && (
        <Text small tone="muted">
          These are the first {formatNumber(rows.length)} of {formatNumber(count)}.
        </Text>
      )}
    </>
  );
}
