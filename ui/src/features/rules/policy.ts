import { changedField, EditedRecord, identity, type Change } from '@/edits';
import { call, same, type Policy, type Rule, type ScopedRule } from '@/ipc';
import { formatCount } from '@/locale';

const NAMES: Record<keyof Policy, string> = {
  rules: 'the rules',
  uplift: 'the usual uplift',
  sell_currency: 'the selling currency',
  rates: 'the exchange rates',
  ending: 'the price ending',
  cap_at_street: 'the cap at the street price',
  min_margin: 'the minimum margin',
  pass_on: 'how a promotion is passed on',
};

/** The pricing rules and settings. */
export const policyRecord = new EditedRecord<Policy>({
  key: ['policy'],
  read: () => call('policy', {}),
  write: (edit) => call('edit_policy', { edit }),
  draftOf: (policy) => policy,
  // A rule on the screen must be the one that the prices beside it come from.
  dropsRefused: true,
  describe(change) {
    const field = changedField(change) ?? 'rules';
    return `the change to ${field === 'rules' ? changedRules(change) : NAMES[field]}`;
  },
});

/** Two rules with one subject take each other's place. */
export const subject = (rule: Omit<ScopedRule, 'rule'>) => identity('rules', rule);

function changedRules({ before, after }: Change<Policy>): string {
  const onlyIn = (one: Policy, other: Policy) => {
    const kept = new Map(other.rules.map((rule) => [subject(rule), rule]));
    return one.rules.filter((rule) => !same(kept.get(subject(rule)), rule));
  };
  const changed = [...onlyIn(before, after), ...onlyIn(after, before)];
  const count = new Set(changed.map(subject)).size;
  const [first] = changed;
  if (!first || count > 1) return formatCount(count, 'rule');
  const { customer, scope } = first;
  if (scope.kind === 'all') return customer === null ? 'the default rule' : 'a customer’s rule';
  return `the rule for ${scope.kind === 'family' ? `the ${scope.value} family` : scope.value}`;
}

/** Removes some rules, and sets others in the place of any for the same products and customer. */
export function withRules(remove: Omit<ScopedRule, 'rule'>[], set: ScopedRule[]) {
  return (policy: Policy) => {
    const rules = new Map(policy.rules.map((rule) => [subject(rule), rule]));
    const kept = new Set(set.map(subject));
    for (const key of remove.map(subject)) if (!kept.has(key)) rules.delete(key);
    for (const rule of set) rules.set(subject(rule), rule);
    return { rules: [...rules.values()] };
  };
}

/** Sets or removes the rule for everything that has no other. */
export function withDefaultRule(rule: Rule | null) {
  const everything = { customer: null, scope: { kind: 'all' } } as const;
  return withRules([everything], rule ? [{ ...everything, rule }] : []);
}
