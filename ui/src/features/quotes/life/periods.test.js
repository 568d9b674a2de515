import { expect, test } from 'vitest';
import { daysOf } from './periods';

test.each([
  ['month', '2028-02-10', '2028-02-01', '2028-02-29'],
  ['last-month', '2027-01-31', '2026-12-01', '2026-12-31'],
  ['quarter', '2027-06-30', '2027-04-01', '2027-06-30'],
  ['last-quarter', '2027-03-31', '2026-10-01', '2026-12-31'],
  ['year', '2027-06-30', '2027-01-01', '2027-12-31'],
  ['last-year', '2027-01-01', '2026-01-01', '2026-12-31'],
])('%s on %s runs from %s to %s', (period, today, from, to) => {
  expect(daysOf(period, today)).toEqual({ from, to });
});
