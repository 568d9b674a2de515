import { load, type Feature } from '@/shell';

export default {
  screens: { changes: load(() => import('./ChangesScreen'), 'ChangesScreen') },
} satisfies Feature;
