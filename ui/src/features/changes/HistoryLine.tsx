import type { PricePoint } from '@/ipc';
import styles from './Charts.module.css';

const [HEIGHT, INSET] = [64, 8];
/** The least range of the scale, as a share of the cost, so that a cent does not look like a cliff. */
const LEAST_RANGE = 0.1;

/** The costs as a line, which breaks where one is unknown. The table below it has the figures. */
export function HistoryLine({ points }: { points: PricePoint[] }) {
  const costs = points.flatMap(({ cost }) => (cost === null ? [] : Number(cost)));
  const [low, high] = [Math.min(...costs), Math.max(...costs)];
  const range = Math.max(high - low, high * LEAST_RANGE) || 1;
  const dots = points.map(
    ({ cost }, index) =>
      cost !== null && {
        x: `${4 + (92 * index) / Math.max(1, points.length - 1)}%`,
        y: HEIGHT / 2 - ((Number(cost) - (low + high) / 2) / range) * (HEIGHT - 2 * INSET),
      },
  );
  return (
    <svg aria-hidden className={styles.line} style={{ height: HEIGHT }}>
      {dots.map((dot, index) => {
        const next = dots[index + 1];
        return (
          dot && (
            <g key={index}>
              {next && <line x1={dot.x} y1={dot.y} x2={next.x} y2={next.y} />}
              <circle cx={dot.x} cy={dot.y} r={3} />
            </g>
          )
        );
      })}
    </svg>
  );
}
