import { load, type Feature } from '@/shell';

export default {
  settings: [
    {
      id: 'adviser',
      title: 'Adviser',
      order: 36,
      component: load(() => import('./PriceRise'), 'AdviserSettings'),
    },
  ],
} satisfies Feature;
