import { useMemo, type ReactNode } from 'react';
import { DataTable, type Column } from './DataTable';

/** Rows are asked for in steps of this many, with one step to spare above the view. */
const STEP = 40;
/** How many rows to ask for: enough for a table that is short enough to be drawn whole. */
export const PAGE_ROWS = 4 * STEP;

interface PagedTableProps<R> {
  label: string;
  columns: readonly (Column<R> | false)[];
  page: { total: number; start: number; rows: readonly R[] };
  /** Asks for the page that begins at this place. */
  onStart: (start: number) => void;
  onRowClick?: (row: R) => void;
  isSelected?: (row: R) => boolean;
  empty?: ReactNode;
}

/** A table that the back end holds. The window has only the rows around the view. */
export function PagedTable<R>(props: PagedTableProps<R>) {
  const { label, page, onStart, onRowClick, isSelected, empty } = props;
  const places = useMemo(() => Array.from({ length: page.total }, (_, n) => n), [page.total]);
  const byPlace =
    <T,>(use: (row: R, place: number) => T) =>
    (place: number) => {
      const row = page.rows[place - page.start];
      return row === undefined ? undefined : use(row, place);
    };

  return (
    <DataTable
      fill
      label={label}
      columns={props.columns.map((column) => column && { ...column, cell: byPlace(column.cell) })}
      rows={places}
      onRange={(first) => onStart(Math.max(0, Math.floor(first / STEP) - 1) * STEP)}
      onRowClick={onRowClick && byPlace(onRowClick)}
      isSelected={isSelected && ((place) => byPlace(isSelected)(place) ?? false)}
      empty={empty}
    />
  );
}
