import { Copy, Trash2 } from 'lucide-react';
import { toast, toastError, type MenuItem } from '@/components';
import { call, change, refresh, underWay, type QuoteState } from '@/ipc';
import { navigate } from '@/shell';
import { quoteRecord } from './quoteRecord';

interface Hooks {
  /** Runs first, so that the last edit is not left behind. */
  save?: () => Promise<unknown>;
  onRemoved?: () => void;
}

/** What both the list and the editor can do with a quote. */
export function quoteMenu(
  { id, number, state }: { id: number; number: string; state: QuoteState },
  { save, onRemoved }: Hooks = {},
): (MenuItem | 'separator' | false)[] {
  async function duplicate() {
    await save?.();
    const copy = await change('duplicate_quote', { id });
    // Only this answer says what moved.
    quoteRecord(copy.id).show(copy);
    navigate('quotes', { quote: copy.id });
    toast(`${copy.number} is a copy of ${number}.`, {
      async undo() {
        await call('remove_quote', { id: copy.id });
        if (quoteRecord(copy.id).isShown()) navigate('quotes');
      },
    });
  }
  async function remove() {
    await save?.();
    await call('remove_quote', { id });
    onRemoved?.();
    toast(`${number} removed.`, { undo: () => call('restore_quote', { id }) });
    await refresh();
  }
  // Removing takes all revisions, so it is offered on the latest alone.
  const removable = state !== 'superseded';
  return [
    {
      label: 'Duplicate',
      icon: Copy,
      onSelect: () => void underWay(duplicate()).catch(toastError),
    },
    removable && 'separator',
    removable && {
      label: 'Remove',
      icon: Trash2,
      danger: true,
      onSelect: () => void underWay(remove()).catch(toastError),
    },
  ];
}
