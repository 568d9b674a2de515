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
