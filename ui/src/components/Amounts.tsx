import { formatMoney } from '@/locale';

interface AmountsProps {
  /** An amount, or `null` where it is not known, and its currency. */
  of: readonly (readonly [string | null, string])[];
}

/** A sum in one currency or in several, each on a line of its own. */
export function Amounts({ of }: AmountsProps) {
  return of.map(([amount, currency]) => (
    <div key={currency}>
      {amount === null && of.length > 1 && `${currency} `}
      {formatMoney(amount, currency)}
    </div>
  ));
}
