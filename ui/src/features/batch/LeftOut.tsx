import type { ReactNode } from 'react';
import { Banner, DataTable, Text, type Column } from '@/components';
import type { Skipped } from '@/ipc';
import { worded } from '@/locale';

interface Props {
  title: string;
  skipped: Skipped[];
  /** A button for each row. */
  action?: (row: Skipped) => ReactNode;
}

/** Whom a batch left out, and why. */
export function LeftOut({ title, skipped, action }: Props) {
  if (skipped.length === 0) return null;
  const columns: (Column<Skipped> | false)[] = [
    { header: 'Left out', width: '30%', cell: (row) => <Text strong>{row.name}</Text> },
    { header: 'Cause', cell: (row) => worded(row.cause) },
    action !== undefined && { header: 'Action', hideHeader: true, numeric: true, cell: action },
  ];
  return (
    <>
      <Banner tone="warning">{title}</Banner>
      <DataTable label="Left out" columns={columns} rows={skipped} maxHeight={140} />
    </>
  );
}
