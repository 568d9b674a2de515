import type { Rule, RuleView, Scope } from '@/ipc';
import { formatMoney, formatPercent } from '@/locale';

function terms(rule: Rule): string {
  if (rule.kind === 'fixed') {
    return `a fixed ${formatMoney(rule.value.price, rule.value.currency)}`;
  }
  const base = { markup: 'markup', margin: 'margin', 'off-street': 'off street' }[rule.kind];
  return `${formatPercent(rule.value)} ${base}`;
}

function offers(scope: Scope, product: string | null): string {
  if (scope.kind === 'all') return 'everything';
  if (scope.kind === 'family') return `the ${scope.value} family`;
  return product ? `${product} (${scope.value})` : scope.value;
}

function parts({ rule, product, customer }: Omit<RuleView, 'rows'>) {
  const to = rule.customer === null ? null : (customer ?? 'a removed customer');
  return { what: offers(rule.scope, product), to, at: terms(rule.rule) };
}

/** A stored rule in words, for a button's name. */
export function spoken(view: RuleView): string {
  const { what, to, at } = parts(view);
  return `${what}${to ? ` to ${to}` : ''} at ${at}`;
}

export function RuleSentence({ view }: { view: RuleView }) {
  const { what, to, at } = parts(view);
  return (
    <span>
      Sell <b>{what}</b>
      {to && (
        <>
          {' '}
          to <b>{to}</b>
        </>
      )}{' '}
      at <b>{at}</b>.
    </span>
  );
}
