import { ChartColumn } from 'lucide-react';
import { load, navigate, type Feature, type PaletteEntry } from '@/shell';
import { choose, type Choices } from './choices';

const entry = (label: string, keywords: string, wanted: Partial<Choices>): PaletteEntry => ({
  label,
  keywords: `report ${keywords}`,
  icon: ChartColumn,
  run: () => {
    choose(wanted);
    navigate('reports');
  },
});

export default {
  screens: { reports: load(() => import('./ReportsScreen'), 'ReportsScreen') },
  actions: [
    entry('What we earned this quarter', 'revenue profit', { view: 'earnings', period: 'quarter' }),
    entry('Renewals kept and lost', 'churn retention', { view: 'renewals' }),
    entry('Forecast for the next twelve months', 'revenue', { view: 'forecast' }),
    entry('Profit at risk from a new list', 'price rise', { view: 'risk' }),
  ],
} satisfies Feature;
