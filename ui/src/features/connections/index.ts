import { PlugZap } from 'lucide-react';
import { load, openDialog, type Feature } from '@/shell';

export default {
  settings: [
    {
      id: 'connections',
      title: 'Connections',
      order: 40,
      component: load(() => import('./Connections'), 'Connections'),
    },
    {
      id: 'proxy',
      title: 'Proxy',
      order: 41,
      component: load(() => import('./ProxySettings'), 'ProxySettings'),
    },
  ],
  dialogs: { connection: load(() => import('./ConnectionDialog'), 'ConnectionDialog') },
  actions: [
    {
      label: 'Add a connection',
      keywords: 'connect account Adobe AppXite credentials',
      icon: PlugZap,
      run: () => openDialog('connection'),
    },
  ],
} satisfies Feature;
