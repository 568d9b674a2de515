import type { Way } from '@/ipc';
import { formatMoney } from '@/locale';
import styles from './CostChart.module.css';

const YEARS = ['1 year', '2 years', '3 years'];

interface Props {
  way: Way;
  /** Nothing where the quote as asked has no price. */
  asked: Way | undefined;
  currency: string;
}

/** A way's cost adding up year by year, beside that of the quote as asked. */
export function CostChart({ way, asked, currency }: Props) {
  const most = Math.max(...[...way.running, ...(asked?.running ?? [])].map(Number)) || 1;
  const height = (cost: string | undefined) => ({ height: `${(100 * Number(cost)) / most}%` });
  return (
    <figure className={styles.chart}>
      <figcaption>
        <span className={styles.title}>Your cost, adding up</span>
        {asked && <span className={styles.askedKey}>As asked</span>}
        <span className={styles.wayKey}>This way</span>
      </figcaption>
      <ol>
        {way.running.map((cost, year) => (
          <li key={year}>
            <div aria-hidden className={styles.bars}>
              {asked && <span className={styles.asked} style={height(asked.running[year])} />}
              <span className={styles.way} style={height(cost)} />
            </div>
            <span className={styles.year}>{YEARS[year]}</span>
            <span>{formatMoney(cost, currency)}</span>
            {way.running_difference && (
              <span className={styles.difference}>
                {formatMoney(way.running_difference[year], currency, { signed: true })}
              </span>
            )}
          </li>
        ))}
      </ol>
    </figure>
  );
}
