import type { QuoteView } from '@/ipc';
import { useList } from '@/shell';

/** Whether a list's month begins after a renewal's anniversary, so that Adobe never bills from it. */
function comesTooLate(month: string | null, { draft, quote }: QuoteView): boolean {
  if (month === null || draft.kind !== 'renewal' || !quote.period) return false;
  return quote.period.from < `${month}-01`;
}

/** The lists that a quote can be repriced from. Only `rival` moves it to another supplier while its own has a list. */
export function useRepricingLists(view: QuoteView) {
  const { list, lists } = useList();
  // The demo's prices and real ones never stand in for each other.
  const inUse = list?.demo === view.demo && !comesTooLate(list.month, view) ? list : undefined;
  const own = lists.find(({ id }) => id === view.list);
  const rival = own && inUse?.supplier !== own.supplier ? inUse : undefined;
  const isLater = !rival && own?.month && inUse?.month && inUse.month > own.month;
  const newer = lists.find(({ id }) => id === view.newer_list) ?? (isLater ? inUse : undefined);
  return { usual: rival || !inUse ? newer : inUse, newer, rival };
}
