import { Truck } from 'lucide-react';
import { load, navigate, type Feature } from '@/shell';

export default {
  dialogs: { 'edit-list': load(() => import('./EditListDialog'), 'EditListDialog') },
  actions: [
    {
      label: 'Set a supplier’s uplift',
      keywords: 'distributor rename surcharge',
      icon: Truck,
      run: () => navigate('settings', { section: 'rules' }),
    },
  ],
} satisfies Feature;
