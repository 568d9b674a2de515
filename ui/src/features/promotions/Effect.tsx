import {
  DataTable,
  Notes,
  Section,
  Stack,
  Stat,
  Stats,
  Text,
  useNarrow,
  type Column,
} from '@/components';
import { described } from '@/features/prices/Marks';
import type { ListedPromotion, PriceRow, PromotionEffect } from '@/ipc';
import { countryName, formatCount, formatMoney, formatNumber, formatPercent } from '@/locale';
import styles from './Promotions.module.css';

type Figure = 'cost' | 'customer' | 'margin';

/** A standard figure and the same with the code: side by side, or in a small window one over the other. */
function pair(header: string, figure: Figure, narrow: boolean): Column<PriceRow>[] {
  const format = figure === 'margin' ? formatPercent : formatMoney;
  const promoted = (row: PriceRow) => (
    <Text className={styles.promoted}>{format(row.promo?.[figure])}</Text>
  );
  const both = (row: PriceRow) => (
    <Stack gap={0}>
      {promoted(row)}
      <Text small tone="muted">
        {row.promo?.[figure] === row[figure] ? 'as before' : `was ${format(row[figure])}`}
      </Text>
    </Stack>
  );
  if (narrow) return [{ header, numeric: true, cell: both }];
  return [
    { header, numeric: true, cell: (row) => <Text tone="muted">{format(row[figure])}</Text> },
    { header: 'With code', numeric: true, cell: promoted },
  ];
}

function Product({ row }: { row: PriceRow }) {
  const marks = described(
    '',
    row.marks.filter(({ kind }) => kind !== 'level'),
  );
  return (
    <Stack gap={0} title={row.offer_id} className={styles.product}>
      {row.product}
      <Text small tone="muted">
        {marks}
      </Text>
    </Stack>
  );
}

const columns = (narrow: boolean): Column<PriceRow>[] => [
  { header: 'Product', width: '36%', cell: (row) => <Product row={row} /> },
  { header: 'Level', cell: (row) => <Text unbroken>{row.level_label ?? row.level}</Text> },
  ...pair('Cost', 'cost', narrow),
  ...pair('Customer', 'customer', narrow),
  ...pair('Margin', 'margin', narrow),
];

const WHEN = {
  live: '',
  upcoming: ', once it starts',
  locked: ', for customers who hold it',
  expired: ', while it was live',
};

const PASSED_ON = {
  'same-percent': 'Same percent passed on',
  'same-amount': 'Same amount passed on',
  none: 'Nothing passed on',
};

interface EffectProps {
  effect: PromotionEffect;
  promotion: ListedPromotion;
}

/** What a promotion does to the list in use. */
export function Effect({ effect, promotion }: EffectProps) {
  const { covered, rows, missing, currency, country } = effect;
  const narrow = useNarrow();
  const buyers = country ? ` Buyer’s country: ${countryName(country)}.` : '';
  return (
    <Section
      title="Effect on your margin"
      description={`For one unit of each offer covered, in ${currency}${WHEN[promotion.phase]}.${buyers}`}
    >
      <Notes notes={effect.notes} />
      {missing.length > 0 && (
        <Notes
          tone="neutral"
          notes={[
            `It also names ${formatCount(missing.length, 'product')} that this list lacks: ${missing.slice(0, 8).join(', ')}${missing.length > 8 ? '…' : '.'}`,
          ]}
        />
      )}
      {covered > 0 && (
        <>
          <Stats>
            <Stat
              label="Offers covered"
              value={formatNumber(covered)}
              hint={
                promotion.terms.products.length === 0
                  ? 'Every product'
                  : formatCount(promotion.terms.products.length - missing.length, 'product')
              }
            />
            <Stat
              label="Standard margin"
              value={formatPercent(effect.standard_margin)}
              hint="Without the code"
            />
            <Stat
              label="Margin with the code"
              value={formatPercent(effect.promo_margin)}
              hint={PASSED_ON[effect.pass_on]}
              tone="accent"
            />
            <Stat
              label="If you keep the saving"
              value={formatPercent(effect.kept_margin)}
              hint="Customer price unchanged"
            />
          </Stats>
          <DataTable
            label="Offers covered"
            columns={columns(narrow)}
            rows={rows}
            rowKey={(row) => row.row}
          />
          {covered > rows.length && (
            <Text small tone="muted">
              These are the first {formatNumber(rows.length)}. Apply the code to see them all.
            </Text>
          )}
        </>
      )}
    </Section>
  );
}
