// The trade's words for Adobe's codes.

export const SEGMENTS = [
  { value: 'COM', label: 'Commercial' },
  { value: 'EDU', label: 'Education' },
  { value: 'GOV', label: 'Government' },
];

export function segmentName(code: string): string {
  return SEGMENTS.find(({ value }) => value === code)?.label ?? code;
}

const levels = (bands: [string, string][]) =>
  bands.map(([value, band]) => ({ value, label: `${value} (${band})` }));

/** The levels that a quantity of licences reaches. */
export const VOLUME_LEVELS = levels([
  ['01', '1–9'],
  ['02', '10–49'],
  ['03', '50–99'],
  ['04', '100+'],
]);

/** Every level that a customer can hold for licences. */
export const LICENCE_LEVELS = [
  ...VOLUME_LEVELS,
  ...levels([
    ['12', '10–49, 3YC'],
    ['13', '50–99, 3YC'],
    ['14', '100+, 3YC'],
  ]),
  ...levels(['06', '07', '08', '09'].map((level) => [level, 'large government agency'])),
];

/** Every tier that a customer can hold for transactions. */
export const TRANSACTION_TIERS = [...'1234567ABCDEFG'].map((tier) => ({
  value: `T${tier}`,
  label: tier < 'A' ? `T${tier}` : `T${tier} (3YC)`,
}));

export const SUB_SEGMENTS = [
  { value: 'k12', label: 'School (K-12)' },
  { value: 'higher-education', label: 'Higher education' },
  { value: 'non-profit', label: 'Non-profit' },
] as const;

/** The minimums that Adobe has high-growth offers for. */
export const HIGH_GROWTH_MINIMUMS = [100, 250, 500];

/** What Adobe says of a commitment that has been made. */
export const COMMITMENT_STATUSES = [
  { value: 'COMMITTED', label: 'Committed' },
  { value: 'ACTIVE', label: 'Active' },
  { value: 'NONCOMPLIANT', label: 'Minimum not met' },
  { value: 'EXPIRED', label: 'Expired' },
];

/** What Adobe says of one that has been asked for. */
export const REQUEST_STATUSES = [
  { value: 'REQUESTED', label: 'Requested' },
  { value: 'ACCEPTED', label: 'Accepted' },
  { value: 'DECLINED', label: 'Declined' },
  { value: 'EXPIRED', label: 'Expired' },
];

export function statusName(code: string): string {
  const known = [...COMMITMENT_STATUSES, ...REQUEST_STATUSES];
  return known.find(({ value }) => value === code.toUpperCase())?.label ?? code;
}

export const QUOTE_KINDS = { order: 'Order', renewal: 'Renewal', upgrade: 'Upgrade' };

/** The first ten characters of one of Adobe's offer ids name its product. Any other id is its own product. */
export function productOf(offer: string): string {
  return /^\d{8}[A-Z]{2}\w{5}$/.test(offer) ? offer.slice(0, 10) : offer.toUpperCase();
}
