import type { Connection, ListSummary, PriceListFetch, PromotionsFetch, Result } from '@/ipc';

type Shared = 'connection' | 'segment';
export type PriceChoices = Omit<PriceListFetch, Shared>;
export type PromotionChoices = Omit<PromotionsFetch, Shared>;

/** All that the fetch dialog asks. */
export interface Choices {
  connection: string;
  segment: string;
  prices: PriceChoices;
  promotions: PromotionChoices;
}

export const NO_PRICE_FILTERS: PriceChoices['filters'] = {
  offer_id: null,
  product_family: null,
  sku: null,
  first_order_date: null,
  last_order_date: null,
  discount_code: null,
};

export const NO_PROMOTION_FILTERS: PromotionChoices['filters'] = {
  start_date: null,
  end_date: null,
  code: null,
  id: null,
  offer_ids: [],
  categories: [],
  skip_reusable: false,
};

/** How many filters are set. */
export function countFilters(filters: object): number {
  return Object.values(filters).filter((value) => (Array.isArray(value) ? value.length : value))
    .length;
}

interface Circumstances {
  last: Result<'last_fetch'>;
  connections: Connection[];
  /** The connection that the dialog was opened for. */
  asked: string | undefined;
  month: string;
  country: string;
}

/** The last fetch again, but for this month: last month's prices are seldom what is meant. */
export function firstChoices({ last, connections, asked, month, country }: Circumstances): Choices {
  const own = connections.filter(({ demo }) => !demo).map(({ name }) => name);
  const used = [last.prices?.connection, last.promotions?.connection].find(
    (name) => name && own.includes(name),
  );
  const prices = last.prices ?? {
    region: 'NA',
    currency: 'USD',
    list_type: 'STANDARD',
    api: 'v3',
    barcodes: false,
    filters: NO_PRICE_FILTERS,
  };
  return {
    connection: asked ?? used ?? own[0] ?? 'demo',
    segment: (last.prices ?? last.promotions)?.segment ?? 'COM',
    prices: { ...prices, month, name: null },
    promotions: last.promotions ?? { country, filters: NO_PROMOTION_FILTERS },
  };
}

/** The whole standard list and every promotion. */
export function unfiltered({ prices, promotions, ...rest }: Choices): Choices {
  return {
    ...rest,
    prices: {
      ...prices,
      list_type: prices.list_type === '3YC' ? 'STANDARD' : prices.list_type,
      filters: NO_PRICE_FILTERS,
    },
    promotions: { ...promotions, filters: NO_PROMOTION_FILTERS },
  };
}

/** What a stored list was fetched with, for another month. */
export function likeList(
  usual: Choices,
  { list, month }: { list: ListSummary; month: string },
): Choices {
  const { prices } = unfiltered(usual);
  return {
    ...usual,
    connection: list.source_name,
    segment: list.segment ?? usual.segment,
    prices: {
      ...prices,
      month,
      region: list.region ?? prices.region,
      currency: list.currency,
      list_type: list.list_type ?? prices.list_type,
    },
  };
}

/** Next month, then this one and those before it, as far back as a commitment can reach. */
export function recentMonths(today: string): string[] {
  const [year = 0, month = 0] = today.split('-').map(Number);
  return Array.from({ length: 38 }, (_, back) =>
    new Date(Date.UTC(year, month - back)).toISOString().slice(0, 7),
  );
}
