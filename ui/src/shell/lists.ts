import {
  call,
  environment,
  refresh,
  setPreference,
  useCommand,
  usePreference,
  useWork,
} from '@/ipc';

/** Makes this the list in use, on every screen. */
export function selectList(id: number): void {
  setPreference('list', id);
}

/** The list in use: the one chosen last, else the newest. `undefined` while there is none. */
export function useList() {
  const query = useCommand('lists', {});
  const [chosen] = usePreference<number | null>('list', null);
  const lists = query.data ?? [];
  return { list: lists.find((list) => list.id === chosen) ?? lists[0], lists, query };
}

/** The buyer's country as a two-letter code: the one chosen last, else the system's. */
export const useCountry = () =>
  usePreference<string | null>('country', /-([A-Z]{2})\b/.exec(environment().locale)?.[1] ?? null);

/** Loads the demo and makes its list the one in use. */
export async function startDemo(): Promise<void> {
  selectList((await call('start_demo', {})).id);
  await refresh();
}

/** The same, for a button. */
export const useDemo = () => useWork(() => startDemo(), { refreshes: [] });
