import { useLayoutEffect, useState, type RefObject } from 'react';
import type { Gesture } from '@/grid';
import { between, toggled, type Ranges } from './selection';
import { rowAt, type Page } from './usePage';

interface Cursor {
  /** The row's identity, once it has arrived. */
  row: number | null;
  index: number;
  /** Until the user moves it, the cursor stays on the first row, whichever that is. */
  moved: boolean;
  /** Where a range starts. */
  anchor: number;
  /** `null` while the selection is just the cursor's row. */
  ranges: Ranges | null;
}

const TOP: Cursor = { row: null, index: 0, moved: false, anchor: 0, ranges: null };

/** The cursor on a page that has just arrived. */
function follow(cursor: Cursor, page: Page, rearranged: boolean): Cursor {
  const followed = cursor.moved && cursor.row !== null && page.followed === cursor.row;
  const index = followed ? page.cursor : cursor.index;
  if (!cursor.moved || index === null || index >= page.total) {
    const same = !cursor.moved && !rearranged;
    return { ...(same ? cursor : TOP), row: rowAt(page, 0)?.row ?? (same ? cursor.row : null) };
  }
  const row = followed ? cursor.row : (rowAt(page, index)?.row ?? null);
  // Places mean other rows now, so a selection of places would be one that nobody made.
  return rearranged
    ? { ...cursor, row, index, anchor: index, ranges: null }
    : { ...cursor, row, index };
}

/**
 * The cursor, which stays on its row through sorting and searching, and the selection around it.
 * `order` names whatever else the order of rows depends on.
 */
export function useCursor(
  page: Page | undefined,
  order: unknown,
  cursorRow: RefObject<number | null>,
) {
  const [cursor, setCursor] = useState(TOP);
  const [seen, setSeen] = useState<{ page?: Page; arrangement?: string }>({});
  if (page && page !== seen.page) {
    const arrangement = JSON.stringify([page.query, page.total, order]);
    setSeen({ page, arrangement });
    setCursor(follow(cursor, page, arrangement !== seen.arrangement));
  }
  useLayoutEffect(() => {
    cursorRow.current = cursor.moved ? cursor.row : null;
  }, [cursor, cursorRow]);

  const total = page?.total ?? 0;
  const ranges = total === 0 ? [] : (cursor.ranges ?? between(cursor.index, cursor.index));

  function move(index: number, gesture: Gesture) {
    const selections = {
      replace: null,
      keep: ranges,
      extend: between(cursor.anchor, index),
      toggle: toggled(ranges, index),
    };
    setCursor({
      index,
      row: rowAt(page, index)?.row ?? null,
      moved: true,
      anchor: gesture === 'extend' ? cursor.anchor : index,
      ranges: selections[gesture],
    });
  }

  return {
    index: total === 0 ? null : cursor.index,
    row: total === 0 ? null : cursor.row,
    ranges,
    move,
    selectAll: () => setCursor({ ...cursor, ranges: [[0, total]] }),
    selectOne: () => setCursor({ ...cursor, anchor: cursor.index, ranges: null }),
  };
}
