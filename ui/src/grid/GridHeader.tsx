import clsx from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { memo, useState, type PointerEvent as ReactPointerEvent } from 'react';
import type { PlacedColumn } from './columns';
import { cellLook, type ColumnGroups } from './GridRow';
import styles from './Grid.module.css';

export const HEADER_HEIGHT = 56;

/** A press that travels less than this many pixels is a click. */
const DRAG_START = 5;

export interface GridSort {
  column: string;
  descending: boolean;
}

interface GridHeaderProps<R> {
  columns: PlacedColumn<R>[];
  groups: ColumnGroups<R>;
  sort: GridSort | null;
  onSort: (column: string) => void;
  onResize: (column: string, width: number | undefined, done: boolean) => void;
  onMove: (column: string, onto: string) => void;
}

/** Follows the pointer until it is let go. Not HTML drag and drop, which file drops take over. */
function drag(start: ReactPointerEvent, follow: (event: PointerEvent, done: boolean) => void) {
  if (start.button !== 0) return;
  start.stopPropagation();
  const ended = new AbortController();
  const { signal } = ended;
  window.addEventListener('pointermove', (event) => follow(event, false), { signal });
  window.addEventListener('pointerup', (event) => (ended.abort(), follow(event, true)), { signal });
}

function Header<R>({ columns, groups, sort, onSort, onResize, onMove }: GridHeaderProps<R>) {
  const [target, setTarget] = useState<string>();

  function sortOrMove(start: ReactPointerEvent, id: string) {
    let moved = false;
    drag(start, (event, done) => {
      moved ||= Math.abs(event.clientX - start.clientX) > DRAG_START;
      const under = document.elementFromPoint(event.clientX, start.clientY);
      const onto = under?.closest<HTMLElement>('[data-column]')?.dataset.column;
      setTarget(done || onto === id ? undefined : onto);
      if (done && !moved) onSort(id);
      else if (done && onto && onto !== id) onMove(id, onto);
    });
  }

  function resize(start: ReactPointerEvent<HTMLElement>, id: string) {
    const width = start.currentTarget.parentElement?.offsetWidth ?? 0;
    drag(start, (event, done) => onResize(id, width + event.clientX - start.clientX, done));
  }

  return (
    <div role="rowgroup" className={styles.header} style={{ height: HEADER_HEIGHT }}>
      <div role="row" aria-rowindex={1} className={styles.groups}>
        {columns.map((column, at) => {
          if (column.run === 0) return null;
          const { className, style } = cellLook(column, groups);
          return (
            <div
              key={column.id}
              role={column.group ? 'columnheader' : 'none'}
              {...(column.group && { 'aria-colindex': at + 1, 'aria-colspan': column.run })}
              className={className}
              style={{ ...style, gridColumn: `span ${column.run}` }}
            >
              {column.group && groups[column.group]?.title}
            </div>
          );
        })}
      </div>
      <div role="row" aria-rowindex={2} className={styles.titles}>
        {columns.map((column, at) => {
          const { className, style } = cellLook(column, groups);
          const sorted = sort?.column === column.id;
          const Arrow = sort?.descending ? ArrowDown : ArrowUp;
          return (
            <div
              key={column.id}
              role="columnheader"
              data-column={column.id}
              aria-colindex={at + 1}
              aria-sort={sorted ? (sort.descending ? 'descending' : 'ascending') : undefined}
              className={clsx(className, target === column.id && styles.target)}
              style={style}
              onPointerDown={(event) => sortOrMove(event, column.id)}
            >
              <span className={styles.title}>{column.title}</span>
              {sorted && <Arrow />}
              <span
                className={styles.handle}
                onPointerDown={(event) => resize(event, column.id)}
                onDoubleClick={() => onResize(column.id, undefined, true)}
              />
            </div>
          );
        })}
      </div>
    </div>
  );
}

export const GridHeader = memo(Header) as typeof Header;
