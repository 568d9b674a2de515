import { useState, type ReactNode } from 'react';
import styles from './Selection.module.css';

/** The rows of a table that are ticked. Of a paged table, the window knows all rows only by their `Key`. */
export interface Selection<R, Key = R> {
  /** Only rows that the table has, so one that a filter hides is never acted on. */
  chosen: Key[];
  /** How many rows can be ticked. */
  possible: number;
  canChoose: (row: R) => boolean;
  has: (row: R) => boolean;
  /** What a screen reader calls the row's box, after “Select”. */
  nameOf: (row: R) => string;
  set: (row: R, ticked: boolean) => void;
  setAll: (ticked: boolean) => void;
}

interface Options<R, Key> {
  keyOf: (row: Key) => string | number;
  nameOf: (row: R) => string;
  canChoose?: (row: Key) => boolean;
  /** Which rows start ticked. */
  ticked?: (row: Key) => boolean;
}

export function useSelection<Key, R extends Key = Key>(
  rows: readonly Key[],
  options: Options<R, Key>,
): Selection<R, Key> {
  const { keyOf, nameOf, canChoose = () => true, ticked = () => false } = options;
  // `rule` also covers rows that are still loading; `others` are the exceptions to it.
  const [{ rule, others }, setState] = useState({
    rule: ticked,
    others: new Set<string | number>(),
  });
  const has = (row: Key) => canChoose(row) && rule(row) !== others.has(keyOf(row));
  return {
    chosen: rows.filter(has),
    possible: rows.filter(canChoose).length,
    canChoose,
    has,
    nameOf,
    set(row, ticked) {
      const next = new Set(others);
      if (ticked === rule(row)) next.delete(keyOf(row));
      else next.add(keyOf(row));
      setState({ rule, others: next });
    },
    setAll: (ticked) => setState({ rule: () => ticked, others: new Set() }),
  };
}

/** Below a table: what is ticked, and what can be done with it. */
export function SelectionBar({ children }: { children: ReactNode }) {
  return (
    <div role="group" aria-label="Selection" className={styles.bar}>
      {children}
    </div>
  );
}
