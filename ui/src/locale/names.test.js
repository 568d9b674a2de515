import { expect, test } from 'vitest';
import { setLocale } from './current';
import { localise } from './sentences';

const NAMES = ['at 2027-02-01 v2.75.csv', 'Prices 2027-02-01 (2.75% up).xlsx', 'Feb 2.75 EUR.ods'];

test.each(['de-DE', 'fr-FR', 'en-US', 'ja-JP'])('in %s, a name stays as it is', (locale) => {
  setLocale(locale);
  for (const name of NAMES) {
    for (const sentence of [
      `Opened “${name}”: 3 offers.`,
      `“${name.replace(/\.\w+$/, '')}” lacks 1 row.`,
      `${name}: The file is empty.`,
      `C:\\Lists 2027-01-01 old\\${name}: The file is empty.`,
      `Repriced from ${name}.`,
    ]) {
      expect(localise(sentence)).toBe(sentence);
    }
  }
});

test('what stands beside a name still follows the locale', () => {
  setLocale('de-DE');
  expect(localise('“at 2027-02-01” ends on 2027-02-28, at 2.75 EUR.')).toBe(
    '“at 2027-02-01” ends on 28.02.2027, at 2,75 EUR.',
  );
  expect(localise('at 2027-02-01 v2.csv: The anniversary 2029-02-28 is far.')).toBe(
    'at 2027-02-01 v2.csv: The anniversary 28.02.2029 is far.',
  );
});
