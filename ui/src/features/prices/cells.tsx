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

/** The quantities that a row is for. A high-growth offer (HGO) has a minimum of its own. */
export function levelText({ minimum_quantity, level_label }: PriceRow): string | null {
  return minimum_quantity ? `${minimum_quantity}+ HGO` : level_label;
}

/** Marks a price that only customers with the list's own discount code get. */
export function OwnCode({ row }: { row: PriceRow }) {
  return row.discount_code && <Badge title={`Needs ${row.discount_code}`}>Code</Badge>;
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
      <OwnCode row={row} />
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
