import type { GridColumn } from '@/grid';
import type { ListFacets, OtherSupplier, PriceRow, PromoFigures } from '@/ipc';
import { formatDate, formatMoney, formatPercent } from '@/locale';
import { Margin, noteText, ProductCell } from './cells';
import { ATTRIBUTE } from './columnIds';
import { Cost, supplierColumns, TICK_WIDTH } from './supplierColumns';
import type { Widths } from './useWidths';

type Column = GridColumn<PriceRow>;
type Figures = Omit<PromoFigures, 'code'>;

const CHANGES = { add: 'Added', change: 'Changed', delete: 'Withdrawn' };

/** The order in which columns give way in a narrow window. A code's price and margin never do. */
const YIELDS: Record<string, number> = {
  offer_id: 1,
  street: 2,
  cheapest: 3,
  markup: 4,
  promo_markup: 5,
};

/** A column's name without its group's heading above it. */
export function columnName({ group, title }: Column): string {
  return group === 'promo' ? `${title} with code` : title;
}

function figures(
  group: string,
  prefix: string,
  widths: Widths,
  of: (row: PriceRow) => Figures | null,
): Column[] {
  const columns: Column[] = [
    { id: 'cost', title: 'Cost', width: widths.money, cell: (row) => formatMoney(of(row)?.cost) },
    {
      id: 'customer',
      title: 'Customer',
      width: Math.max(76, widths.money),
      cell: (row) => <b>{formatMoney(of(row)?.customer)}</b>,
    },
    {
      id: 'markup',
      title: 'Markup',
      width: widths.percent,
      cell: (row) => formatPercent(of(row)?.markup),
    },
    {
      id: 'margin',
      title: 'Margin',
      width: widths.percent,
      cell: (row) => <Margin value={of(row)?.margin} />,
    },
  ];
  return columns.map((column) => ({ ...column, id: prefix + column.id, group, numeric: true }));
}

function optional(id: string, title: string, width: number, cell: Column['cell']): Column {
  return { id, title, width, cell, hidden: true };
}

/** Which promotional figures the table has: none, a typed code's, or each row's best code's. */
export type PromoMode = 'none' | 'code' | 'best';

/** Every column that a list can show, as it stands before the user arranges it. */
export function priceColumns(
  facets: ListFacets,
  promo: PromoMode,
  committed: boolean,
  widths: Widths,
  suppliers: OtherSupplier[],
): Column[] {
  const street: Column = {
    id: 'street',
    title: 'Street',
    width: widths.money,
    numeric: true,
    hidden: !facets.has_street,
    cell: (row) => formatMoney(row.street),
  };
  const code: Column = {
    id: 'promo_code',
    title: 'Code',
    width: 138,
    group: 'promo',
    cell: (row) => <code title={row.promo?.code}>{row.promo?.code}</code>,
  };
  const comparedCost: Partial<Column> = {
    width: widths.money + TICK_WIDTH,
    cell: (row) => <Cost value={row.cost} cheapest={row.cheapest} />,
  };
  const columns: Column[] = [
    {
      id: 'product',
      title: 'Product',
      width: widths.product,
      grows: true,
      pinned: true,
      cell: (row, drawn) => <ProductCell row={row} beside={drawn.map(({ id }) => id)} />,
    },
    {
      id: 'offer_id',
      title: 'Offer ID',
      width: 132,
      cell: (row) => <code>{row.offer_id}</code>,
    },
    optional('family', 'Family', 140, (row) => row.family),
    optional('segment', 'Segment', 80, (row) => row.segment),
    { id: 'level', title: 'Level', width: widths.level, cell: (row) => row.level_label },
    optional('discount_code', 'Discount code', 130, (row) => row.discount_code),
    // A three-year list repeats an offer for each window of dates.
    {
      ...optional('first_order_date', 'First order', 106, (row) =>
        formatDate(row.first_order_date),
      ),
      hidden: !committed,
    },
    {
      ...optional('last_order_date', 'Last order', 106, (row) => formatDate(row.last_order_date)),
      hidden: !committed,
    },
    street,
    ...figures('standard', '', widths, (row) => row).map((column) =>
      column.id === 'cost' && suppliers.length > 0 ? { ...column, ...comparedCost } : column,
    ),
    ...supplierColumns(suppliers, widths),
    ...(promo === 'best' ? [code] : []),
    ...(promo === 'none' ? [] : figures('promo', 'promo_', widths, (row) => row.promo)),
    optional('change', 'Change', 90, (row) => row.change && CHANGES[row.change]),
    optional(
      'change_date',
      'Change date',
      106,
      (row) => row.change_date && formatDate(row.change_date),
    ),
    optional('notes', 'Notes', 320, noteText),
    ...facets.attributes.map((name, at) =>
      optional(ATTRIBUTE + name, name, 140, (row) => row.attributes[at]),
    ),
  ];
  const yields = { ...YIELDS };
  if (promo !== 'none') yields.margin = 6;
  if (promo !== 'none' && suppliers.length === 0) yields.cost = 7;
  return columns.map((column) => ({ ...column, yields: yields[column.id] }));
}
