import { Keyboard } from 'lucide-react';
import { openDialog, type Feature } from '@/shell';
import { Palette } from './Palette';
import { Shortcuts } from './Shortcuts';

// Not loaded on demand: what is typed right after Ctrl+K must find the box there.
export default {
  dialogs: { palette: Palette, shortcuts: Shortcuts },
  actions: [
    { label: 'Show keyboard shortcuts', icon: Keyboard, run: () => openDialog('shortcuts') },
  ],
} satisfies Feature;
