import { numberFormat } from './current';

/** What stands where a figure is unknown. Never a zero. */
export const BLANK = '–';

export type Parsed = { value: string; error?: undefined } | { value?: undefined; error: string };

type Figure = string | null | undefined;

/** Formats the decimal string itself, with all its places, so that no float ever rounds it. */
function format(value: Figure, options: Intl.NumberFormatOptions, leastPlaces = 0): string {
  if (value == null || value === '') return BLANK;
  const places = Math.min(20, Math.max(leastPlaces, value.split('.')[1]?.length ?? 0));
  return numberFormat({
    ...options,
    minimumFractionDigits: places,
    maximumFractionDigits: places,
  }).format(value as Intl.StringNumericLiteral);
}

function sign(signed?: boolean): Intl.NumberFormatOptions {
  return signed ? { signDisplay: 'exceptZero' } : {};
}

/** `1234.50` as `1,234.50`, or with a currency as `€1,234.50`. */
export function formatMoney(
  value: Figure,
  currency?: string | null,
  options: { signed?: boolean } = {},
): string {
  if (!currency || !/^[A-Za-z]{3}$/.test(currency)) return format(value, sign(options.signed));
  const style = { style: 'currency', currency } as const;
  const places = numberFormat(style).resolvedOptions().minimumFractionDigits;
  return format(value, { ...style, ...sign(options.signed) }, places);
}

/** `12345.60` as `12.3K`, where a chart has no room for more. */
export function formatShort(value: string): string {
  const options = { notation: 'compact', maximumSignificantDigits: 3 } as const;
  return numberFormat(options).format(value as Intl.StringNumericLiteral);
}

/** `16.67` as `16.67%`. */
export function formatPercent(value: Figure, options: { signed?: boolean } = {}): string {
  return format(value, { style: 'unit', unit: 'percent', ...sign(options.signed) });
}

/** A count, or a decimal string such as an exchange rate. */
export function formatNumber(value: Figure | number): string {
  return format(value == null ? value : String(value), {});
}

/** `1 row`, `1,200 rows`. */
export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

/** The locale's mark between whole and fraction. */
export function decimalMark(): string {
  const parts = numberFormat({}).formatToParts(1.5);
  return parts.find((part) => part.type === 'decimal')?.value ?? '.';
}

/** A decimal string as the user would type it. */
export function decimalForInput(value: string): string {
  return value.replace('.', decimalMark());
}

/** Digits in threes, or in the Indian way, set off by one kind of separator. */
const GROUPED = /^[1-9]\d{0,2}([., '’])(?:\d{2,3}\1)*\d{3}$/;

/** Reads a typed number into a plain decimal string, without its unit. What could be two numbers is refused. */
export function parseDecimal(typed: string): Parsed {
  const mark = decimalMark();
  const text = typed
    .replace(/^\s*\p{Sc}|[%\p{Sc}]\s*$/gu, '')
    .trim()
    .replace(/\s/g, ' ')
    .replace('−', '-');
  const minus = text.startsWith('-') ? '-' : '';
  const body = text.replace(/^[-+]/, '');

  const lone = /^([1-9]\d{0,2})([.,])(\d{3})$/.exec(body);
  if (lone && lone[2] !== mark) {
    const [, whole, , rest] = lone;
    return {
      error: `${body} can be read two ways. Type ${whole}${rest} or ${whole}${mark}${rest}.`,
    };
  }

  const split = /^(.*)([.,])(\d*)$/.exec(body);
  const hasFraction = split && !split[1]?.includes(split[2] ?? '');
  const whole = hasFraction ? (split[1] ?? '') : body;
  const fraction = hasFraction ? (split[3] ?? '') : '';
  if (!(/^\d*$/.test(whole) || GROUPED.test(whole)) || whole + fraction === '') {
    return { error: `Type a number, such as 12${mark}5.` };
  }
  const digits = whole.replace(/\D/g, '').replace(/^0+/, '') || '0';
  return { value: `${minus}${digits}${fraction && `.${fraction}`}` };
}
