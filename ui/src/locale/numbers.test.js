import { describe, expect, test } from 'vitest';
import { setLocale } from './current';
import { decimalForInput, formatMoney, formatPercent, parseDecimal } from './numbers';

const plain = (text) => text.replace(/\s/g, ' ');

describe('an amount is shown', () => {
  test.each([
    ['en-US', '1234.50', null, '1,234.50'],
    ['de_DE.UTF-8', '1234.50', 'EUR', '1.234,50 €'],
    ['fr-FR', '-1234.50', null, '-1 234,50'],
    ['en-US', '1200', 'JPY', '¥1,200'],
    ['en-US', '20', 'USD', '$20.00'],
    ['en-US', '85.068', 'USD', '$85.068'],
    ['C', '1234.50', null, '1,234.50'],
  ])('in %s: %s %s as %s', (locale, amount, currency, shown) => {
    setLocale(locale);
    expect(plain(formatMoney(amount, currency))).toBe(shown);
  });

  test('with digits that a float would lose', () => {
    setLocale('en-US');
    expect(formatMoney('9007199254740993.01')).toBe('9,007,199,254,740,993.01');
  });

  test('as a dash when unknown, never as zero', () => {
    expect([formatMoney(null, 'EUR'), formatPercent(undefined)]).toEqual(['–', '–']);
  });

  test('as a percentage, with a sign when asked', () => {
    setLocale('de-DE');
    expect(plain(formatPercent('16.67', { signed: true }))).toBe('+16,67 %');
  });
});

describe('a typed number', () => {
  test.each([
    ['en-US', '1,234.56', '1234.56'],
    ['en-US', '1.234', '1.234'],
    ['en-US', '12,5', '12.5'],
    ['en-US', '1,234,567', '1234567'],
    ['en-US', '.5', '0.5'],
    ['en-US', ' −007.10 ', '-7.10'],
    ['en-IN', '12,34,567.5', '1234567.5'],
    ['de-DE', '1.234,56', '1234.56'],
    ['de-DE', '1,234', '1.234'],
    ['de-DE', '12.5', '12.5'],
    ['de-DE', '0.925', '0.925'],
    ['de-CH', '1’234.50', '1234.50'],
    ['fr-FR', '1\u202f234,5', '1234.5'],
    ['de-DE', '8,5 %', '8.5'],
    ['en-US', '$1,200.50', '1200.50'],
  ])('in %s: %s is %s', (locale, typed, value) => {
    setLocale(locale);
    expect(parseDecimal(typed)).toEqual({ value });
  });

  test.each([
    ['en-US', '1,234', '1,234 can be read two ways. Type 1234 or 1.234.'],
    ['de-DE', '1.234', '1.234 can be read two ways. Type 1234 or 1,234.'],
  ])('in %s: %s is not guessed at', (locale, typed, error) => {
    setLocale(locale);
    expect(parseDecimal(typed)).toEqual({ error });
  });

  test.each(['', '-', '.', 'abc', '1e3', '1.2.3', '1,23.4', '12 5', '1,,2', '--1', '1.234.5'])(
    '"%s" is refused',
    (typed) => {
      setLocale('en-US');
      expect(parseDecimal(typed)).toEqual({ error: 'Type a number, such as 12.5.' });
    },
  );

  test.each(['en-US', 'de-DE', 'de-CH', 'fr-FR', 'sv-SE', 'ja-JP', 'ar-EG'])(
    'in %s reads back what its box shows',
    (locale) => {
      setLocale(locale);
      for (const value of ['0', '1.234', '1234', '-12.50', '999.999', '1234567.89']) {
        expect(parseDecimal(decimalForInput(value))).toEqual({ value });
      }
    },
  );
});
