import { call, preference, setPreference, type ImportedList } from '@/ipc';
import { formatCount, formatMonth } from '@/locale';
import { selectList } from '@/shell';
import { mention } from './ListQuestions';

/** What an import has stored, whose it is, and what it has replaced. */
export function summary({ list, earlier, new_supplier }: ImportedList): string {
  const supplier = new_supplier ? `a new supplier, ${list.supplier_name}` : list.supplier_name;
  const month = list.month ? `, for ${formatMonth(list.month)}` : '';
  const replaced = earlier ? ` It replaces ${mention(earlier)}.` : '';
  const size = `${formatCount(list.offer_count, 'offer')} in ${list.currency}`;
  return `${size}. From ${supplier}${month}.${replaced}`;
}

/** Puts an imported list in use, and gives the way to take both back. */
export function adopt({ list, change }: ImportedList): () => Promise<void> {
  const before = preference<number>('list');
  selectList(list.id);
  return async () => {
    await call('undo_list_change', { change });
    if (preference('list') === list.id) setPreference('list', before);
  };
}
