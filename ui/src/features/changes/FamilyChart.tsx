import type { ChangeSummary, Tally } from '@/ipc';
import { formatNumber } from '@/locale';
import { Movement } from './Movement';
import styles from './Charts.module.css';

function counts(tally: Tally): string {
  return (['repriced', 'added', 'removed'] as const)
    .filter((kind) => tally[kind] > 0)
    .map((kind) => `${formatNumber(tally[kind])} ${kind}`)
    .join(', ');
}

interface FamilyChartProps {
  summary: ChangeSummary;
  chosen: string | null;
  onChoose: (family: string | null) => void;
}

/** Each family's average change as a bar from zero. A family's bar narrows the table to it. */
export function FamilyChart({ summary, chosen, onChoose }: FamilyChartProps) {
  const { families, family_count } = summary;
  // Floats only place the bars; every figure shown is the back end's.
  const averages = families.map(({ tally }) => Number(tally.average));
  const [low, high] = [Math.min(0, ...averages), Math.max(0, ...averages)];
  const share = (value: number) => `${(100 * value) / (high - low || 1)}%`;

  return (
    <section aria-label="By product family" className={styles.families}>
      <h2>By product family</h2>
      <p className={styles.caption}>
        {families.length === 0 ? 'Nothing changed in any family.' : 'Average change in cost'}
        {family_count > families.length &&
          `: the ${formatNumber(families.length)} largest of ${formatNumber(family_count)}`}
      </p>
      <ul>
        {families.map(({ family, tally }) => {
          const average = Number(tally.average);
          return (
            <li key={family}>
              <button
                aria-pressed={family === chosen}
                title={`${family}: ${counts(tally)}`}
                onClick={() => onChoose(family === chosen ? null : family)}
              >
                <span className={styles.name}>{family}</span>
                {tally.average === null ? (
                  <span className={styles.counts}>{counts(tally)}</span>
                ) : (
                  <>
                    <span className={styles.track}>
                      <span className={styles.zero} style={{ left: share(-low) }} />
                      <span
                        className={average < 0 ? styles.fall : styles.rise}
                        style={{
                          left: share(Math.min(0, average) - low),
                          width: share(Math.abs(average)),
                        }}
                      />
                    </span>
                    <Movement percent={tally.average} />
                  </>
                )}
              </button>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
