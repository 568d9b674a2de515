import clsx from 'clsx';
import { memo, type ReactNode } from 'react';
import type { PlacedColumn } from './columns';
import styles from './Grid.module.css';

export interface ColumnGroup<R> {
  title: ReactNode;
  /** Tints the group's cells. */
  accent?: boolean;
  /** Words that stand in place of the group's cells in this row. */
  instead?: (row: R) => ReactNode;
}

export type ColumnGroups<R> = Record<string, ColumnGroup<R>>;

/** The look that a column's heading and its cells share. */
export function cellLook<R>(column: PlacedColumn<R>, groups: ColumnGroups<R>) {
  return {
    className: clsx(
      styles.cell,
      column.numeric && styles.numeric,
      column.sticks && styles.pinned,
      column.run > 0 && column.group && styles.groupStart,
      column.group && groups[column.group]?.accent && styles.accent,
    ),
    style: column.sticks ? { left: column.left } : undefined,
  };
}

interface GridRowProps<R> {
  row: R | undefined;
  index: number;
  columns: PlacedColumn<R>[];
  groups: ColumnGroups<R>;
  selected: boolean;
  /** On the cursor's row: the column that the cursor is in, and the id that its cell takes. */
  cursorColumn?: number;
  cursorId?: string;
}

function Row<R>({
  row,
  index,
  columns,
  groups,
  selected,
  cursorColumn,
  cursorId,
}: GridRowProps<R>) {
  const cells = [];
  let covered = 0;
  for (const [at, column] of columns.entries()) {
    if (at < covered) continue;
    const instead = row && column.group && groups[column.group]?.instead?.(row);
    const span = instead ? column.run : 1;
    covered = at + span;
    const { className, style } = cellLook(column, groups);
    const hasCursor = cursorColumn !== undefined && cursorColumn >= at && cursorColumn < covered;
    cells.push(
      <div
        key={column.id}
        role="gridcell"
        id={hasCursor ? cursorId : undefined}
        aria-colindex={at + 1}
        aria-colspan={instead ? span : undefined}
        className={clsx(className, instead && styles.instead)}
        style={instead ? { ...style, gridColumn: `span ${span}` } : style}
      >
        {instead || (row && column.cell(row, columns))}
      </div>,
    );
  }
  return (
    <div
      role="row"
      data-index={index}
      data-cursor={cursorId && ''}
      aria-rowindex={index + 3}
      aria-selected={selected}
      aria-busy={row ? undefined : true}
      className={styles.row}
    >
      {cells}
    </div>
  );
}

export const GridRow = memo(Row) as typeof Row;
