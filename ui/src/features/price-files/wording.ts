import type { PriceFileMode, PriceFileRules } from '@/ipc';

export const MODES: Record<PriceFileMode, { label: string; description: string }> = {
  direct: { label: 'Direct', description: 'A row changes one price in one plan.' },
  template: { label: 'Template', description: 'A row changes every plan of a service template.' },
  account: { label: 'Account', description: 'A row changes every plan of your account.' },
};

/** The four prices, in CloudBlue's order. */
export const PRICES: readonly { key: keyof PriceFileRules; heading: string; short: string }[] = [
  { key: 'wholesale', heading: 'Wholesale price', short: 'Wholesale' },
  { key: 'retail', heading: 'Retail price', short: 'Retail' },
  { key: 'recommended_wholesale', heading: 'Recommended wholesale price', short: 'Rec. wholesale' },
  { key: 'recommended_retail', heading: 'Recommended retail price', short: 'Rec. retail' },
];
