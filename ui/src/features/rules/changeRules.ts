import { toast } from '@/components';
import { call, type ScopedRule } from '@/ipc';
import { formatCount } from '@/locale';

/** Removes and sets rules in one step, and offers to undo it. */
export async function changeRules({
  remove = [],
  set = [],
}: Partial<Record<'remove' | 'set', ScopedRule[]>>) {
  const displaced = await call('change_rules', { remove, set });
  const replaced = displaced.length - remove.length;
  const saved = set.length === 1 ? 'Rule saved' : `${formatCount(set.length, 'rule')} saved`;
  const instead = replaced > 0 ? `, in place of ${formatCount(replaced, 'earlier rule')}` : '';
  toast(set.length === 0 ? 'Rule removed.' : `${saved}${instead}.`, {
    undo: () => call('change_rules', { remove: set, set: displaced }),
  });
}
