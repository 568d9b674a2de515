export const PERIODS = [
  { value: 'any', label: 'Any time' },
  { value: 'month', label: 'This month' },
  { value: 'last-month', label: 'Last month' },
  { value: 'quarter', label: 'This quarter' },
  { value: 'last-quarter', label: 'Last quarter' },
  { value: 'year', label: 'This year' },
  { value: 'last-year', label: 'Last year' },
  { value: 'own', label: 'Between…' },
] as const;

export type Period = (typeof PERIODS)[number]['value'];

/** The first and the last day of a period. Both are open where the user is to type them. */
export function daysOf(period: Period, today: string): { from: string | null; to: string | null } {
  const [year, month] = [Number(today.slice(0, 4)), Number(today.slice(5, 7)) - 1];
  const day = (month: number, day: number) =>
    new Date(Date.UTC(year, month, day)).toISOString().slice(0, 10);
  // Day 0 of a month is the last of the month before.
  const months = (first: number, count: number) => ({
    from: day(first, 1),
    to: day(first + count, 0),
  });
  switch (period) {
    case 'month':
      return months(month, 1);
    case 'last-month':
      return months(month - 1, 1);
    case 'quarter':
      return months(month - (month % 3), 3);
    case 'last-quarter':
      return months(month - (month % 3) - 3, 3);
    case 'year':
      return months(0, 12);
    case 'last-year':
      return months(-12, 12);
    default:
      return { from: null, to: null };
  }
}
