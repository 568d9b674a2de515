import { matches } from '@/components';
import { useCommand, type CustomerId, type ListedCustomer } from '@/ipc';
import { useList } from './lists';

/** One more than a list of choices shows, so that it knows when to ask for a search. */
const MOST_FOUND = 101;

/** The customers to look up: the real ones, and the demo's too while the demo's list is in use. */
export function useCustomerGroup(): false | null {
  return useList().list?.demo ? null : false;
}

export const customerSearch = (demo: boolean | null, search: string) => ({
  query: { demo, search: search.trim() },
  start: 0,
  count: MOST_FOUND,
  cursor: null,
});

/** The first customers that a search finds among the demo's, the real ones, or with `null` all. */
export function useCustomerSearch(demo: boolean | null, search: string) {
  const query = useCommand('customer_page', customerSearch(demo, search), { keepPrevious: true });
  // The answer to the last search stands in until this one's is there.
  const fits = (it: ListedCustomer) => matches(plainName(wordsOf(it)), search);
  return {
    found: query.data?.rows.filter(fits) ?? [],
    isComplete: query.isSuccess && !query.isPlaceholderData,
    /** How many there are without the search. */
    stored: query.data?.stored ?? 0,
  };
}

const wordsOf = (it: ListedCustomer) => `${it.name} ${it.number} ${it.adobe_id ?? ''}`;

/** A stored customer: `null` once they are removed, and `undefined` while that is not known. */
export function useCustomer(id: CustomerId | null) {
  return useCommand('customer_summary', id === null ? null : { id }).data;
}

export const plainName = (name: string) => name.trim().replace(/\s+/g, ' ').toLowerCase();

/** The Adobe ID of a customer who shares their name with another, and nothing for the rest. */
export const namesakeId = (customer: ListedCustomer) =>
  customer.has_namesake ? (customer.adobe_id ?? 'No Adobe ID') : undefined;
