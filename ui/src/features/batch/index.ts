import { ListChecks } from 'lucide-react';
import { navigate, type Feature } from '@/shell';

export default {
  actions: [
    {
      label: 'Quote many renewals',
      keywords: 'batch month all at once',
      icon: ListChecks,
      run: () => navigate('customers', { renewals: true, select: true }),
    },
    {
      label: 'Open the last review',
      keywords: 'batch pdf drafts folder',
      icon: ListChecks,
      run: () => navigate('quotes', { review: true }),
    },
  ],
} satisfies Feature;
