import { useMemo } from 'react';
import { Text } from '@/components';
import { arrange, DEFAULT_LAYOUT, type ColumnGroups } from '@/grid';
import {
  usePreference,
  type ListFacets,
  type ListSummary,
  type OtherSupplier,
  type PriceRow,
} from '@/ipc';
import { wordedText } from '@/locale';
import { tableColumn } from './columnIds';
import { priceColumns, type PromoMode } from './columns';
import type { Page } from './usePage';
import { useWidths } from './useWidths';

/** The grid's columns and their headings for a page, as the user has arranged them. */
export function useColumns(
  list: ListSummary,
  facets: ListFacets | undefined,
  page: Page | undefined,
  suppliers: OtherSupplier[] | undefined,
) {
  const [layout, setLayout] = usePreference('price-columns', DEFAULT_LAYOUT);
  const code = page?.code;
  const summary = page?.code_summary && wordedText(page.code_summary, page.code_summary_parts);
  const promo: PromoMode = page?.query.view.code.kind === 'best' ? 'best' : code ? 'code' : 'none';
  const committed = list.list_type === '3YC';

  const compared = page?.query.view.other_suppliers ? suppliers : undefined;
  const widths = useWidths(page?.rows);

  const columns = useMemo(
    () =>
      facets ? arrange(priceColumns(facets, promo, committed, widths, compared ?? []), layout) : [],
    [facets, promo, committed, widths, compared, layout],
  );

  const groups = useMemo<ColumnGroups<PriceRow>>(() => {
    const title = code ? (
      <span title={`${code}: ${summary}`}>
        With {code}{' '}
        <Text tone="neutral" style={{ marginLeft: 4, fontWeight: 400 }}>
          {summary}
        </Text>
      </span>
    ) : (
      'With the best code'
    );
    const instead = (row: PriceRow) => !row.promo && (code ? row.refusal : 'No code applies');
    return {
      standard: { title: 'Standard' },
      suppliers: { title: 'Cost elsewhere' },
      promo: { title, accent: true, instead },
    };
  }, [code, summary]);

  const ids = columns.filter((column) => !column.hidden).map((column) => column.id);
  // Away from the window, prices with nothing to name their offers could not be told apart.
  const named = ids.includes('product') || ids.includes('offer_id');
  const shown = (named ? ids : ['product', ...ids]).map(tableColumn);
  return { columns, groups, layout, setLayout, shown, promo };
}
