import type { Quote } from '@/ipc';
import { formatMoney, formatPercent } from '@/locale';
import styles from './Totals.module.css';

/** The sums: on the left the reseller's own, on the right what the customer sees. */
export function Totals({ quote: { totals, currency } }: { quote: Quote }) {
  const money = (amount: string | null) => formatMoney(amount, currency);
  const differs = totals.local_cost !== null && totals.local_cost !== totals.cost;
  return (
    <section aria-label="Totals" className={styles.totals}>
      <dl>
        <Figure label={totals.local_cost ? 'Cost by Adobe' : 'Cost'} value={money(totals.cost)} />
        {differs && <Figure label="By Pricedesk" value={money(totals.local_cost)} />}
        <Figure label="Profit" value={money(totals.profit)} />
        <Figure label="Markup" value={formatPercent(totals.markup)} />
        <Figure label="Margin" value={formatPercent(totals.margin)} />
      </dl>
      <dl>
        {totals.next_year && <Figure label="Next year" value={money(totals.next_year)} />}
        {totals.saving && <Figure label="Customer saves" value={money(totals.saving)} />}
        {totals.tax && <Figure label="Before tax" value={money(totals.customer)} />}
        <Figure label="Customer pays" value={money(totals.total)} className={styles.total} />
      </dl>
    </section>
  );
}

function Figure({ label, value, className }: { label: string; value: string; className?: string }) {
  return (
    <div className={className}>
      <dt>{label}</dt>
      <dd>{value}</dd>
    </div>
  );
}
