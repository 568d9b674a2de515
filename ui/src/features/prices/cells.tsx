import { Star, TriangleAlert } from 'lucide-react';
import { Badge, Text } from '@/components';
import type { PriceRow } from '@/ipc';
import { formatPercent, localise } from '@/locale';
import styles from './cells.module.css';

export function noteText({ notes }: Pick<PriceRow, 'notes'>): string {
  return notes.map((note) => localise(note.message)).join(' ');
}

/** A margin, which stands out when it is a loss. */
export function Margin({ value }: { value: string | null | undefined }) {
  const text = formatPercent(value);
  return value?.startsWith('-') ? <Text tone="danger">{text}</Text> : text;
}

/** What sets an offer apart from others of its product and level. */
export function Variant({ row }: { row: PriceRow }) {
  return (
    <>
      {row.minimum_quantity && <Badge title="High-growth offer">Min. {row.minimum_quantity}</Badge>}
      {row.discount_code && <Badge title={row.discount_code}>Coded</Badge>}
    </>
  );
}

export function ProductCell({ row }: { row: PriceRow }) {
  // Why a code does not apply already stands in the code's own columns.
  const notes = row.notes.filter(
    ({ severity, code }) => severity === 'warning' && !(row.refusal && code.startsWith('promo-')),
  );
  const warning = noteText({ notes });
  return (
    <span className={styles.product}>
      <span className={styles.name} title={row.product}>
        {row.product}
      </span>
      {row.segment && row.segment !== 'COM' && <Badge>{row.segment}</Badge>}
      <Variant row={row} />
      {row.change === 'delete' && <Badge tone="danger">Withdrawn</Badge>}
      {row.favourite && <Star role="img" aria-label="Favourite" className={styles.star} />}
      {warning && (
        <TriangleAlert role="img" aria-label={warning} className={styles.warning}>
          <title>{warning}</title>
        </TriangleAlert>
      )}
    </span>
  );
}
