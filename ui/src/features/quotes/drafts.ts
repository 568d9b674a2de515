import type { DraftLine, OwnLine, QuoteDraft, QuoteKind, Subscription } from '@/ipc';
import { productOf } from '@/locale';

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
  own_lines: [],
  discount: null,
  earlier_amounts: [],
  hide_next_year: false,
  language: null,
  currency: null,
  exchange_rate: null,
  tax_treatment: null,
  supplier: null,
  addressee: null,
};

export const BLANK_OWN_LINE: OwnLine = {
  number: 0,
  text: '',
  quantity: '1',
  unit_price: null,
  unit_cost: null,
  yearly: false,
  discount: null,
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
    discount: null,
  }));
}

/** What makes a line an upgrade of all of a subscription's seats. */
export function upgradeOf(held: Subscription): Partial<DraftLine> {
  return {
    upgrade_from: productOf(held.offer_id),
    quantity: String(held.quantity),
    deployment: held.deployment?.id ?? null,
  };
}

/** The change to another kind of quote, which drops what only an upgrade has. */
export function asKind(kind: QuoteKind, { kind: old, lines }: QuoteDraft): Partial<QuoteDraft> {
  if (old !== 'upgrade') return { kind };
  const chosen = lines.filter((line) => line.product !== '');
  return { kind, lines: chosen.map((line) => ({ ...line, upgrade_from: null })) };
}
