import { toast } from '@/components';
import { call, setPreference, usePreference, type BatchId, type Skipped } from '@/ipc';
import { formatCount, worded } from '@/locale';
import { navigate } from '@/shell';

const LAST_REVIEW = 'last-review';

/** The quotes that were last reviewed together. */
export const useLastReview = () => usePreference<number[]>(LAST_REVIEW, [])[0];

/** Shows these quotes in one table, below whatever their batch left out. */
export function openReview(quotes: number[], skipped: Skipped[] = []): void {
  setPreference(LAST_REVIEW, quotes);
  navigate('quotes', { review: true, skipped });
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
