import { Inbox, Send } from 'lucide-react';
import type { MenuItem } from '@/components';
import { openDialog } from '@/shell';

/** Both ways of a hand-over. `customer` is the one who is open, and is ticked at first. */
export function shareItems(customer?: number): MenuItem[] {
  return [
    {
      label: 'Hand over to a colleague…',
      icon: Send,
      onSelect: () => openDialog('share-export', { customer }),
    },
    {
      label: 'Import a colleague’s file…',
      icon: Inbox,
      onSelect: () => openDialog('share-import'),
    },
  ];
}
