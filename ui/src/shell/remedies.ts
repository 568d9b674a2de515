import type { Remedy } from '@/components';
import { navigate } from './navigation';

/** What a screen's error state or banner offers for an error with one of these codes. */
export const REMEDIES: Record<string, Remedy> = {
  'rate-missing': {
    label: 'Set the exchange rate',
    run: () => navigate('settings', { section: 'rates' }),
  },
};
