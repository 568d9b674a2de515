import { load, type Feature } from '@/shell';

export default {
  settings: [
    {
      id: 'services',
      title: 'Your services',
      order: 32,
      component: load(() => import('./Services'), 'Services'),
    },
  ],
} satisfies Feature;
