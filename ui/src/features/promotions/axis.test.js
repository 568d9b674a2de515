import { expect, test } from 'vitest';
import { timeAxis } from './axis';

test('a last day reaches to its own end', () => {
  // February to April 2026 have 28 + 31 + 30 days.
  const axis = timeAxis(['2026-03-01', '2026-03-31'], '2026-03-16', 6);
  expect(axis.start('2026-03-01')).toBeCloseTo(2800 / 89);
  expect(axis.end('2026-03-31')).toBeCloseTo(5900 / 89);
  expect(axis.ticks.map((tick) => tick.month)).toEqual(['2026-02', '2026-03', '2026-04']);
});

test('distant dates run past the edges, and the ticks thin out', () => {
  const axis = timeAxis(['2000-01-01', '9999-12-31'], '2026-03-16', 4);
  expect([axis.start('2000-01-01'), axis.end('9999-12-31')]).toEqual([0, 100]);
  expect(axis.ticks.map((tick) => tick.month)).toEqual(['2026-01', '2027-01', '2028-01']);
});
