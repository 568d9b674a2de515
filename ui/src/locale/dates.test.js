import { expect, test } from 'vitest';
import { setLocale } from './current';
import { dateForInput, formatAge, formatDate, formatMonth, parseDate } from './dates';

test.each([
  ['en-US', '3/4/2026', '2026-03-04'],
  ['de-DE', '4.3.26', '2026-03-04'],
  ['en-GB', '3/4/2026', '2026-04-03'],
  ['de-DE', '29.02.2028', '2028-02-29'],
  ['de-DE', '2026-03-04', '2026-03-04'],
])('in %s the typed date %s is %s', (locale, typed, value) => {
  setLocale(locale);
  expect(parseDate(typed)).toEqual({ value });
});

test.each(['13/4/2026', '2/29/2026', '3/4/202', '3/4', 'soon'])(
  '%s is no date in en-US',
  (typed) => {
    setLocale('en-US');
    expect(parseDate(typed).error).toContain('mm/dd/yyyy');
  },
);

test.each(['en-US', 'de-DE', 'hu-HU', 'ko-KR', 'ja-JP', 'th-TH', 'bg-BG'])(
  'in %s a date reads back from its box',
  (locale) => {
    setLocale(locale);
    expect(parseDate(dateForInput('2026-03-04'))).toEqual({ value: '2026-03-04' });
  },
);

test('a timestamp shows its date as written, whatever the time zone', () => {
  setLocale('en-US');
  expect(formatDate('2026-06-30T23:59:59Z')).toBe('Jun 30, 2026');
});

test('a month is named, however it is written', () => {
  setLocale('en-US');
  expect([formatMonth('2026-03'), formatMonth('202603')]).toEqual(['March 2026', 'March 2026']);
});

test.each([
  ['2026-03-16', 'today'],
  ['2026-03-15', 'yesterday'],
  ['2026-03-28', 'in 12 days'],
  ['2025-09-10', '6 months ago'],
  ['2020-07-01', '5 years ago'],
])('seen from 2026-03-16, %s is %s', (date, age) => {
  expect(formatAge(date, '2026-03-16')).toBe(age);
});
