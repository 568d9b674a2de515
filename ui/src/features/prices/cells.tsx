import { Star, TriangleAlert } from 'lucide-react';
import { Text } from '@/components';
import type { MarkKind, PriceRow } from '@/ipc';
import { formatPercent, worded } from '@/locale';
import { described, Marks } from './Marks';
import styles from './cells.module.css';

export function noteText({ notes }: Pick<PriceRow, 'notes'>): string {
  return notes.map(worded).join(' ');
}

/** A margin, which stands out when it is a loss. */
export function Margin({ value }: { value: string | null | undefined }) {
  const text = formatPercent(value);
  return value?.startsWith('-') ? <Text tone="danger">{text}</Text> : text;
}

/** `beside` names the columns in view: what one of them says is not said twice. */
export function ProductCell({ row, beside }: { row: PriceRow; beside: string[] }) {
  const said: Partial<Record<MarkKind, boolean>> = {
    level: beside.includes('level'),
    'offer-id': beside.includes('offer_id'),
    'order-dates': beside.includes('first_order_date') && beside.includes('last_order_date'),
  };
  const marks = row.marks.filter(({ kind }) => !said[kind]);
  // Some suppliers put the language after a semicolon, where a narrow column would cut it off.
  const [, name, rest] = /^([^;]+;)\s(.+)$/.exec(row.product) ?? [];
  // Why a code does not apply already stands in the code's own columns.
  const notes = row.notes.filter(
    ({ severity, code }) => severity === 'warning' && !(row.refusal && code.startsWith('promo-')),
  );
  const warning = noteText({ notes });
  return (
    <span className={styles.product}>
      <span className={styles.name} title={described(row.product, row.marks)}>
        {name ?? row.product}
      </span>
      {rest && (
        <span className={styles.mark} title={rest}>
          {rest}
        </span>
      )}
      <Marks marks={marks} />
      {row.favourite && <Star role="img" aria-label="Favourite" className={styles.star} />}
      {warning && (
        <TriangleAlert role="img" aria-label={warning} className={styles.warning}>
          <title>{warning}</title>
        </TriangleAlert>
      )}
    </span>
  );
}
