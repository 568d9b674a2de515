import { Copy, Trash2 } from 'lucide-react';
import { toast, toastError, type MenuItem } from '@/components';
import { call, change } from '@/ipc';
import { navigate } from '@/shell';

interface Hooks {
  /** Runs first, so that the last edit is not left behind. */
  save?: () => Promise<unknown>;
  onRemoved?: () => void;
}

/** What both the list and the editor can do with a quote. */
export function quoteMenu(
  { id, number }: { id: number; number: string },
  { save, onRemoved }: Hooks = {},
): (MenuItem | 'separator')[] {
  async function duplicate() {
    await save?.();
    const copy = await change('duplicate_quote', { id });
    navigate('quotes', { quote: copy.id });
    toast(`${copy.number} is a copy of ${number}.`);
  }
  async function remove() {
    await save?.();
    await change('remove_quote', { id });
    onRemoved?.();
    toast(`${number} removed.`, { undo: () => call('restore_quote', { id }) });
  }
  return [
    { label: 'Duplicate', icon: Copy, onSelect: () => void duplicate().catch(toastError) },
    'separator',
    {
      label: 'Remove',
      icon: Trash2,
      danger: true,
      onSelect: () => void remove().catch(toastError),
    },
  ];
}
