import type { DraftLine, QuoteDraft } from '@/ipc';

export const EMPTY_DRAFT: QuoteDraft = {
  title: '',
  kind: 'order',
  customer: null,
  customer_name: '',
  country: null,
  level: null,
  anniversary: null,
  order_date: null,
  valid_until: null,
  tax: null,
  remarks: '',
  lines: [],
};

/** The lines, and after them one seat of each product. */
export function withProducts(
  lines: DraftLine[],
  products: string[],
  code: string | null = null,
): DraftLine[] {
  const last = Math.max(0, ...lines.map((line) => line.number));
  const added = products.map((product, place) => ({
    number: last + place + 1,
    product,
    quantity: '1',
    code,
    unit_price: null,
    unit_cost: null,
    cost_level: null,
  }));
  return [...lines, ...added];
}
