import { Check } from 'lucide-react';
import type { GridColumn } from '@/grid';
import type { OtherSupplier, PriceRow } from '@/ipc';
import { formatMoney, formatMonth } from '@/locale';
import { OTHER_COST } from './columnIds';
import type { Widths } from './useWidths';
import styles from './cells.module.css';

/** The room that the tick before the lowest cost takes. */
export const TICK_WIDTH = 18;

const LETTER_WIDTH = 7;
/** The room that the heading above the suppliers’ names takes. */
const GROUP_WIDTH = 116;

/** A cost, ticked where no supplier has a lower one. */
export function Cost({ value, cheapest }: { value?: string | null; cheapest?: boolean }) {
  if (!cheapest) return formatMoney(value);
  return (
    <span className={styles.cheapest}>
      <Check role="img" aria-label="Cheapest" />
      {formatMoney(value)}
    </span>
  );
}

/** The other suppliers' costs, and who is cheapest. */
export function supplierColumns(suppliers: OtherSupplier[], widths: Widths) {
  if (suppliers.length === 0) return [];
  const least = Math.max(widths.money + TICK_WIDTH, GROUP_WIDTH / suppliers.length);
  const costs = suppliers.map(({ id, name, other_month }): GridColumn<PriceRow> => {
    // The month stands first, as a long name is cut short.
    const title = other_month ? `${formatMonth(other_month, 'short')}: ${name}` : name;
    return {
      id: OTHER_COST + id,
      title,
      group: 'suppliers',
      numeric: true,
      width: Math.max(least, Math.min(widths.supplier, 20 + LETTER_WIDTH * title.length)),
      cell: (row) => {
        const own = row.other_costs.find(({ supplier }) => supplier === id);
        return <Cost value={own?.cost} cheapest={own?.cheapest} />;
      },
    };
  });
  const cheapest: GridColumn<PriceRow> = {
    id: 'cheapest',
    title: 'Cheapest',
    group: 'suppliers',
    width: 150,
    cell: (row) => row.cheapest_suppliers.join(', '),
  };
  return [...costs, cheapest];
}
