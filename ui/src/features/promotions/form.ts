import type { EmailTerms, Promotion } from '@/ipc';

export interface Amount {
  amount: string | null;
  currency: string;
  country: string | null;
}

/** A promotion while it is typed: the percentage and the amounts both stay when its kind is switched. */
export interface Form extends Omit<Promotion, 'outcome'> {
  kind: 'percentage' | 'fixed-discount' | 'fixed-price';
  percent: string | null;
  amounts: Amount[];
}

export const NEW_TERMS: Omit<Promotion, 'outcome'> = {
  code: '',
  name: '',
  description: '',
  category: 'standard',
  start: null,
  end: null,
  lock_end: null,
  products: [],
  segment: null,
  country: null,
};

export function formOf(
  { outcome, ...terms }: Omit<Promotion, 'outcome'> & Partial<Promotion>,
  blank: Amount,
): Form {
  return {
    ...terms,
    kind: !outcome || outcome.kind === 'unsupported' ? 'percentage' : outcome.kind,
    percent: outcome?.kind === 'percentage' ? outcome.percent : null,
    amounts: outcome && 'values' in outcome ? outcome.values : [blank],
  };
}

/** The terms, or the sentence that says what is still missing. The back end checks the rest. */
export function termsOf({ kind, percent, amounts, ...terms }: Form): Promotion | string {
  if (kind === 'percentage') {
    return percent === null
      ? 'Type the percentage that the code takes off.'
      : { ...terms, outcome: { kind, percent } };
  }
  const values = amounts.flatMap(({ amount, currency, country }) =>
    amount && currency && country ? [{ amount, currency, country }] : [],
  );
  if (values.length < amounts.length)
    return 'Give each amount with its currency and the buyer’s country.';
  return { ...terms, outcome: { kind, values } };
}

/** The form with whatever an e-mail says filled in. */
export function withEmail(form: Form, email: EmailTerms, blank: Amount): Form {
  const { percent, amount_off: amount } = email;
  return {
    ...form,
    code: email.code ?? form.code,
    start: email.start ?? form.start,
    end: email.end ?? form.end,
    products: email.products.length > 0 ? email.products : form.products,
    ...(percent && { kind: 'percentage', percent }),
    ...(amount && {
      kind: 'fixed-discount',
      amounts: [{ ...blank, amount, currency: email.currency ?? blank.currency }],
    }),
  };
}
