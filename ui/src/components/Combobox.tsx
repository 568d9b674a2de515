import clsx from 'clsx';
import { ChevronsUpDown } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { countryCodes, countryName } from '@/locale';
import { useFieldControl } from './Field';
import { loadSoon } from './load';
import { matches } from './matches';
import { Popover } from './Popover';
import type { ChoiceProps, Option } from './Select';
import control from './control.module.css';

const List = loadSoon(() => import('./ComboboxList'), 'ComboboxList');

interface ComboboxProps<V> extends Omit<ChoiceProps<V>, 'value'> {
  value?: V;
  /** Set when the back end does the searching: the options are then shown as they are. */
  onSearch?: (search: string) => void;
  onOpen?: () => void;
  /** The label of the value, where the search may leave it out of the options. */
  shown?: string;
  /** A button of the caller's own, in place of the box. */
  trigger?: ReactElement;
  searchLabel?: string;
  listWidth?: number;
}

/** One of many options, found by typing. */
export function Combobox<V>(props: ComboboxProps<V>) {
  const { value, onChange, options, onSearch, trigger, searchLabel = 'Search', ...more } = props;
  const { placeholder = 'Choose…', width, listWidth = 300, onOpen, shown, ...rest } = more;
  const field = useFieldControl();
  const [open, setOpen] = useState(false);
  const [search, setSearch] = useState('');
  const chosen = options.find((option) => option.value === value);

  function find(text: string) {
    setSearch(text);
    onSearch?.(text);
  }

  const isExact = (option: Option<V>) =>
    String(option.value).toLowerCase() === search.toLowerCase();
  const found =
    onSearch || !open
      ? options
      : options
          .filter((option) => matches(`${option.label} ${option.description ?? ''}`, search))
          .sort((a, b) => Number(isExact(b)) - Number(isExact(a)));

  return (
    <Popover
      flush
      label={searchLabel}
      width={Math.max(listWidth, width ?? 0)}
      open={open}
      onOpenChange={(next) => {
        setOpen(next);
        if (!next) return;
        onOpen?.();
        find('');
      }}
      trigger={
        trigger ?? (
          <button
            type="button"
            role="combobox"
            {...field}
            {...rest}
            className={control.control}
            style={{ width }}
          >
            <span className={clsx(control.value, !(shown ?? chosen) && control.placeholder)}>
              {shown ?? chosen?.label ?? placeholder}
            </span>
            <ChevronsUpDown />
          </button>
        )
      }
    >
      <List
        label={searchLabel}
        search={search}
        onSearch={find}
        found={found}
        chosen={chosen}
        onChoose={(value) => {
          setOpen(false);
          onChange(value);
        }}
        empty={onSearch && !search ? 'Type to search.' : 'Nothing matches.'}
      />
    </Popover>
  );
}

type CountryProps = Omit<ChoiceProps<string | null>, 'options'> & {
  /** The label of a choice that stands for no country. Without it, one must be chosen. */
  none?: string;
};

/** A country, as its two-letter code. */
export function CountryPicker({ none, ...rest }: CountryProps) {
  // Naming every country takes long enough to be felt at the start, so it waits for the list to open.
  const [all, setAll] = useState<string[]>();
  const options = [
    ...(none ? [{ value: null, label: none }] : []),
    ...(all ?? (rest.value ? [rest.value] : [])).map((code) => ({
      value: code,
      label: `${countryName(code)} (${code})`,
    })),
  ];
  return (
    <Combobox
      placeholder="Country"
      searchLabel="Find a country"
      {...rest}
      options={options}
      shown={rest.value ? countryName(rest.value) : undefined}
      onOpen={() => setAll(all ?? countryCodes())}
    />
  );
}
