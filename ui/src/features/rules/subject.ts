import { call, type RuleView, type Scope } from '@/ipc';

export interface Product {
  id: string;
  name: string;
}

/** The offers that the rules being edited are for. Each choice is kept while another kind is tried. */
export interface Subject {
  kind: Scope['kind'];
  family: string | null;
  /** Whether other suppliers' names for the family get the rule too. */
  otherNames: boolean;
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
  return { kind, family: named, otherNames: true, products };
}

/** What to ask about the chosen family, if there is one. */
export function familyQuery({ kind, family }: Subject, list: number | undefined) {
  return kind === 'family' && family !== null && list !== undefined ? { list, family } : null;
}

/** One scope for each rule to set; none while a choice is missing. */
export async function scopes(subject: Subject, list: number | undefined): Promise<Scope[]> {
  const { kind, family, otherNames, products } = subject;
  if (kind === 'all') return [{ kind }];
  if (kind === 'family') {
    if (family === null) return [];
    const asked = otherNames && familyQuery(subject, list);
    const others = asked ? await call('family_elsewhere', asked) : [];
    const names = new Set([family, ...others.flatMap(({ families }) => families)]);
    return [...names].map((value) => ({ kind, value }));
  }
  return products.map(({ id }) => ({ kind, value: id }));
}
