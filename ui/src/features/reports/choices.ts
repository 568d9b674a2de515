import { createStore } from '@/components';
import { daysOf, type Period } from '@/features/quotes/life/periods';
import { environment, type EarningsOrder, type Grouping, type ReportSpan } from '@/ipc';

export interface Choices {
  view: 'earnings' | 'renewals' | 'forecast' | 'risk';
  period: Period;
  /** The days of the period "own". */
  typed: { from: string | null; to: string | null };
  by: Grouping;
  order: EarningsOrder;
  /** Nothing for that of the most sales. */
  currency: string | null;
  /** Nothing for the latest list. */
  list: number | null;
}

/** Kept while the program runs, so that a look at a customer does not lose the report. */
export const choices = createStore<Choices>({
  view: 'earnings',
  period: 'quarter',
  typed: { from: null, to: null },
  by: 'customer',
  order: 'most-profit',
  currency: null,
  list: null,
});

export function choose(changes: Partial<Choices>): void {
  choices.set({ ...choices.get(), ...changes });
}

export function daysChosen({ period, typed }: Choices): Choices['typed'] {
  return period === 'own' ? typed : daysOf(period, environment().today);
}

/** A day that is left empty leaves that end of the period open. */
export function spanOf(chosen: Choices): ReportSpan {
  const { from, to } = daysChosen(chosen);
  return { from: from ?? '2000-01-01', to: to ?? '2999-12-31' };
}

/** The sums in the chosen currency, or else in the first. */
export function inCurrency<T extends { currency: string }>(sums: T[], currency: string | null) {
  return sums.find((sum) => sum.currency === currency) ?? sums[0];
}
