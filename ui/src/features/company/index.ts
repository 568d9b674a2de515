import { load, type Feature } from '@/shell';

export default {
  settings: [
    {
      id: 'company',
      title: 'Company details',
      order: 10,
      component: load(() => import('./CompanySettings'), 'CompanySettings'),
    },
  ],
} satisfies Feature;
