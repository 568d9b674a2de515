import { Inbox, Send } from 'lucide-react';
import { load, openDialog, type Feature } from '@/shell';

export default {
  dialogs: {
    'share-export': load(() => import('./ExportDialog'), 'ExportDialog'),
    'share-import': load(() => import('./ImportDialog'), 'ImportDialog'),
  },
  settings: [
    {
      id: 'colleagues',
      title: 'Colleagues',
      order: 50,
      component: load(() => import('./Colleagues'), 'Colleagues'),
    },
  ],
  actions: [
    {
      label: 'Hand over to a colleague',
      keywords: 'share send export customers holiday',
      icon: Send,
      run: () => openDialog('share-export'),
    },
    {
      label: 'Import a colleague’s file',
      keywords: 'share merge receive hand over',
      icon: Inbox,
      run: () => openDialog('share-import'),
    },
  ],
} satisfies Feature;
