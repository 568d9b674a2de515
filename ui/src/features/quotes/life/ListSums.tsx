import { Text } from '@/components';
import type { QuoteListing } from '@/ipc';
import { formatCount, formatMoney, formatNumber } from '@/locale';
import styles from './life.module.css';

/** What the listed quotes come to, in each currency by itself. */
export function ListSums({ listing: { quotes, sums, unpriced } }: { listing: QuoteListing }) {
  const counted = quotes.filter(({ state }) => state !== 'superseded');
  if (counted.length === 0) return null;
  return (
    <div role="group" aria-label="Sums" className={styles.sums}>
      <Text tone="muted">
        {formatCount(counted.length, 'quote')}
        {unpriced > 0 && `, ${formatNumber(unpriced)} without a price`}.
        {counted.some(({ options }) => options > 1) &&
          ' Of several options, the chosen or first one counts.'}
      </Text>
      {sums.length > 0 && <Text tone="muted">Before tax</Text>}
      {sums.map(({ currency, demo, customer }) => (
        <Text strong key={`${currency} ${demo}`}>
          {formatMoney(customer, currency)}
          {demo && ' (demo)'}
        </Text>
      ))}
    </div>
  );
}
