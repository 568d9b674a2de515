import { FileSpreadsheet, UsersRound } from 'lucide-react';
import { load, openDialog, type Feature } from '@/shell';

export default {
  dialogs: {
    'import-list': load(() => import('./ImportListDialog'), 'ImportListDialog'),
    'import-customers': load(() => import('./ImportCustomersDialog'), 'ImportCustomersDialog'),
  },
  actions: [
    {
      label: 'Open a price list and check its columns first',
      icon: FileSpreadsheet,
      run: () => openDialog('import-list', { review: true }),
    },
    { label: 'Import customers', icon: UsersRound, run: () => openDialog('import-customers') },
  ],
} satisfies Feature;
