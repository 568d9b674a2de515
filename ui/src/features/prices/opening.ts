import { call, prefetch, queryClient, type ListSummary } from '@/ipc';
import { customerSearch, storedChoices } from '@/shell';
import { NO_CHOICES, toView } from './useChoices';
import { prefetchFirstPage } from './usePage';

/** A stored list never changes, and counting a long one again after every edit would be felt. */
export function facetsQuery(list: ListSummary) {
  return {
    queryKey: ['list_facets', list.id, list.stored_at],
    queryFn: () => call('list_facets', { list: list.id }),
    staleTime: 'static' as const,
  };
}

/** Has the first table ready, so that the window is drawn once and not also without its rows. */
export function prefetchTable(): Promise<unknown> {
  const { list, country } = storedChoices();
  if (!list) return Promise.resolve();
  const query = { list: list.id, view: toView(NO_CHOICES, country) };
  return Promise.all([
    prefetchFirstPage(query),
    queryClient.prefetchQuery(facetsQuery(list)),
    prefetch('other_suppliers', { list: list.id }),
    prefetch('customer_page', customerSearch(list.demo, '')),
  ]);
}
