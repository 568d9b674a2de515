import { useVirtualizer } from '@tanstack/react-virtual';
import clsx from 'clsx';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import type { Selection } from './Selection';
import { RowCheckbox } from './Toggles';
import styles from './DataTable.module.css';

export interface Column<R> {
  header: string;
  cell: (row: R, index: number) => ReactNode;
  /** Right-aligned, in tabular figures. */
  numeric?: boolean;
  width?: number | string;
  /** For a column of buttons: only a screen reader hears the header. */
  hideHeader?: boolean;
  footer?: ReactNode;
}

export interface DataTableProps<R> {
  label: string;
  columns: readonly (Column<R> | false)[];
  rows: readonly R[];
  rowKey?: (row: R) => string | number;
  /** Runs on a click, Enter or Space. */
  onRowClick?: (row: R) => void;
  isSelected?: (row: R) => boolean;
  /** Puts a checkbox before each row's first cell. */
  selection?: Selection<R, unknown>;
  /** Tells the first and last row drawn, for a table whose cells are fetched as they show. */
  onRange?: (first: number, last: number) => void;
  /** Shown in place of rows when there are none. */
  empty?: ReactNode;
  maxHeight?: number;
  /** Takes the height that is left, in place of `maxHeight`. */
  fill?: boolean;
  /** Without a border of its own. */
  flush?: boolean;
}

/** Above this many rows, only those in view are drawn. */
const LONG = 150;

interface TickedProps<R> {
  selection?: Selection<R, unknown>;
  /** Without one, the box is for all rows. */
  row?: R;
  children: ReactNode;
}

function Ticked<R>({ selection, row, children }: TickedProps<R>) {
  if (!selection) return children;
  const { chosen, possible, canChoose, has, nameOf } = selection;
  return (
    <div className={styles.ticked}>
      {row === undefined
        ? possible > 0 && (
            <RowCheckbox
              label="Select all"
              checked={chosen.length === possible}
              mixed={chosen.length > 0 && chosen.length < possible}
              onChange={selection.setAll}
            />
          )
        : canChoose(row) && (
            <RowCheckbox
              label={`Select ${nameOf(row)}`}
              checked={has(row)}
              onChange={(ticked) => selection.set(row, ticked)}
            />
          )}
      <div>{children}</div>
    </div>
  );
}

/** A plain table of rows that the window already holds. */
export function DataTable<R>(props: DataTableProps<R>) {
  const { label, rows, rowKey, onRowClick, isSelected, selection, empty, fill, flush } = props;
  const columns = props.columns.filter((column) => column !== false);
  const scroller = useRef<HTMLDivElement>(null);
  const long = rows.length > LONG;
  const virtual = useVirtualizer({
    enabled: long,
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 36,
    overscan: 12,
  });
  const items = virtual.getVirtualItems();
  const first = long ? (items[0]?.index ?? 0) : 0;
  const shown = long ? rows.slice(first, first + items.length) : rows;
  const report = useEffectEvent((from: number, to: number) => props.onRange?.(from, to));
  useEffect(() => {
    if (shown.length > 0) report(first, first + shown.length - 1);
  }, [first, shown.length]);
  const align = (column: Column<R>) => (column.numeric ? styles.numeric : undefined);

  return (
    <div
      ref={scroller}
      role="group"
      aria-label={label}
      tabIndex={0}
      className={clsx(styles.scroller, fill && styles.fill, !flush && styles.framed)}
      style={{ maxHeight: fill ? undefined : (props.maxHeight ?? (long ? 480 : undefined)) }}
    >
      <table aria-label={label} aria-rowcount={rows.length + 1} className={styles.table}>
        <thead>
          <tr aria-rowindex={1}>
            {columns.map((column, index) => (
              <th key={index} scope="col" className={align(column)} style={{ width: column.width }}>
                <Ticked selection={index === 0 ? selection : undefined}>
                  <span className={column.hideHeader ? 'visually-hidden' : undefined}>
                    {column.header}
                  </span>
                </Ticked>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {long && <tr aria-hidden style={{ height: items[0]?.start }} />}
          {shown.map((row, offset) => (
            <tr
              key={rowKey?.(row) ?? first + offset}
              ref={long ? virtual.measureElement : undefined}
              data-index={first + offset}
              aria-rowindex={first + offset + 2}
              aria-current={isSelected?.(row) || undefined}
              tabIndex={onRowClick && 0}
              onClick={({ target, currentTarget }) => {
                // A control in the row, or a menu that it opened, handles its own clicks.
                const own = currentTarget.contains(target as Element);
                if (own && !(target as Element).closest('button, input, select, label')) {
                  onRowClick?.(row);
                }
              }}
              onKeyDown={(event) => {
                const line = event.currentTarget;
                const move = {
                  Enter: () => onRowClick?.(row),
                  ' ': () => onRowClick?.(row),
                  ArrowDown: () => (line.nextElementSibling as HTMLElement | null)?.focus(),
                  ArrowUp: () => (line.previousElementSibling as HTMLElement | null)?.focus(),
                }[event.key];
                if (!move || event.target !== line) return;
                event.preventDefault();
                move();
              }}
            >
              {columns.map((column, index) => (
                <td key={index} className={align(column)}>
                  <Ticked selection={index === 0 ? selection : undefined} row={row}>
                    {column.cell(row, first + offset)}
                  </Ticked>
                </td>
              ))}
            </tr>
          ))}
          {long && (
            <tr aria-hidden style={{ height: virtual.getTotalSize() - (items.at(-1)?.end ?? 0) }} />
          )}
        </tbody>
        {columns.some((column) => column.footer !== undefined) && (
          <tfoot>
            <tr>
              {columns.map((column, index) => (
                <td key={index} className={align(column)}>
                  {column.footer}
                </td>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
      {rows.length === 0 && empty && <div className={styles.empty}>{empty}</div>}
    </div>
  );
}
