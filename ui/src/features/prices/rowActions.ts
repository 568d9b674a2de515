import { toast, toastError } from '@/components';
import { call, change, type PriceRow, type TableColumn } from '@/ipc';
import { decimalMark, formatCount, formatNumber } from '@/locale';
import { navigate, openDialog } from '@/shell';
import { size, type Ranges } from './selection';
import type { Page } from './usePage';

/** Beyond this, a rule for a family or for everything is the better tool, and no quote is so long. */
const MOST_ROWS = 2000;

/** What can be done with the selected rows. */
export function rowActions(page: Page, ranges: Ranges, columns: TableColumn[]) {
  const { query } = page;
  const count = size(ranges);

  /** Runs with the selected rows, of which the window may hold only some. */
  const withRows = (use: (rows: PriceRow[]) => unknown) => () => {
    if (count > MOST_ROWS) {
      return toast(`Select at most ${formatNumber(MOST_ROWS)} rows for this.`, { tone: 'warning' });
    }
    const pages = ranges.map(([start, end]) =>
      call('table_page', { query, start, count: end - start, cursor: null }),
    );
    Promise.all(pages)
      .then((all) => count > 0 && use(all.flatMap(({ rows }) => rows)))
      .catch(toastError);
  };
  const products = (rows: PriceRow[]) =>
    new Map(rows.map((row) => [row.product_id, row.product_description]));
  const customer = query.view.customer ?? undefined;

  return {
    count,
    copy() {
      if (count === 0) return;
      const text = call('copy_rows', {
        query,
        ranges,
        columns,
        decimal_comma: decimalMark() === ',',
      });
      // WebKit takes text only during the key press itself, so it gets the promise of it.
      const blob = text.then((it) => new Blob([it], { type: 'text/plain' }));
      Promise.all([
        text,
        navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]),
      ]).then(() => toast(`Copied ${formatCount(count, 'row')}.`), toastError);
    },
    setRule: withRows((rows) =>
      openDialog('rule', {
        customer,
        products: [...products(rows)].map(([id, name]) => ({ id, name })),
      }),
    ),
    addToQuote: withRows((rows) => {
      const addOffers = rows.map((row) => row.offer_id);
      const codes = new Set(rows.flatMap((row) => row.promo?.code ?? []));
      navigate('quotes', {
        addOffers,
        customer,
        code: codes.size === 1 ? [...codes][0] : undefined,
      });
    }),
    toggleFavourite: withRows((rows) =>
      change('set_favourites', {
        products: [...products(rows).keys()],
        favourite: !rows.every((row) => row.favourite),
      }),
    ),
  };
}

export type RowActions = ReturnType<typeof rowActions>;
