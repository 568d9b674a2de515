import { memo, useDeferredValue } from 'react';
import { Button, ErrorBanner, Notes, Row } from '@/components';
import { useCommand, type MarkKind, type PriceRow, type RowDetail, type Step } from '@/ipc';
import { formatMoney, wordedText } from '@/locale';
import { navigate } from '@/shell';
import { Margin } from './cells';
import { described, Marks } from './Marks';
import type { Page } from './usePage';
import styles from './Details.module.css';

const WITHIN_A_LEVEL: MarkKind[] = ['volume-code', 'withdrawn', 'order-dates', 'variant'];

interface WorkingProps {
  title: string;
  steps: Step[];
  margin: string | null;
  promo?: boolean;
}

function Working({ title, steps, margin, promo }: WorkingProps) {
  return (
    <section className={promo ? styles.promo : undefined}>
      <h3>{title}</h3>
      <dl className={styles.steps}>
        {steps.map((step, index) => (
          <div key={index} className={step.result ? styles.result : undefined}>
            <dt>
              {step.label}{' '}
              {step.detail && <small>{wordedText(step.detail, step.detail_parts)}</small>}
            </dt>
            <dd>{formatMoney(step.amount, step.currency)}</dd>
          </div>
        ))}
        <div>
          <dt>Margin</dt>
          <dd>
            <Margin value={margin} />
          </dd>
        </div>
      </dl>
    </section>
  );
}

function Levels({ levels, current }: { levels: PriceRow[]; current: number }) {
  const withCode = levels.some((level) => level.promo);
  return (
    <section>
      <h3>At every level</h3>
      <table aria-label="Price at every level" className={styles.levels}>
        <thead>
          <tr>
            <th>Level</th>
            <th>{withCode ? 'Standard' : 'Cost'}</th>
            <th>{withCode ? 'With code' : 'Customer'}</th>
          </tr>
        </thead>
        <tbody>
          {levels.map((level) => (
            <tr key={level.row} aria-current={level.row === current || undefined}>
              <td>
                <Row wrap gap={1}>
                  {level.level_label ?? level.offer_id}{' '}
                  <Marks marks={level.marks.filter(({ kind }) => WITHIN_A_LEVEL.includes(kind))} />
                </Row>
              </td>
              <td>{formatMoney(withCode ? level.customer : level.cost)}</td>
              <td>{formatMoney(withCode ? level.promo?.customer : level.customer)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

const Explained = memo(function Explained({ detail }: { detail: RowDetail }) {
  const { row, explanation, levels } = detail;
  return (
    <>
      <section>
        <h2>{row.product}</h2>
        <p className={styles.identity}>
          <code>{row.offer_id}</code>
          {row.marks
            .filter(({ kind }) => kind !== 'offer-id')
            .map((mark) => `\u00a0· ${described('', [mark])}`)}
        </p>
        <Notes notes={row.notes} />
      </section>
      <Working title="Standard" steps={explanation.standard} margin={row.margin} />
      {row.promo && (
        <Working
          promo
          title={`With ${row.promo.code}`}
          steps={explanation.promo}
          margin={row.promo.margin}
        />
      )}
      {levels.length > 1 && <Levels levels={levels} current={row.row} />}
      <section>
        <Button variant="link" onClick={() => navigate('changes', { offer: row.offer_id })}>
          Price history
        </Button>
      </section>
    </>
  );
});

/** The cursor's row, explained step by step. */
export function Details({ page, row }: { page: Page; row: number | null }) {
  const detail = useCommand('row_detail', row === null ? null : { query: page.query, row }, {
    keepPrevious: page.total > 0,
  });
  // The grid is drawn first.
  const shown = useDeferredValue<RowDetail | null | undefined>(detail.data, null);
  return (
    <aside aria-label="Price details" tabIndex={0} className={styles.details}>
      {shown && <Explained detail={shown} />}
      <ErrorBanner error={detail.error} />
      {page.total === 0 && (
        <p className={styles.none}>The working of the selected price appears here.</p>
      )}
    </aside>
  );
}
