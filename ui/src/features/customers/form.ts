import type { Customer } from '@/ipc';

export const NEW_CUSTOMER: Customer = {
  id: null,
  name: '',
  adobe_id: null,
  profile: {
    number: '',
    contact: '',
    email: '',
    address: { street: '', postcode: '', city: '', region: '' },
    vat_id: '',
    owner: '',
    notes: '',
    language: null,
    currency: null,
    tax: null,
    last_prices: [],
  },
  country: null,
  segment: null,
  supplier: null,
  licences: { level: null, discount_code: null },
  consumables: { level: null, discount_code: null },
  anniversary: null,
  commitment: null,
  commitment_request: null,
  recommitment_request: null,
  locked_prices: [],
  sub_segments: [],
  large_agency: false,
  linked_membership: null,
  home_currency: null,
  left: false,
  renewal_date: null,
  extended_term: false,
  subscriptions: [],
  once_owned: [],
  used_codes: [],
  renewed: null,
};

/** What each part of the customer's form works on. */
export interface FormProps {
  customer: Customer;
  set: (changes: Partial<Customer>) => void;
}

/** The items, with one of them changed. */
export function changeAt<T>(items: readonly T[], place: number, changes: Partial<T>): T[] {
  return items.map((item, index) => (index === place ? { ...item, ...changes } : item));
}

export function removeAt<T>(items: readonly T[], place: number): T[] {
  return items.filter((_, index) => index !== place);
}

/** The customer without the prices that were left blank. */
export function withoutBlankPrices(customer: Customer): Customer {
  const last_prices = customer.profile.last_prices.filter((last) => last.unit_price !== '');
  return { ...customer, profile: { ...customer.profile, last_prices } };
}
