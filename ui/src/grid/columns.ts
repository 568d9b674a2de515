import type { ReactNode } from 'react';

export interface GridColumn<R> {
  id: string;
  title: string;
  width: number;
  /** `drawn` is every column in view, so that a cell can say what a missing one would. */
  cell: (row: R, drawn: readonly GridColumn<R>[]) => ReactNode;
  /** Neighbours of one group share a heading above their own. */
  group?: string;
  numeric?: boolean;
  /** Takes the width that is left, until the user sets one. */
  grows?: boolean;
  /** Gives way in a narrow window, unless the user asked for it. The lowest number goes first. */
  yields?: number;
  hidden?: boolean;
  pinned?: boolean;
}

/** What the user changed about the columns. Ids that a list lacks are kept for the next one. */
export interface ColumnLayout {
  order: string[];
  changes: Record<string, { width?: number; hidden?: boolean; pinned?: boolean }>;
}

export const DEFAULT_LAYOUT: ColumnLayout = { order: [], changes: {} };

const [MIN_WIDTH, MAX_WIDTH] = [56, 800];
/** A column that takes the width that is left gives some back, down to this. */
const LEAST_GROWN = 140;

/** All columns as the user arranged them, the pinned ones first. */
export function arrange<R>(columns: GridColumn<R>[], layout: ColumnLayout): GridColumn<R>[] {
  const ordered = layout.order.flatMap((id) => columns.find((column) => column.id === id) ?? []);
  // A column that the user never placed follows the one it follows by default.
  columns.forEach((column, index) => {
    if (ordered.includes(column)) return;
    ordered.splice(ordered.findIndex((other) => other === columns[index - 1]) + 1, 0, column);
  });
  return ordered
    .map((column) => {
      const change = layout.changes[column.id] ?? {};
      const grows = column.grows && change.width === undefined;
      const yields = change.hidden === undefined ? column.yields : undefined;
      return { ...column, ...change, width: change.width ?? column.width, grows, yields };
    })
    .sort((a, b) => Number(b.pinned ?? false) - Number(a.pinned ?? false));
}

export function changeColumn(
  layout: ColumnLayout,
  id: string,
  change: ColumnLayout['changes'][string],
): ColumnLayout {
  const next = { ...layout.changes[id], ...change };
  if (next.width !== undefined)
    next.width = Math.round(Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, next.width)));
  return { ...layout, changes: { ...layout.changes, [id]: next } };
}

/** Puts a column where another is, pinned if that one is. */
export function moveColumn<R>(
  layout: ColumnLayout,
  arranged: GridColumn<R>[],
  id: string,
  onto: string,
): ColumnLayout {
  const ids = arranged.map((column) => column.id);
  const place = ids.indexOf(onto);
  const order = ids.filter((other) => other !== id);
  order.splice(place, 0, id);
  return changeColumn({ ...layout, order }, id, { pinned: arranged[place]?.pinned ?? false });
}

export function totalWidth<R>(columns: GridColumn<R>[]): number {
  return columns.reduce((sum, column) => sum + column.width, 0);
}

/** A column as it is drawn. */
export interface PlacedColumn<R> extends GridColumn<R> {
  left: number;
  /** Pinned, in a grid that scrolls sideways. Only then, as each sticky cell is costly to draw. */
  sticks: boolean;
  /** How many columns its run of one group has, if it is the run's first; else 0. */
  run: number;
}

/** The columns to draw in this much room. */
export function place<R>(arranged: GridColumn<R>[], room: number): PlacedColumn<R>[] {
  let shown = arranged.filter((column) => !column.hidden);
  for (let turn = 1; totalWidth(shown) > room && shown.some((it) => it.yields); turn++) {
    shown = shown.filter(({ yields }) => !yields || yields > turn);
  }
  const lacking = Math.max(0, totalWidth(shown) - room);
  shown = shown.map((column) => ({
    ...column,
    width: column.grows ? Math.max(LEAST_GROWN, column.width - lacking) : column.width,
  }));
  const scrolls = totalWidth(shown) > room;
  const together = (a: GridColumn<R>, b?: GridColumn<R>) =>
    b !== undefined && a.group === b.group && !a.pinned === !b.pinned;
  return shown.map((column, index) => {
    let run = 0;
    if (!together(column, shown[index - 1])) while (together(column, shown[index + run])) run++;
    const sticks = scrolls && Boolean(column.pinned);
    return { ...column, run, sticks, left: totalWidth(shown.slice(0, index)) };
  });
}
