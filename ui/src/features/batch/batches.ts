import { createStore, toast } from '@/components';
import { call, setPreference, usePreference, type BatchId, type Skipped } from '@/ipc';
import { formatCount, worded } from '@/locale';
import { navigate } from '@/shell';

const LAST_REVIEW = 'last-review';
const UNTICKED = 'last-review-unticked';

/** Whom the last review's batch left out. It is not kept over a restart, as the causes go out of date. */
export const leftOut = createStore<Skipped[]>([]);

/** The quotes that are held back from the last review's files. */
export const useUnticked = () => usePreference<number[]>(UNTICKED, []);

/** The quotes that were last reviewed together. */
export const useLastReview = () => usePreference<number[]>(LAST_REVIEW, [])[0];

/** Shows these quotes in one table, below whatever their batch left out. */
export function openReview(quotes: number[], skipped: Skipped[] = []): void {
  setPreference(LAST_REVIEW, quotes);
  setPreference(UNTICKED, []);
  leftOut.set(skipped);
  navigate('quotes', { review: true });
}

/** Lets a quote that was made by itself take the place of a row that was left out. */
export function useJoinReview() {
  const quotes = useLastReview();
  return (row: Skipped, quote: number) => {
    setPreference(LAST_REVIEW, [...quotes, quote]);
    leftOut.set(leftOut.get().filter((other) => other !== row));
  };
}

/** Names the first quote that stayed as it was, and counts the others. */
export function describeSkipped([first, ...others]: Skipped[]): string {
  if (!first) return '';
  const more = ` Also left: ${formatCount(others.length, 'other quote')}.`;
  return `${first.name}: ${worded(first.cause)}${others.length > 0 ? more : ''}`;
}

/** Says what a batch did, with one Undo for all of it. */
export function announce(news: string, batch: BatchId): void {
  async function undo() {
    const { undone, kept } = await call('undo_batch', { batch });
    if (kept.length === 0) return;
    if (undone === 0) throw new Error(`Nothing was undone. ${describeSkipped(kept)}`);
    toast(describeSkipped(kept), { tone: 'warning' });
  }
  toast(news, { undo });
}
