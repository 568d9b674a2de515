import type { ImportChoices } from '@/ipc';

export const NO_CHOICES: ImportChoices = {
  sheets: [],
  header_row: null,
  columns: {},
  decimal_mark: null,
  date_order: null,
  price_per: null,
};

export interface ChoicesProps {
  choices: ImportChoices;
  onChange: (choices: ImportChoices) => void;
}

/** Gives a field its column, and takes that column from any field that the user gave it before. */
export function withColumn(
  choices: ImportChoices,
  field: string,
  column: string | null,
): ImportChoices {
  const others = Object.entries(choices.columns).filter(([, held]) => !column || held !== column);
  return { ...choices, columns: { ...Object.fromEntries(others), [field]: column } };
}

/** Other sheets have other columns, and perhaps another period, so those are found afresh. */
export function withSheets(choices: ImportChoices, sheets: string[]): ImportChoices {
  return { ...choices, sheets, header_row: null, columns: {}, price_per: null };
}

export const DECIMAL_MARKS = [
  { value: 'point', label: '1,234.56' },
  { value: 'comma', label: '1.234,56' },
] as const;

export const DATE_ORDERS = [
  { value: 'day-first', label: 'Day first' },
  { value: 'month-first', label: 'Month first' },
] as const;

export const PRICE_PERIODS = [
  { value: 'year', label: 'Per year' },
  { value: 'month', label: 'Per month' },
] as const;
