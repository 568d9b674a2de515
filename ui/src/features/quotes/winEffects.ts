import type { QuoteView, WinPreview } from '@/ipc';
import { formatCount, formatDate, formatMoney, formatNumber } from '@/locale';
import { isLate } from './terms';

/** What a win does besides changing the number of seats, in a sentence for each thing. */
export function winEffects(view: QuoteView, preview: WinPreview): string[] {
  return [upgrade(view), renewal(view, preview), commitment(view), ...highGrowth(view)].filter(
    (sentence) => sentence !== undefined,
  );
}

function upgrade({ quote: { lines, currency } }: QuoteView) {
  const [charge, credit] = lines;
  if (!charge || !credit?.credit) return;
  const seats = formatCount(charge.quantity ?? 0, 'seat');
  const next = formatMoney(charge.next_year, charge.currency ?? currency);
  return `The upgrade moves ${seats} from ${credit.product} to ${charge.product}, at ${next} next year. The anniversary stays.`;
}

function renewal(view: QuoteView, { leaves_rest }: WinPreview) {
  const { period, early } = view.quote;
  if (!period) return;
  const [from, next] = [formatDate(period.from), formatDate(period.anniversary)];
  if (leaves_rest)
    return `These seats are renewed early, and the anniversary moves to ${next}. The others are still due on ${from}.`;
  if (early)
    return `The renewal is recorded as early, for the term from ${from}. The next one is on ${next}.`;
  if (isLate(view))
    return `The renewal is late. Its term still runs from ${from}, and the next one is on ${next}.`;
  if (period.days > period.year_days)
    return `The term is longer than a year: the next renewal is on ${next}.`;
}

function commitment({ draft, quote: { commitment, locked_prices } }: QuoteView) {
  if (!commitment) return;
  const { licences, start, end } = commitment;
  const minimum = licences === null ? '' : ` to at least ${formatCount(licences, 'licence')}`;
  const kept = locked_prices.length > 0 ? ' Its locked prices are kept with the customer.' : '';
  const asked = draft.commit === null ? '' : ' The customer has to accept it at Adobe.';
  return `A commitment${minimum} is recorded, from ${formatDate(start)} to ${formatDate(end)}.${kept}${asked}`;
}

function highGrowth({ draft, quote }: QuoteView) {
  return draft.lines.flatMap(({ number, high_growth }) => {
    const name = quote.lines.find((line) => line.number === number)?.product;
    return high_growth === null
      ? []
      : `${name} takes the high-growth offer, and renews with at least ${formatNumber(high_growth)} seats.`;
  });
}
