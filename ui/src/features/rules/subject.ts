import type { RuleView, Scope } from '@/ipc';

export interface Product {
  id: string;
  name: string;
}

/** The offers that the rules being edited are for. Each choice is kept while another kind is tried. */
export interface Subject {
  kind: Scope['kind'];
  family: string | null;
  /** Whether other suppliers' names for the family get the rule too. `null` is as it was saved. */
  otherNames: boolean | null;
  products: Product[];
}

/** What a form starts from: a stored rule, or what the user had selected. */
export interface RuleStart {
  stored?: RuleView;
  products?: Product[];
  family?: string;
  customer?: number;
}

export function firstSubject({ stored, products = [], family }: RuleStart): Subject {
  const scope = stored?.rule.scope;
  if (scope?.kind === 'product') {
    const product = { id: scope.value, name: stored?.product ?? scope.value };
    return { kind: 'product', family: null, otherNames: true, products: [product] };
  }
  const named = scope?.kind === 'family' ? scope.value : (family ?? null);
  const kind = products.length > 0 ? 'product' : named === null ? 'all' : 'family';
  return { kind, family: named, otherNames: scope?.kind === 'family' ? null : true, products };
}

/** One scope for each rule to set; none while a choice is missing. */
export function scopes({ kind, family, products }: Subject): Scope[] {
  if (kind === 'all') return [{ kind }];
  if (kind === 'family') return family === null ? [] : [{ kind, value: family }];
  return products.map(({ id }) => ({ kind, value: id }));
}
