import { Command } from 'cmdk';
import { Check } from 'lucide-react';
import type { Option } from './Select';
import styles from './menu.module.css';

/** More than this are reached by typing, which keeps the list quick to open. */
const MOST_SHOWN = 100;

interface ListProps<V> {
  label: string;
  search: string;
  onSearch: (search: string) => void;
  found: readonly Option<V>[];
  chosen: Option<V> | undefined;
  onChoose: (value: V) => void;
  /** What to say where nothing is found. */
  empty: string;
}

/** The search box and the options of an open `Combobox`. */
export function ComboboxList<V>(props: ListProps<V>) {
  const { label, search, onSearch, found, chosen, onChoose, empty } = props;
  const shown = found.slice(0, MOST_SHOWN);
  if (chosen && !search && !shown.includes(chosen)) shown.unshift(chosen);
  // It opens on what is chosen, so that Enter changes nothing.
  return (
    <Command
      shouldFilter={false}
      label={label}
      defaultValue={chosen && JSON.stringify(chosen.value)}
    >
      <Command.Input
        autoFocus
        className={styles.search}
        placeholder={`${label}…`}
        value={search}
        onValueChange={onSearch}
      />
      <Command.List className={styles.list}>
        {shown.map((option) => (
          <Command.Item
            key={JSON.stringify(option.value)}
            value={JSON.stringify(option.value)}
            disabled={option.disabled}
            className={styles.item}
            onSelect={() => onChoose(option.value)}
          >
            <span className={styles.text}>
              {option.label}
              {option.description && <small>{option.description}</small>}
            </span>
            {option === chosen && <Check />}
          </Command.Item>
        ))}
      </Command.List>
      {found.length === 0 && <p className={styles.note}>{empty}</p>}
      {found.length > MOST_SHOWN && <p className={styles.note}>Type to find the others.</p>}
    </Command>
  );
}
