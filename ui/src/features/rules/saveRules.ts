import { call, same, type ScopedRule } from '@/ipc';
import { formatCount } from '@/locale';
import { policyRecord, subject, withRules } from './policy';

const competes = (one: ScopedRule) => (other: ScopedRule) => subject(one) === subject(other);

/** A family's rule again, under each name that other suppliers have for that family of the list. */
async function underOtherNames(rule: ScopedRule, list: number | undefined): Promise<ScopedRule[]> {
  if (rule.scope.kind !== 'family' || list === undefined) return [];
  const others = await call('family_elsewhere', { list, family: rule.scope.value });
  const names = new Set(others.flatMap(({ families }) => families));
  return [...names].map((value) => ({ ...rule, scope: { kind: 'family', value } }));
}

/** The stored rules, and those of their copies for other suppliers that nobody has changed since. */
async function withCopies(rules: ScopedRule[], list: number | undefined): Promise<ScopedRule[]> {
  const stored = (await policyRecord.load()).rules;
  const copies = await Promise.all(rules.map((rule) => underOtherNames(rule, list)));
  return [...rules, ...copies.flat().filter((copy) => stored.some((it) => same(it, copy)))];
}

/** Whether a stored rule has been copied, and the copy still says the same. */
export async function hasCopies(rule: ScopedRule, list: number | undefined): Promise<boolean> {
  return (await withCopies([rule], list)).length > 1;
}

/**
 * Sets rules in the place of the one that was edited, if any, and offers to undo it. With a `list`,
 * a family's rule is copied to other suppliers' names for it, unless they have a rule of their own.
 */
export async function saveRules(
  asked: ScopedRule[],
  edited: ScopedRule[],
  list?: number,
): Promise<void> {
  const stored = await policyRecord.load();
  const families = asked.filter(({ scope }) => scope.kind === 'family');
  const earlier = families.flatMap((rule) => stored.rules.filter(competes(rule)));
  const gone = await withCopies([...edited, ...earlier], list);
  const left = withRules(gone, [])(stored).rules;
  const copies = await Promise.all(families.map((rule) => underOtherNames(rule, list)));
  const set = [...asked, ...copies.flat().filter((copy) => !left.some(competes(copy)))];

  const others = withRules(edited, [])(stored).rules;
  const replaced = others.length - withRules(asked, [])({ ...stored, rules: others }).rules.length;
  const saved = set.length === 1 ? 'Rule saved' : `${formatCount(set.length, 'rule')} saved`;
  const instead = replaced > 0 ? `, in place of ${formatCount(replaced, 'earlier rule')}` : '';
  await policyRecord.commit(withRules(gone, set), `${saved}${instead}.`);
}

/** Removes a rule with its unchanged copies, and offers to undo it. */
export async function removeRule(rule: ScopedRule, list: number | undefined): Promise<void> {
  const gone = await withCopies([rule], list);
  const copies = ` with ${formatCount(gone.length - 1, 'copy', 'copies')} for other suppliers`;
  await policyRecord.commit(withRules(gone, []), `Rule removed${gone.length > 1 ? copies : ''}.`);
}
