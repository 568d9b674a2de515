import { useEffect, useId, type ReactNode } from 'react';
import styles from './MasterDetail.module.css';

interface MasterDetailProps {
  /** The left pane: a `MasterList`, with a `Toolbar` above it if need be. */
  master: ReactNode;
  width?: number;
  children: ReactNode;
}

/** A list on the left and the chosen item on the right. */
export function MasterDetail({ master, width = 280, children }: MasterDetailProps) {
  return (
    <div className={styles.split}>
      <div className={styles.master} style={{ width }}>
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
}

/** A list with one chosen item, which the arrow keys move. */
export function MasterList<K extends string | number>(props: MasterListProps<K>) {
  const { label, items, selected, onSelect } = props;
  const id = useId();
  const at = items.findIndex((item) => item.id === selected);

  useEffect(() => {
    document.getElementById(`${id}-${at}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, at]);

  if (items.length === 0) return <p className={styles.none}>Nothing to show.</p>;
  return (
    <ul
      role="listbox"
      aria-label={label}
      aria-activedescendant={at < 0 ? undefined : `${id}-${at}`}
      tabIndex={0}
      className={styles.list}
      onKeyDown={(event) => {
        const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: items.length - 1 }[
          event.key
        ];
        const item = to === undefined ? undefined : items[to];
        if (!item) return;
        event.preventDefault();
        onSelect(item.id);
      }}
    >
      {items.map((item, index) => (
        <li
          key={item.id}
          id={`${id}-${index}`}
          role="option"
          aria-selected={index === at}
          onClick={() => onSelect(item.id)}
        >
          <span className={styles.title}>{item.title}</span>
          <span className={styles.aside}>{item.aside}</span>
          {item.subtitle && <span className={styles.subtitle}>{item.subtitle}</span>}
        </li>
      ))}
    </ul>
  );
}
