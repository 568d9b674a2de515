import {
  call,
  environment,
  preference,
  queryClient,
  refresh,
  setPreference,
  useCommand,
  usePreference,
  useWork,
  type ListSummary,
} from '@/ipc';

/** Makes this the list in use, on every screen. */
export function selectList(id: number): void {
  setPreference('list', id);
}

const inUse = (lists: ListSummary[], chosen: number | null) =>
  lists.find((list) => list.id === chosen) ?? lists[0];

const systemCountry = () => /-([A-Z]{2})\b/.exec(environment().locale)?.[1] ?? null;

/** What `useList` and `useCountry` will give, before anything is drawn. */
export function storedChoices() {
  const lists = queryClient.getQueryData<ListSummary[]>(['lists', {}]) ?? [];
  return {
    list: inUse(lists, preference<number>('list')),
    country: preference<string>('country') ?? systemCountry(),
  };
}

/** The list in use: the one chosen last, else the newest. `undefined` while there is none. */
export function useList() {
  const query = useCommand('lists', {});
  const [chosen] = usePreference<number | null>('list', null);
  const lists = query.data ?? [];
  return { list: inUse(lists, chosen), lists, query };
}

/** The lists of each supplier in their order, the suppliers by name and the demo last. */
export function bySupplier(lists: ListSummary[]) {
  const firsts = new Map(lists.map((list) => [list.supplier, list]));
  return [...firsts.values()]
    .map(({ supplier: id, supplier_name: name, demo }) => ({
      id,
      name,
      demo,
      lists: lists.filter((list) => list.supplier === id),
    }))
    .sort((a, b) => Number(a.demo) - Number(b.demo) || a.name.localeCompare(b.name));
}

/** The buyer's country as a two-letter code: the one chosen last, else the system's. */
export const useCountry = () => usePreference<string | null>('country', systemCountry());

/** Loads the demo and makes its list the one in use. */
export async function startDemo(): Promise<void> {
  selectList((await call('start_demo', {})).id);
  await refresh();
}

/** The same, for a button. */
export const useDemo = () => useWork(() => startDemo(), { refreshes: [] });
