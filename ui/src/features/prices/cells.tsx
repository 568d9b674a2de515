import { Star, TriangleAlert } from 'lucide-react';
import { Text } from '@/components';
import type { Mark, MarkKind, PriceRow } from '@/ipc';
import { formatPercent, worded } from '@/locale';
import { described, Marks, splitName } from './Marks';
import styles from './cells.module.css';

export function noteText({ notes }: Pick<PriceRow, 'notes'>): string {
  return notes.map(worded).join(' ');
}

/** A margin, which stands out when it is a loss. */
export function Margin({ value }: { value: string | null | undefined }) {
  const text = formatPercent(value);
  return value?.startsWith('-') ? <Text tone="danger">{text}</Text> : text;
}

const isDetail = ({ kind }: Mark) => kind === 'language' || kind === 'detail';

/** `beside` names the columns in view: what one of them says is not said twice. */
export function ProductCell({ row, beside }: { row: PriceRow; beside: string[] }) {
  const said: Partial<Record<MarkKind, boolean>> = {
    level: beside.includes('level'),
    'offer-id': beside.includes('offer_id'),
    'order-dates': beside.includes('first_order_date') && beside.includes('last_order_date'),
  };
  const marks = row.marks.filter(({ kind }) => !said[kind]);
  const { name, rest } = splitName(row.product);
  const details = described(rest, marks.filter(isDetail));
  // Why a code does not apply already stands in the code's own columns.
  const notes = row.notes.filter(
    ({ severity, code }) => severity === 'warning' && !(row.refusal && code.startsWith('promo-')),
  );
  const warning = noteText({ notes });
  return (
    <span className={styles.product}>
      <span className={styles.words} title={described(row.product, row.marks)}>
        <span className={styles.name}>{name}</span>
        {details && <span className={styles.mark}>{details}</span>}
      </span>
      <Marks marks={marks.filter((mark) => !isDetail(mark))} />
      {row.favourite && <Star role="img" aria-label="Favourite" className={styles.star} />}
      {warning && (
        <TriangleAlert role="img" aria-label={warning} className={styles.warning}>
          <title>{warning}</title>
        </TriangleAlert>
      )}
    </span>
  );
}
