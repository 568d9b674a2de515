import { Stack, Text, type Column } from '@/components';
import { useCommand, type Renewal, type RenewalKey, type RenewalSaving } from '@/ipc';
import { BLANK, formatMoney, worded } from '@/locale';
import styles from './Adviser.module.css';

/** What the adviser would save on the renewals: their order, and a column for their table. */
export interface Savings {
  order: RenewalKey[];
  column: Column<Renewal>;
}

const keyOf = ({ customer, anniversary }: Renewal | RenewalSaving) => `${customer} ${anniversary}`;

/** Without a list, nothing is worked out. */
export function useSavings(list: number | null, days: number) {
  const { data, error } = useCommand('renewal_savings', list === null ? null : { list, days });
  return { savings: data && savingsOf(data), error };
}

function savingsOf(largestFirst: RenewalSaving[]): Savings {
  const places = new Map(largestFirst.map((saving, place) => [keyOf(saving), place]));
  const placeOf = (row: Renewal) => places.get(keyOf(row)) ?? largestFirst.length;
  return {
    order: largestFirst.map(({ customer, anniversary }) => ({ customer, anniversary })),
    column: {
      header: 'Saving in 3 years',
      numeric: true,
      cell: (row) => {
        const saving = largestFirst[placeOf(row)];
        if (!saving) return BLANK;
        const how = saving.changes.map(worded).join(' · ');
        return (
          <Stack gap={0}>
            <Text strong>{formatMoney(saving.cost, saving.currency)}</Text>
            <Text small tone="muted" className={styles.how} title={how}>
              {how}
            </Text>
          </Stack>
        );
      },
    },
  };
}
