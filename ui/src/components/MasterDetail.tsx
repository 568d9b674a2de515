import {
  useCallback,
  useEffect,
  useEffectEvent,
  useId,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { pageStart } from './PagedTable';
import { useNarrow } from './useNarrow';
import styles from './MasterDetail.module.css';

/** The margin below each item of a list, in pixels. */
const ITEM_GAP = 1;

interface MasterDetailProps {
  /** The left pane: a `MasterList`, with a `Toolbar` above it if need be. */
  master: ReactNode;
  width?: number;
  children: ReactNode;
}

/** A list on the left and the chosen item on the right. */
export function MasterDetail({ master, width, children }: MasterDetailProps) {
  const usual = useNarrow() ? 232 : 280;
  return (
    <div className={styles.split}>
      <div className={styles.master} style={{ width: width ?? usual }}>
        {master}
      </div>
      <div className={styles.detail}>{children}</div>
    </div>
  );
}

export interface MasterItem<K> {
  id: K;
  title: ReactNode;
  subtitle?: ReactNode;
  /** At the end of the first line: a badge or an amount. */
  aside?: ReactNode;
}

interface MasterListProps<K> {
  label: string;
  items: readonly MasterItem<K>[];
  selected: K | null | undefined;
  onSelect: (id: K) => void;
  /** For a list that the back end holds. `items` are then one page of it, and all of one height. */
  paging?: {
    total: number;
    start: number;
    /** Where the selected item stands among all. */
    cursor: number | null;
    onStart: (start: number) => void;
  };
}

/** A list with one chosen item, which the arrow keys move. */
export function MasterList<K extends string | number>(props: MasterListProps<K>) {
  const { label, items, selected, onSelect, paging } = props;
  const { total, start } = paging ?? { total: items.length, start: 0 };
  const id = useId();
  const list = useRef<HTMLUListElement>(null);
  const onPage = items.findIndex((item) => item.id === selected);
  const at = onPage < 0 ? (paging?.cursor ?? -1) : start + onPage;

  const [itemHeight, setItemHeight] = useState(0);
  const measure = useCallback((item: HTMLElement | null) => {
    if (item) setItemHeight(item.getBoundingClientRect().height + ITEM_GAP);
  }, []);
  const show = useEffectEvent((place: number) => {
    const item = document.getElementById(`${id}-${place}`);
    if (item) item.scrollIntoView({ block: 'nearest' });
    else if (place >= 0) list.current?.scrollTo({ top: place * itemHeight });
  });
  useEffect(() => show(at), [at, itemHeight]);

  // A key can lead to an item that is not on this page. It is chosen when its page comes.
  const wanted = useRef<number>(null);
  const select = (place: number) => {
    const item = items[place - start];
    wanted.current = item ? null : place;
    if (item) onSelect(item.id);
    else paging?.onStart(pageStart(place));
  };
  const arrive = useEffectEvent(() => wanted.current !== null && select(wanted.current));
  useEffect(() => void arrive(), [start]);

  const spacer = (count: number) =>
    count > 0 && (
      <li aria-hidden className={styles.spacer} style={{ height: count * itemHeight }} />
    );
  if (items.length === 0) return <p className={styles.none}>Nothing to show.</p>;
  return (
    <ul
      ref={list}
      onScroll={
        paging &&
        (({ currentTarget }) => paging.onStart(pageStart(currentTarget.scrollTop / itemHeight)))
      }
      role="listbox"
      aria-label={label}
      aria-activedescendant={onPage < 0 ? undefined : `${id}-${at}`}
      tabIndex={0}
      className={styles.list}
      onKeyDown={(event) => {
        const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: total - 1 }[event.key];
        if (to === undefined || to < 0 || to >= total) return;
        event.preventDefault();
        select(to);
      }}
    >
      {spacer(start)}
      {items.map((item, index) => (
        <li
          key={item.id}
          ref={paging && index === 0 ? measure : undefined}
          id={`${id}-${start + index}`}
          aria-setsize={total}
          aria-posinset={start + index + 1}
          role="option"
          aria-selected={index === onPage}
          onClick={() => onSelect(item.id)}
        >
          <span className={styles.title}>{item.title}</span>
          <span className={styles.aside}>{item.aside}</span>
          {item.subtitle && <span className={styles.subtitle}>{item.subtitle}</span>}
        </li>
      ))}
      {spacer(total - start - items.length)}
    </ul>
  );
}
