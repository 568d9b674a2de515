import type { CurrencyTotals, Quote } from '@/ipc';
import { formatMoney, formatPercent } from '@/locale';
import styles from './Totals.module.css';

/** A row of sums for each currency. Amounts in different ones are never added. */
export function Totals({ quote }: { quote: Quote }) {
  const all = [quote, ...quote.other_totals];
  const used = all.filter(
    (sums) =>
      sums !== quote ||
      all.length === 1 ||
      quote.own_lines.length > 0 ||
      quote.lines.some((line) => !line.currency),
  );
  return (
    <section aria-label="Totals" className={styles.totals}>
      {used.map((sums) => (
        <Sums
          key={sums.currency}
          sums={sums}
          named={all.length > 1}
          committed={quote.commitment !== null}
        />
      ))}
    </section>
  );
}

interface SumsProps {
  sums: CurrencyTotals;
  /** Says which currency it is in. */
  named: boolean;
  committed: boolean;
}

/** On the left the reseller's own figures, on the right what the customer sees. */
function Sums({ sums: { totals, currency, three_years }, named, committed }: SumsProps) {
  const money = (amount: string | null) => formatMoney(amount, currency);
  const differs = totals.local_cost !== null && totals.local_cost !== totals.cost;
  return (
    <div className={styles.sums}>
      <dl>
        <Figure label={totals.local_cost ? 'Cost by Adobe' : 'Cost'} value={money(totals.cost)} />
        {differs && <Figure label="By Pricedesk" value={money(totals.local_cost)} />}
        <Figure label="Profit" value={money(totals.profit)} />
        <Figure label="Markup" value={formatPercent(totals.markup)} />
        <Figure
          label={totals.partial_margin ? 'Margin, in part' : 'Margin'}
          value={formatPercent(totals.margin)}
        />
      </dl>
      <dl>
        {committed && three_years ? (
          <Figure label="Three years" value={money(three_years.customer)} />
        ) : (
          totals.next_year && <Figure label="Next year" value={money(totals.next_year)} />
        )}
        {totals.saving && <Figure label="Customer saves" value={money(totals.saving)} />}
        {totals.tax && <Figure label="Before tax" value={money(totals.customer)} />}
        <Figure
          label={named ? `Customer pays in ${currency}` : 'Customer pays'}
          value={money(totals.total)}
          className={styles.total}
        />
      </dl>
    </div>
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
