import { Keyboard } from 'lucide-react';
import { loadSoon } from '@/components';
import { load, openDialog, type Feature } from '@/shell';

export default {
  dialogs: {
    // What is typed right after Ctrl+K must find the box there.
    palette: loadSoon(() => import('./Palette'), 'Palette'),
    shortcuts: load(() => import('./Shortcuts'), 'Shortcuts'),
  },
  actions: [
    { label: 'Show keyboard shortcuts', icon: Keyboard, run: () => openDialog('shortcuts') },
  ],
} satisfies Feature;
