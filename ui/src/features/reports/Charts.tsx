import { formatMoney, formatMonth, formatMonthName, formatShort } from '@/locale';
import { isZero } from './parts';
import styles from './Charts.module.css';

/** With more columns than this, only the years are named. */
const MOST_NAMED = 14;

/** Places bars between the lowest and the highest figure, so that a loss runs the other way from zero. */
function scale(figures: (string | null)[]) {
  const sizes = figures.map(Number);
  const [low, high] = [Math.min(0, ...sizes), Math.max(0, ...sizes)];
  const percent = (size: number) => `${(100 * size) / (high - low || 1)}%`;
  return (figure: string | null) => ({
    start: percent(Math.min(0, Number(figure)) - low),
    length: percent(Math.abs(Number(figure))),
  });
}

interface MonthChartProps {
  title: string;
  currency: string;
  /** The name of the part that is drawn inside the revenue. */
  part: string;
  months: { month: string; revenue: string; part: string | null }[];
}

export function MonthChart({ title, currency, part, months }: MonthChartProps) {
  const place = scale(months.flatMap((it) => [it.revenue, it.part]));
  const bar = (figure: string | null) => ({
    bottom: place(figure).start,
    height: place(figure).length,
  });
  const named = months.length <= MOST_NAMED;
  return (
    <figure aria-label={title} className={styles.chart}>
      <figcaption>
        <span className={styles.title}>{title}</span>
        <span className={styles.wholeKey}>Revenue</span>
        <span className={styles.partKey}>{part}</span>
      </figcaption>
      <ol className={styles.months}>
        {months.map((it, index) => {
          const words = `${formatMonth(it.month)}: revenue ${formatMoney(it.revenue, currency)}, ${part.toLowerCase()} ${formatMoney(it.part, currency)}`;
          const year = (it.month.endsWith('-01') || (named && index === 0)) && it.month.slice(0, 4);
          return (
            <li key={it.month} title={words}>
              <span className="visually-hidden">{words}</span>
              <div aria-hidden className={styles.column}>
                <span className={styles.axis} style={{ bottom: place(null).start }} />
                {!isZero(it.revenue) && (
                  <span className={styles.whole} style={bar(it.revenue)}>
                    {named && <small>{formatShort(it.revenue)}</small>}
                  </span>
                )}
                <span className={styles.part} style={bar(it.part)} />
              </div>
              <div aria-hidden className={styles.month}>
                {named && <div>{formatMonthName(it.month)}</div>}
                <small>{year}</small>
              </div>
            </li>
          );
        })}
      </ol>
    </figure>
  );
}

interface BarChartProps {
  title: string;
  /** `size` only sets the bar's length. */
  bars: { name: string; size: string | null; figure: string }[];
}

export function BarChart({ title, bars }: BarChartProps) {
  const place = scale(bars.map(({ size }) => size));
  return (
    <figure aria-label={title} className={styles.chart}>
      <figcaption>
        <span className={styles.title}>{title}</span>
      </figcaption>
      <ol className={styles.bars}>
        {bars.map(({ name, size, figure }, index) => (
          <li key={index}>
            <span title={name}>{name}</span>
            <span>{figure}</span>
            <div aria-hidden className={styles.track}>
              <span style={{ left: place(size).start, width: place(size).length }} />
            </div>
          </li>
        ))}
      </ol>
    </figure>
  );
}
