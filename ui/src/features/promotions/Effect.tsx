import { DataTable, Notes, Section, Stat, Stats, Text, type Column } from '@/components';
import type { ListedPromotion, PriceRow, PromotionEffect } from '@/ipc';
import { countryName, formatCount, formatMoney, formatNumber, formatPercent } from '@/locale';
import styles from './Promotions.module.css';

type Figure = 'cost' | 'customer' | 'margin';

/** A standard figure, and beside it the same with the code. */
function pair(
  header: string,
  figure: Figure,
  format: (value?: string | null) => string,
): Column<PriceRow>[] {
  return [
    { header, numeric: true, cell: (row) => <Text tone="muted">{format(row[figure])}</Text> },
    {
      header: 'With code',
      numeric: true,
      cell: (row) => <Text className={styles.promoted}>{format(row.promo?.[figure])}</Text>,
    },
  ];
}

const COLUMNS: Column<PriceRow>[] = [
  {
    header: 'Product',
    width: '32%',
    cell: (row) => (
      <span className={styles.product} title={`${row.product} (${row.offer_id})`}>
        {row.product}
      </span>
    ),
  },
  {
    header: 'Level',
    cell: (row) => <span className={styles.level}>{row.level_label ?? row.level}</span>,
  },
  ...pair('Cost', 'cost', formatMoney),
  ...pair('Customer', 'customer', formatMoney),
  ...pair('Margin', 'margin', formatPercent),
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
            columns={COLUMNS}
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
