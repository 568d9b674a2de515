import { useCommand, type QuoteState } from '@/ipc';

/** One more than a list of choices shows, so that it knows when to ask for a search. */
const MOST_FOUND = 101;

export const UNDECIDED: QuoteState[] = ['open', 'sent', 'expired'];

/** The latest quotes in these states that a search finds. */
export function useQuoteSearch(states: QuoteState[], search: string) {
  const query = { search, states, owner: null, from: null, to: null };
  return useCommand('quote_page', { query, start: 0, count: MOST_FOUND }, { keepPrevious: true });
}
