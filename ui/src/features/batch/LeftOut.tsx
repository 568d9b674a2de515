import { useState, type ReactNode } from 'react';
import { Banner, Button, DataTable, Text, type Column } from '@/components';
import type { Skipped } from '@/ipc';
import { worded } from '@/locale';

interface Props {
  title: string;
  skipped: Skipped[];
  /** Shows the rows only on request, to leave the room to another table. */
  folded?: boolean;
  /** A button for each row. */
  action?: (row: Skipped) => ReactNode;
}

/** Whom a batch left out, and why. */
export function LeftOut({ title, skipped, folded = false, action }: Props) {
  const [open, setOpen] = useState(!folded);
  if (skipped.length === 0) return null;
  const columns: (Column<Skipped> | false)[] = [
    { header: 'Left out', width: '30%', cell: (row) => <Text strong>{row.name}</Text> },
    { header: 'Cause', cell: (row) => worded(row.cause) },
    action !== undefined && { header: 'Action', hideHeader: true, numeric: true, cell: action },
  ];
  return (
    <>
      <Banner
        tone="warning"
        action={
          folded && (
            <Button size="sm" aria-expanded={open} onClick={() => setOpen(!open)}>
              {open ? 'Hide' : 'Show why'}
            </Button>
          )
        }
      >
        {title}
      </Banner>
      {open && <DataTable label="Left out" columns={columns} rows={skipped} maxHeight={140} />}
    </>
  );
}
