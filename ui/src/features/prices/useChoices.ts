import { useEffect, useState } from 'react';
import type { CustomerId, ListSummary, TableFilter, TableView } from '@/ipc';
import type { ScreenProps } from '@/shell';
import type { GridSort } from '@/grid';
import { tableColumn } from './columnIds';

/** What the user has chosen above the table. */
export interface Choices {
  search: string;
  filter: TableFilter;
  sort: GridSort | null;
  code: string;
  best: boolean;
  customer: CustomerId | null;
  otherSuppliers: boolean;
}

export type Choose = (changes: Partial<Choices>) => void;

export const NO_FILTER: TableFilter = {
  levels: [],
  high_growth: [],
  segments: [],
  families: [],
  favourites: false,
  covered: false,
  below_margin: null,
};

export const NO_CHOICES: Choices = {
  search: '',
  filter: NO_FILTER,
  sort: null,
  code: '',
  best: false,
  customer: null,
  otherSuppliers: false,
};

type Params = ScreenProps<'prices'>['params'];

/** The choices outlive the screen, so that a look at another screen or list loses nothing. */
let left: { list: ListSummary; params: Params; choices: Choices } | undefined;

function opening(list: ListSummary, params: Params): Choices {
  const choices: Choices = { ...(left?.choices ?? NO_CHOICES) };
  // Another list has other levels and families to filter by.
  if (left?.list.id !== list.id) Object.assign(choices, { filter: NO_FILTER, sort: null });
  // The demo has customers of its own.
  if (left?.list.demo !== list.demo) choices.customer = null;
  if (left?.params === params) return choices;
  if (params.search) Object.assign(choices, { search: params.search, filter: NO_FILTER });
  if (params.code) Object.assign(choices, { code: params.code, best: false });
  return { ...choices, customer: params.customer ?? choices.customer };
}

export function useChoices(list: ListSummary, params: Params) {
  const [choices, setChoices] = useState(() => opening(list, params));
  useEffect(() => {
    left = { list, params, choices };
  }, [list, params, choices]);
  return [choices, setChoices] as const;
}

export function toView(choices: Choices, country: string | null): TableView {
  const { search, filter, sort, best, customer } = choices;
  const code = choices.code.trim();
  return {
    code: best ? { kind: 'best' } : code ? { kind: 'code', code } : { kind: 'none' },
    sort: sort && { column: tableColumn(sort.column), descending: sort.descending },
    search,
    filter,
    customer,
    country,
    other_suppliers: choices.otherSuppliers,
  };
}
