import { useMemo, useState, type ReactNode } from 'react';
import { DataTable, type Column, type DataTableProps } from './DataTable';

/** Rows are asked for in steps of this many, with one step to spare above the view. */
const STEP = 40;
/** How many rows to ask for: enough for a table that is short enough to be drawn whole. */
export const PAGE_ROWS = 4 * STEP;

/** Where the page for a view begins, given the first row in that view. */
export const pageStart = (first: number) => Math.max(0, Math.floor(first / STEP) - 1) * STEP;

/** The start of the page to ask for. It goes back to the top when what is `asked` changes. */
export function usePageStart(asked: unknown) {
  const key = JSON.stringify(asked);
  const [last, setLast] = useState({ key, start: 0 });
  const setStart = (start: number) =>
    setLast((now) => (now.key === key && now.start === start ? now : { key, start }));
  return [last.key === key ? last.start : 0, setStart] as const;
}

interface PagedTableProps<R> extends Pick<
  DataTableProps<R>,
  'maxHeight' | 'flush' | 'fill' | 'selection' | 'rowKey'
> {
  /** A table with other rows begins at its top again. */
  asked?: unknown;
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
  const {
    label,
    page,
    onStart,
    onRowClick,
    isSelected,
    selection,
    rowKey,
    empty,
    fill = true,
  } = props;
  const places = useMemo(() => Array.from({ length: page.total }, (_, n) => n), [page.total]);
  const byPlace =
    <T,>(use: (row: R, place: number) => T) =>
    (place: number) => {
      const row = page.rows[place - page.start];
      return row === undefined ? undefined : use(row, place);
    };

  return (
    <DataTable<number>
      key={JSON.stringify(props.asked)}
      fill={fill}
      flush={props.flush}
      maxHeight={props.maxHeight}
      selection={
        selection && {
          ...selection,
          canChoose: (place) => byPlace(selection.canChoose)(place) ?? false,
          has: (place) => byPlace(selection.has)(place) ?? false,
          nameOf: (place) => byPlace(selection.nameOf)(place) ?? '',
          set: (place, ticked) => byPlace((row) => selection.set(row, ticked))(place),
        }
      }
      label={label}
      columns={props.columns.map((column) => column && { ...column, cell: byPlace(column.cell) })}
      rows={places}
      rowKey={(place) => (rowKey && byPlace(rowKey)(place)) ?? `at ${place}`}

      onRange={(first) => onStart(pageStart(first))}
      onRowClick={onRowClick && byPlace(onRowClick)}
      isSelected={isSelected && ((place) => byPlace(isSelected)(place) ?? false)}
      empty={empty}
    />
  );
}
