import type { OfferKey } from '@/ipc';

/** What tells a row from the others with its offer id, and nothing else of it. */
export function offerKey(row: Pick<OfferKey, 'offer_id'> & Partial<OfferKey>): OfferKey {
  const { offer_id, discount_code = null, first_order_date = null, last_order_date = null } = row;
  return { offer_id, discount_code, first_order_date, last_order_date };
}

export function isSameOffer(one?: OfferKey, other?: OfferKey): boolean {
  return !!one && !!other && JSON.stringify(offerKey(one)) === JSON.stringify(offerKey(other));
}
