import clsx from 'clsx';
import { CopyPlus } from 'lucide-react';
import { Fragment } from 'react';
import { Button, IconButton, Notes, Row, Text } from '@/components';
import type { Way } from '@/ipc';
import { formatMoney, worded } from '@/locale';
import { phrases, wayName } from './wording';
import styles from './Adviser.module.css';

const HEADINGS = ['Cost, first year', 'Cost, 3 years', 'Customer saves', 'Your profit'];

interface Props {
  ways: Way[];
  /** The way that the chart shows. */
  charted: Way;
  currency: string;
  action: string;
  busy: boolean;
  onChart: (way: Way) => void;
  onTake: (way: Way) => void;
  onAdd?: (way: Way) => void;
}

/** The ways, the cheapest first, each with its figures and the strings attached. */
export function WayList({ ways, charted, currency, action, busy, onChart, onTake, onAdd }: Props) {
  return (
    <div className={styles.ways}>
      <div aria-hidden className={styles.headings}>
        <span>Way</span>
        {HEADINGS.map((heading) => (
          <span key={heading}>{heading}</span>
        ))}
      </div>
      <ul aria-label="Ways to buy">
        {ways.map((way, place) => {
          const { first_year, three_years, saving, profit } = way;
          const figures = [first_year.cost, three_years.cost, saving?.customer, profit];
          const chart = way.asked ? undefined : () => onChart(way);
          return (
            <li
              key={place}
              className={clsx(styles.way, way === charted && styles.charted)}
              onPointerEnter={chart}
              onFocus={chart}
            >
              <Text strong={!way.asked} className={styles.name}>
                {phrases(way).map((phrase, place, all) => (
                  <Fragment key={place}>
                    <span>{place < all.length - 1 ? `${phrase} ·` : phrase}</span>{' '}
                  </Fragment>
                ))}
              </Text>
              <dl>
                {HEADINGS.map((heading, column) => (
                  <div key={heading}>
                    <dt>{heading}</dt>
                    <dd>{formatMoney(figures[column], currency)}</dd>
                  </div>
                ))}
              </dl>
              {!way.asked && (
                <Row gap={1} className={styles.take}>
                  {onAdd && (
                    <IconButton
                      size="sm"
                      icon={CopyPlus}
                      label={`Add as an option: ${wayName(way)}`}
                      disabled={busy}
                      onClick={() => onAdd(way)}
                    />
                  )}
                  <Button
                    size="sm"
                    aria-label={`${action}: ${wayName(way)}`}
                    busy={busy}
                    onClick={() => onTake(way)}
                  >
                    {action}
                  </Button>
                </Row>
              )}
              <Strings way={way} />
            </li>
          );
        })}
      </ul>
    </div>
  );
}

function Strings({ way: { strings } }: { way: Way }) {
  if (strings.length === 0) return null;
  const terms = strings.filter(({ severity }) => severity === 'info');
  return (
    <div className={styles.strings}>
      {terms.map(worded).join(' ')}
      <Notes notes={strings.filter(({ severity }) => severity === 'warning')} />
    </div>
  );
}
