import type { QuoteView } from '@/ipc';
import { useList } from '@/shell';

/** The lists that a quote can be repriced from. Only `rival` moves it to another supplier while its own has a list. */
export function useRepricingLists(view: QuoteView) {
  const { list, lists } = useList();
  // The demo's prices and real ones never stand in for each other.
  const inUse = list?.demo === view.demo ? list : undefined;
  const own = lists.find(({ id }) => id === view.list);
  const rival = own && inUse?.supplier !== own.supplier ? inUse : undefined;
  const isLater = !rival && own?.month && inUse?.month && inUse.month > own.month;
  const newer = lists.find(({ id }) => id === view.newer_list) ?? (isLater ? inUse : undefined);
  return { usual: rival || !inUse ? newer : inUse, newer, rival };
}
