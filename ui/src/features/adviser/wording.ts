import type { Advice, ChosenWay, Way } from '@/ipc';
import { worded } from '@/locale';

/** What a way does differently. */
export function phrases(way: Way): string[] {
  return way.asked ? ['As asked'] : way.changes.map(worded);
}

export function wayName(way: Way): string {
  return phrases(way).join(' · ');
}

/** What the back end needs to make a way the quote. */
export function chosenWay({ draft: asked }: Advice, way: Way): ChosenWay {
  return { list: way.list, asked, draft: way.draft, cost: way.three_years.cost };
}
