import { Text } from '@/components';
import type { QuotePage } from '@/ipc';
import { formatCount, formatMoney, formatNumber } from '@/locale';
import styles from './life.module.css';

/** What the listed quotes come to, in each currency by itself. */
export function ListSums({
  listing: { quotes, has_options, sums, unpriced },
}: {
  listing: QuotePage;
}) {
  if (quotes === 0) return null;
  return (
    <div role="group" aria-label="Sums" className={styles.sums}>
      <Text tone="muted">
        {formatCount(quotes, 'quote')}
        {unpriced > 0 && `, ${formatNumber(unpriced)} without a price`}.
        {has_options && ' Of several options, the chosen or first one counts.'}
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
