import { FileText, Plus } from 'lucide-react';
import { load, navigate, type Feature } from '@/shell';
import { UNDECIDED, useQuoteSearch } from './search';

export default {
  screens: { quotes: load(() => import('./QuotesScreen'), 'QuotesScreen') },
  settings: [
    {
      id: 'levels',
      title: 'Volume levels',
      order: 35,
      component: load(() => import('./UncountedProducts'), 'UncountedProducts'),
    },
  ],
  actions: [{ label: 'New quote', icon: Plus, run: () => navigate('quotes', { create: true }) }],
  usePaletteEntries: (search) =>
    useQuoteSearch([...UNDECIDED, 'won', 'lost'], search).data?.rows.map((quote) => ({
      group: 'Quotes',
      icon: FileText,
      label: quote.number,
      detail: [quote.customer_name, quote.title].filter(Boolean).join(' · '),
      run: () => navigate('quotes', { quote: quote.id }),
    })) ?? [],
} satisfies Feature;
