import { expect, test } from 'vitest';
import { setLocale } from './current';
import { formatMoney } from './numbers';
import { localise } from './sentences';

test('dates in a sentence follow the locale, but not those in a name', () => {
  setLocale('de-DE');
  expect(localise('It ended on 2026-03-04. See list-2026-03-04.csv or 2026-03-04.csv')).toBe(
    'It ended on 04.03.2026. See list-2026-03-04.csv or 2026-03-04.csv',
  );
});

test.each([
  ['12.5% markup on Captivate 2019.5', '12,5% markup on Captivate 2019.5'],
  ['1 USD = 0.925 EUR', '1 USD = 0,925 EUR'],
  ['SAVE_2.5: 20.00 EUR off', 'SAVE_2.5: 20,00 EUR off'],
  ['10 × 90 days × 0.945205479 a day', '10 × 90 days × 0,945205479 a day'],
  ['Repriced from prices 2026.12. 1.200 lines moved.', null],
  ['“1.5 EUR x” is not a price.', null],
])('in German, figures follow the locale and names do not: %s', (sentence, german) => {
  setLocale('de-DE');
  expect(localise(sentence)).toBe(german ?? sentence);
});

test('an amount that is in the locale already keeps its thousands', () => {
  setLocale('de-DE');
  expect(localise(formatMoney('1200', 'ISK'))).toBe('1.200\u00a0ISK');
});
