import { expect, test } from 'vitest';
import { countryCodes, countryName } from './countries';

test('the countries are the 249 of ISO 3166-1 and Kosovo, each named once', () => {
  expect(countryCodes()).toHaveLength(250);
  expect(new Set(countryCodes().map(countryName)).size).toBe(250);
});
