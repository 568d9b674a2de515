import {
  useId,
  useLayoutEffect,
  useMemo,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import {
  changeColumn,
  moveColumn,
  place,
  totalWidth,
  type ColumnLayout,
  type GridColumn,
} from './columns';
import { GridHeader, HEADER_HEIGHT, type GridSort } from './GridHeader';
import { GridRow, type ColumnGroups } from './GridRow';
import { ROW_HEIGHT, scrollScale } from './scroll';
import { useViewport } from './useViewport';
import styles from './Grid.module.css';

/** What a move of the cursor does to the selection. */
export type Gesture = 'replace' | 'extend' | 'toggle' | 'keep';

interface GridProps<R> {
  ref: RefObject<HTMLDivElement | null>;
  label: string;
  /** Every column, as `arrange` gives them. */
  columns: GridColumn<R>[];
  groups: ColumnGroups<R>;
  layout: ColumnLayout;
  onLayout: (layout: ColumnLayout) => void;
  sort: GridSort | null;
  onSort: (sort: GridSort | null) => void;
  total: number;
  /** The row at a place, or nothing while it is on its way. */
  rowAt: (index: number) => R | undefined;
  /** Tells which rows are in view, so that they can be asked for. */
  onView: (first: number, count: number) => void;
  cursor: number | null;
  onCursor: (index: number, gesture: Gesture) => void;
  isSelected: (index: number) => boolean;
  /** Keys that the grid has no use for. */
  onKeyDown: (event: KeyboardEvent) => void;
  /** Shown in place of rows when there are none. */
  empty: ReactNode;
}

/** A grid of any length, which holds only the rows in view. */
export function Grid<R>(props: GridProps<R>) {
  const { ref, groups, layout, onLayout, sort, onSort, total, rowAt, onView, cursor } = props;
  const cursorId = useId();
  const viewport = useViewport(ref);
  const [column, setColumn] = useState(0);
  const [resizing, setResizing] = useState<Partial<GridColumn<R>>>();

  const columns = useMemo(() => {
    const sized = props.columns.map((it) => (it.id === resizing?.id ? { ...it, ...resizing } : it));
    return place(sized, viewport.width);
  }, [props.columns, resizing, viewport.width]);
  const cursorColumn = Math.min(column, columns.length - 1);

  const room = Math.max(ROW_HEIGHT, viewport.height - HEADER_HEIGHT);
  const scale = scrollScale(total, room);
  const offset = scale.offset(viewport.top);
  const first = Math.floor(offset / ROW_HEIGHT);
  const count = Math.ceil(room / ROW_HEIGHT) + 1;
  useLayoutEffect(() => onView(first, count), [onView, first, count]);

  const heading = useMemo(
    () => ({
      // Rising, then falling, then the list's own order.
      onSort: (id: string) => {
        const again = sort?.column === id;
        onSort(again && sort.descending ? null : { column: id, descending: again });
      },
      onResize: (id: string, width: number | undefined, done: boolean) => {
        const next = changeColumn(layout, id, { width });
        setResizing(done ? undefined : { id, width: next.changes[id]?.width, grows: false });
        if (done) onLayout(next);
      },
      onMove: (id: string, onto: string) => onLayout(moveColumn(layout, props.columns, id, onto)),
    }),
    [layout, onLayout, sort, onSort, props.columns],
  );

  function goToRow(index: number, gesture: Gesture) {
    if (total === 0 || !ref.current) return;
    const to = Math.max(0, Math.min(total - 1, index));
    ref.current.scrollTop = scale.reveal(to, ref.current.scrollTop);
    props.onCursor(to, gesture);
  }

  function goToColumn(index: number) {
    const to = columns[index];
    if (!to || !ref.current) return;
    setColumn(index);
    if (to.pinned) return;
    const most = to.left - totalWidth(columns.filter((it) => it.pinned));
    const least = to.left + to.width - viewport.width;
    ref.current.scrollLeft = Math.min(most, Math.max(least, ref.current.scrollLeft));
  }

  function onKeyDown(event: KeyboardEvent) {
    const mod = event.ctrlKey || event.metaKey;
    const gesture = event.shiftKey ? 'extend' : mod ? 'keep' : 'replace';
    const down = (rows: number) => goToRow(cursor === null ? first : cursor + rows, gesture);
    const current = columns[cursorColumn];
    const sideways = (step: number) =>
      event.shiftKey && current
        ? heading.onResize(current.id, current.width + 16 * step, true)
        : goToColumn(cursorColumn + step);
    const action = {
      ArrowDown: () => down(1),
      ArrowUp: () => down(-1),
      PageDown: () => down(count - 2),
      PageUp: () => down(2 - count),
      Home: () => goToRow(0, event.shiftKey ? 'extend' : 'replace'),
      End: () => goToRow(total, event.shiftKey ? 'extend' : 'replace'),
      ArrowLeft: () => sideways(-1),
      ArrowRight: () => sideways(1),
      ' ': () => goToRow(cursor ?? first, 'toggle'),
      s: mod ? undefined : () => current && heading.onSort(current.id),
    }[event.key];
    if (!action) return props.onKeyDown(event);
    event.preventDefault();
    action();
  }

  function onMouseDown(event: MouseEvent) {
    const cell = (event.target as Element).closest('[role="gridcell"]');
    if (!cell || event.button !== 0) return;
    const toggle = event.ctrlKey || event.metaKey;
    const index = Number(cell.parentElement?.dataset.index);
    setColumn(Number(cell.getAttribute('aria-colindex')) - 1);
    props.onCursor(index, event.shiftKey ? 'extend' : toggle ? 'toggle' : 'replace');
  }

  const indexes = Array.from({ length: Math.min(count, total - first) }, (_, at) => first + at);
  const tracks = columns.map(({ width, grows }) =>
    grows ? `minmax(${width}px, 1fr)` : `${width}px`,
  );

  return (
    <div className={styles.frame}>
      <div
        ref={ref}
        role="grid"
        tabIndex={0}
        aria-label={props.label}
        aria-rowcount={total + 2}
        aria-colcount={columns.length}
        aria-multiselectable
        aria-activedescendant={cursor !== null && indexes.includes(cursor) ? cursorId : undefined}
        className={styles.grid}
        style={{ '--tracks': tracks.join(' ') } as CSSProperties}
        onKeyDown={onKeyDown}
        onMouseDown={onMouseDown}
      >
        <div
          role="none"
          style={{ height: HEADER_HEIGHT + scale.height, minWidth: totalWidth(columns) }}
        >
          <div role="none" className={styles.view} style={{ maxHeight: viewport.height }}>
            <GridHeader columns={columns} groups={groups} sort={sort} {...heading} />
            <div role="rowgroup" style={{ marginTop: -(offset % ROW_HEIGHT) }}>
              {indexes.map((index) => {
                const row = rowAt(index);
                return (
                  <GridRow
                    key={index}
                    index={index}
                    row={row}
                    columns={columns}
                    groups={groups}
                    selected={props.isSelected(index)}
                    {...(index === cursor && { cursorColumn, cursorId })}
                  />
                );
              })}
            </div>
          </div>
        </div>
      </div>
      {total === 0 && (
        <div className={styles.empty} style={{ top: HEADER_HEIGHT }}>
          {props.empty}
        </div>
      )}
    </div>
  );
}
