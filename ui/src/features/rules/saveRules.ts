import type { ScopedRule } from '@/ipc';
import { formatCount } from '@/locale';
import { policyRecord, withRules } from './policy';

/** Sets rules in the place of the one that was edited, if any, and offers to undo it. */
export async function saveRules(set: ScopedRule[], edited: ScopedRule[]): Promise<void> {
  const stored = await policyRecord.load();
  const others = withRules(edited, [])(stored).rules;
  const replaced = others.length - withRules(set, [])({ ...stored, rules: others }).rules.length;
  const saved = set.length === 1 ? 'Rule saved' : `${formatCount(set.length, 'rule')} saved`;
  const instead = replaced > 0 ? `, in place of ${formatCount(replaced, 'earlier rule')}` : '';
  await policyRecord.commit(withRules(edited, set), `${saved}${instead}.`);
}
