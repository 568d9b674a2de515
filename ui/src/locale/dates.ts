import { cached, dateFormat } from './current';
import { BLANK, type Parsed } from './numbers';

/** A civil date at midnight UTC, or `null` if the calendar has no such day. */
function civil(iso: string): Date | null {
  const date = new Date(`${iso}T00:00:00Z`);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(iso) ? date : null;
}

function format(iso: string, options: Intl.DateTimeFormatOptions): string | undefined {
  const date = civil(iso);
  return date ? dateFormat({ ...options, timeZone: 'UTC' }).format(date) : undefined;
}

/** `2026-03-09` as `Mar 9, 2026`. A timestamp gives its date as written. */
export function formatDate(iso: string | null | undefined): string {
  return iso ? (format(iso.slice(0, 10), { dateStyle: 'medium' }) ?? iso) : BLANK;
}

/** `2026-03` or `202603` as `March 2026`. */
export function formatMonth(month: string | null | undefined, width: 'long' | 'short' = 'long') {
  if (!month) return BLANK;
  const first = month.replace(/^(\d{4})-?(\d{2}).*/, '$1-$2-01');
  return format(first, { year: 'numeric', month: width }) ?? month;
}

/** `2026-03` as `Mar`. */
export function formatMonthName(month: string): string {
  return format(`${month}-01`, { month: 'short' }) ?? month;
}

/** An instant, in the computer's time zone. */
export function formatDateTime(timestamp: string): string {
  const instant = new Date(timestamp);
  if (Number.isNaN(instant.getTime())) return timestamp;
  return dateFormat({ dateStyle: 'medium', timeStyle: 'short' }).format(instant);
}

/** How far a date is from `today`: `yesterday`, `in 12 days`, `3 months ago`. */
export function formatAge(iso: string, today: string): string {
  const [then, now] = [civil(iso.slice(0, 10)), civil(today)];
  if (!then || !now) return iso;
  // Words stay English, like the sentences around them.
  const relative = cached('relative', () => new Intl.RelativeTimeFormat('en', { numeric: 'auto' }));
  const days = (then.getTime() - now.getTime()) / 86_400_000;
  if (Math.abs(days) < 100) return relative.format(days, 'day');
  if (Math.abs(days) < 730) return relative.format(Math.trunc(days / 30.4), 'month');
  return relative.format(Math.trunc(days / 365), 'year');
}

const NUMERIC = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
const LETTERS: Record<string, string> = { year: 'yyyy', month: 'mm', day: 'dd' };

/** A date as the user would type it. */
export function dateForInput(iso: string): string {
  return format(iso, NUMERIC) ?? iso;
}

/** The locale's way to write a date, such as `dd.mm.yyyy`. */
export function datePattern(): string {
  const parts = dateFormat(NUMERIC).formatToParts(0);
  return parts.map((part) => LETTERS[part.type] ?? part.value).join('');
}

/** Reads a date typed in the locale's order, or year first, into an ISO date. */
export function parseDate(typed: string): Parsed {
  const parts = /^(\d+)\D+(\d+)\D+(\d+)\D*$/.exec(typed.trim())?.slice(1) ?? [];
  const order: string[] =
    parts[0]?.length === 4 ? ['yyyy', 'mm', 'dd'] : (datePattern().match(/yyyy|mm|dd/g) ?? []);
  const part = (letters: string) => parts[order.indexOf(letters)] ?? '';
  // Two digits that come last are a year of this century.
  const short = order.at(-1) === 'yyyy' && part('yyyy').length === 2;
  const year = short ? `20${part('yyyy')}` : part('yyyy');
  if (year.length !== 4) return { error: `Type the date as ${datePattern()}.` };
  const value = `${year}-${part('mm').padStart(2, '0')}-${part('dd').padStart(2, '0')}`;
  return civil(value) ? { value } : { error: `There is no such day. Use ${datePattern()}.` };
}
