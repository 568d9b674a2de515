import type { Tone } from '@/components';
import type { ListedPromotion, Phase, Promotion } from '@/ipc';
import { countryName, formatAge, formatMoney, formatPercent, segmentName } from '@/locale';

export const PHASES: Record<Phase, { label: string; tone: Tone }> = {
  live: { label: 'Live', tone: 'success' },
  upcoming: { label: 'Upcoming', tone: 'accent' },
  locked: { label: 'Holders only', tone: 'neutral' },
  expired: { label: 'Expired', tone: 'neutral' },
};

/** The demo's promotions have no id, and a code can be stored once for each country. */
export const keyOf = ({ id, terms }: ListedPromotion) => id ?? terms.code;

export interface Market {
  country: string | null;
  currency: string | undefined;
}

/** `10% off`, or the fixed amount that comes nearest to the buyer's market. */
export function describeOutcome(
  { outcome, category }: Promotion,
  { country, currency }: Market,
): string {
  if (category === 'deal-registration') return 'Deal registration';
  if (outcome.kind === 'unsupported') return 'No price change';
  if (outcome.kind === 'percentage') return `${formatPercent(outcome.percent)} off`;
  const inCurrency = outcome.values.filter((value) => value.currency === currency);
  const value =
    inCurrency.find((it) => it.country === country) ?? inCurrency[0] ?? outcome.values[0];
  const amount = formatMoney(value?.amount, value?.currency);
  return outcome.kind === 'fixed-price' ? `Fixed at ${amount}` : `${amount} off`;
}

/** Each fixed amount with the countries that have it: `$40.00 (US, CA) · €38.00 (DE)`. */
export function describeAmounts({ outcome }: Promotion): string {
  const countries = new Map<string, string[]>();
  for (const { amount, currency, country } of 'values' in outcome ? outcome.values : []) {
    const shown = formatMoney(amount, currency);
    countries.set(shown, [...(countries.get(shown) ?? []), country]);
  }
  return [...countries].map(([amount, codes]) => `${amount} (${codes.join(', ')})`).join(' · ');
}

/** The next date that matters: `ends in 12 days`. */
export function describeTiming({ phase, terms }: ListedPromotion, today: string): string {
  const [verb, date] = {
    upcoming: ['starts', terms.start],
    live: ['ends', terms.end],
    locked: ['lock ends', terms.lock_end],
    expired: ['ended', terms.end],
  }[phase];
  return date ? `${verb} ${formatAge(date, today)}` : 'no end date';
}

/** The segment and the country that it is limited to, if any. */
export function describeMarket({ segment, country }: Promotion): string {
  return [segment && segmentName(segment), country && countryName(country)]
    .filter(Boolean)
    .join(', ');
}

export function describeBuyers({ category, lock_end }: Promotion): string {
  const who =
    category === 'intro'
      ? 'Customers who never owned the product'
      : category === 'closed'
        ? 'Only the customer that it was given to'
        : 'Any customer';
  return lock_end ? `${who}. Reusable for added seats and renewals` : `${who}, once`;
}

export function describeSource({ source, stored_at }: ListedPromotion, today: string): string {
  const how = {
    fetch: 'Fetched',
    lookup: 'Looked up',
    file: 'Opened from a file',
    typed: 'Typed in',
    demo: 'Part of the demo',
  }[source];
  // The stamp is in UTC, which can be a day ahead of Adobe's today.
  return stored_at ? `${how} ${formatAge(stored_at < today ? stored_at : today, today)}` : how;
}
