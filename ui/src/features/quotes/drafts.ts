import type { DraftLine, QuoteDraft } from '@/ipc';

export const EMPTY_DRAFT: QuoteDraft = {
  title: '',
  kind: 'order',
  customer: null,
  customer_name: '',
  country: null,
  level: null,
  anniversary: null,
  extended_term: false,
  commit: null,
  price_rise: null,
  order_date: null,
  valid_until: null,
  tax: null,
  remarks: '',
  lines: [],
};

/** A line of one seat for each product. They are numbered when they join a quote. */
export function linesOf(products: string[], code: string | null = null): DraftLine[] {
  return products.map((product) => ({
    number: 0,
    product,
    quantity: '1',
    code,
    unit_price: null,
    unit_cost: null,
    cost_level: null,
    upgrade_from: null,
    high_growth: null,
    deployment: null,
  }));
}
