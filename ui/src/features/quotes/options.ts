import { toast } from '@/components';
import { call, type QuoteView } from '@/ipc';
import { navigate } from '@/shell';
import { quoteRecord } from './quoteRecord';

const MOST_OPTIONS = 3;

/** `place` counts from 0. */
export const optionName = ({ name }: { name: string }, place: number) =>
  name || `Option ${place + 1}`;

export const canAddOption = ({ editable, options }: QuoteView) =>
  editable && options.length < MOST_OPTIONS;

export const openOption = (id: number) => navigate('quotes', { quote: id });

/** The name of the option that a view is of. */
export function nameOf({ id, options, option_name: name }: QuoteView): string {
  return optionName(
    { name },
    options.findIndex((option) => option.id === id),
  );
}

/** Opens an option that has just been added, and offers to take it away again. */
export function showAdded(added: QuoteView): void {
  quoteRecord(added.id).show(added);
  openOption(added.id);
  toast(`${nameOf(added)} added.`, { undo: () => call('remove_option', { id: added.id }) });
}
