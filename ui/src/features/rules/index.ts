import { Plus } from 'lucide-react';
import { load, openDialog, type Feature } from '@/shell';

export default {
  dialogs: { rule: load(() => import('./RuleDialog'), 'RuleDialog') },
  settings: [
    {
      id: 'rules',
      title: 'Pricing rules',
      order: 20,
      component: load(() => import('./Rules'), 'Rules'),
    },
    {
      id: 'rates',
      title: 'Exchange rates',
      order: 30,
      component: load(() => import('./Rates'), 'Rates'),
    },
  ],
  actions: [{ label: 'New pricing rule', icon: Plus, run: () => openDialog('rule') }],
} satisfies Feature;
