import {
  bringIntoView,
  DataTable,
  DecimalInput,
  Field,
  Row,
  Stack,
  type Column,
} from '@/components';
import type { CurrencyTotals } from '@/ipc';
import { formatMoney } from '@/locale';
import type { Editor } from './useEditor';

interface Figures {
  sums: CurrencyTotals;
  figure: 'cost' | 'customer';
}

const YEARS = ['This order', 'Next renewal', 'The one after'];

const COLUMNS: Column<Figures>[] = [
  { header: 'Before tax', cell: ({ figure }) => (figure === 'cost' ? 'Cost' : 'Customer') },
  ...YEARS.map((header, year) => ({
    header,
    numeric: true,
    cell: ({ sums, figure }: Figures) =>
      formatMoney(sums.three_years?.years[year]?.[figure], sums.currency),
  })),
  {
    header: 'Three years',
    numeric: true,
    cell: ({ sums, figure }) => (
      <strong>{formatMoney(sums.three_years?.[figure], sums.currency)}</strong>
    ),
  },
];

/** This order and the next two renewals of the same seats, in each currency. */
export function ThreeYears({ editor: { draft, view, set } }: { editor: Editor }) {
  const rows = [view.quote, ...view.quote.other_totals].flatMap((sums): Figures[] => [
    { sums, figure: 'cost' },
    { sums, figure: 'customer' },
  ]);
  return (
    <Row ref={bringIntoView} align="start" gap={4}>
      <Stack grow>
        <DataTable label="Three years" columns={COLUMNS} rows={rows} />
      </Stack>
      <Field label="This quote’s yearly rise" hint="Of unlocked list prices." width={156}>
        <DecimalInput
          suffix="%"
          placeholder="0"
          disabled={!view.editable}
          value={draft.price_rise}
          onChange={(price_rise) => set({ price_rise })}
        />
      </Field>
    </Row>
  );
}
