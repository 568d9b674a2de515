import { load, type Feature } from '@/shell';

export default {
  settings: [
    {
      id: 'backup',
      title: 'Backup',
      order: 60,
      component: load(() => import('./BackupSettings'), 'BackupSettings'),
    },
  ],
} satisfies Feature;
