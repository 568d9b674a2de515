import clsx from 'clsx';
import { environment, type ListedPromotion } from '@/ipc';
import { formatDate, formatMonth } from '@/locale';
import { timeAxis } from './axis';
import { describeOutcome, describeTiming, keyOf, PHASES, type Market } from './wording';
import styles from './Timeline.module.css';

/** A label further right than this, in percent, would be cut off. */
const LAST_LABEL = { wide: 86, small: 80 };

interface TimelineProps {
  promotions: ListedPromotion[];
  market: Market;
  /** Makes each row a labelled button. Without it the bars only illustrate dates that stand beside them. */
  onOpen?: (promotion: ListedPromotion) => void;
}

/** Promotions as bars over the months: solid while anyone may use them, hatched while only holders may. */
export function Timeline({ promotions, market, onOpen }: TimelineProps) {
  const { today } = environment();
  const dates = promotions.flatMap(({ terms }) => [terms.start, terms.end, terms.lock_end]);
  const axis = timeAxis(
    dates.filter((date) => date !== null),
    today,
    onOpen ? 9 : 4,
  );
  const span = (from: number, to: number) => ({ left: `${from}%`, width: `${to - from}%` });

  function track({ terms: { start, end, lock_end }, phase }: ListedPromotion) {
    const last = end ? axis.end(end) : 100;
    return (
      <span className={styles.track} data-phase={phase}>
        <span
          className={styles.bar}
          style={span(start ? axis.start(start) : 0, last)}
          title={`${formatDate(start)} to ${formatDate(end)}`}
        />
        {lock_end && (
          <span
            className={styles.lock}
            style={span(last, axis.end(lock_end))}
            title={`Kept until ${formatDate(lock_end)}`}
          />
        )}
      </span>
    );
  }

  return (
    <div className={clsx(styles.timeline, onOpen && styles.labelled)} aria-hidden={!onOpen}>
      <div className={styles.scale} aria-hidden>
        {axis.ticks.map(({ month, at }) => (
          <span key={month} className={styles.tick} style={{ left: `${at}%` }}>
            {at <= LAST_LABEL[onOpen ? 'wide' : 'small'] && formatMonth(month, 'short')}
          </span>
        ))}
        <span className={styles.today} style={{ left: `${axis.start(today)}%` }}>
          <span>Today</span>
        </span>
      </div>
      {promotions.map((promotion) =>
        onOpen ? (
          <button key={keyOf(promotion)} className={styles.row} onClick={() => onOpen(promotion)}>
            <span className={styles.label}>
              <strong>{promotion.terms.code}</strong>
              <small>
                {describeOutcome(promotion.terms, market)} · {describeTiming(promotion, today)}
              </small>
              <span className="visually-hidden">{PHASES[promotion.phase].label}</span>
            </span>
            {track(promotion)}
          </button>
        ) : (
          <div key={keyOf(promotion)} className={styles.row}>
            {track(promotion)}
          </div>
        ),
      )}
      {onOpen && (
        <p className={styles.legend}>
          <span className={styles.bar} /> Open to customers
          <span className={styles.lock} /> Kept by those who used it
        </p>
      )}
    </div>
  );
}
