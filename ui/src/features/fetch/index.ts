import { CloudDownload, RefreshCw } from 'lucide-react';
import { load, openDialog, type Feature } from '@/shell';

export default {
  dialogs: { fetch: load(() => import('./FetchDialog'), 'FetchDialog') },
  actions: [
    {
      label: 'Fetch this month’s prices and promotions',
      keywords: 'update refresh download',
      icon: RefreshCw,
      run: () => openDialog('fetch', { now: true }),
    },
    {
      label: 'Fetch another price list…',
      keywords: 'Adobe AppXite download month region',
      icon: CloudDownload,
      run: () => openDialog('fetch'),
    },
  ],
} satisfies Feature;
