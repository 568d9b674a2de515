import type { AccountsSettings, TaxCase } from '@/ipc';
import { formatNumber } from '@/locale';

// "19" and "19.0" are the same rate.
const keyOf = ({ kind, rate }: TaxCase) => (rate === null ? kind : String(Number(rate)));

export function taxLabel({ kind, rate }: TaxCase): string {
  if (rate !== null) return `Tax type for ${formatNumber(rate)}%`;
  return kind === 'reverse-charge' ? 'Tax type for reverse charge' : 'Tax type without tax';
}

export function taxType(accounts: AccountsSettings, wanted: TaxCase): string {
  return accounts.tax_types.find((type) => keyOf(type.case) === keyOf(wanted))?.name ?? '';
}

export function withTaxType(accounts: AccountsSettings, named: TaxCase, name: string) {
  const others = accounts.tax_types.filter((type) => keyOf(type.case) !== keyOf(named));
  return { tax_types: [...others, { case: named, name }] };
}

/** Whether Xero's layout has all the names that it needs for these ways of taxing. */
export function isFitForXero(accounts: AccountsSettings, cases: TaxCase[]): boolean {
  const names = [accounts.account_code, ...cases.map((it) => taxType(accounts, it))];
  return names.every((name) => name.trim() !== '');
}
