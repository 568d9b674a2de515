import { expect, test } from 'vitest';
import { setLocale } from './current';
import { worded } from './messages';

const say = (kind, text) => worded({ message: 'plain', parts: [{ kind, text }] });

test.each([
  ['amount', '1234.50', '1.234,50', '1,234.50'],
  ['amount', '-0.945205479', '-0,945205479', '-0.945205479'],
  ['percent', '12.5', '12,5\u00a0%', '12.5%'],
  ['number', '0.925', '0,925', '0.925'],
  ['count', '10000', '10.000', '10,000'],
  ['date', '2027-02-28', '28.02.2027', 'Feb 28, 2027'],
  ['month', '2026-12', 'Dezember 2026', 'December 2026'],
])('the %s %s follows the locale', (kind, text, german, american) => {
  setLocale('de-DE');
  expect(say(kind, text)).toBe(german);
  setLocale('en-US');
  expect(say(kind, text)).toBe(american);
});

test.each(['de-DE', 'fr-FR', 'en-US', 'ja-JP'])('in %s, a name stays as it is', (locale) => {
  setLocale(locale);
  for (const name of ['2027-02-01', '2.75', 'Prices 2027-02-01 (2.75% up).xlsx', 'A --b']) {
    expect(say('name', name)).toBe(name);
  }
});

test('a message without parts stands as it is', () => {
  setLocale('de-DE');
  const message = 'It ended on 2026-03-04, at 2.75 EUR.';
  expect(worded({ message })).toBe(message);
  expect(worded({ message, parts: [] })).toBe(message);
});
