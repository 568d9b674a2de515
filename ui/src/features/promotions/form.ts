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
  /** Whether having no products is meant as covering all, and is no gap. */
  everyProduct: boolean;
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
    everyProduct: terms.products.length === 0,
    kind: !outcome || outcome.kind === 'unsupported' ? 'percentage' : outcome.kind,
    percent: outcome?.kind === 'percentage' ? outcome.percent : null,
    amounts: outcome && 'values' in outcome ? outcome.values : [blank],
  };
}

/** The terms, or the sentence that says what is still missing. The back end checks the rest. */
export function termsOf({
  kind,
  percent,
  amounts,
  everyProduct,
  ...terms
}: Form): Promotion | string {
  if (terms.products.length === 0 && !everyProduct)
    return 'Choose the products that the code covers, or tick “Covers every product”.';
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

/** What an e-mail makes of each part of the form. A part that it leaves blank is as in the `fresh` form. */
function partsOf(email: EmailTerms, fresh: Form): Partial<Form>[] {
  const { percent, amount_off: amount, currency } = email;
  const amounts = amount
    ? fresh.amounts.map((blank) => ({ ...blank, amount, currency: currency ?? '' }))
    : fresh.amounts;
  return [
    { code: email.code ?? fresh.code },
    { kind: amount ? 'fixed-discount' : 'percentage', percent, amounts },
    { start: email.start },
    { end: email.end },
    { products: email.products, everyProduct: email.every_product },
  ];
}

interface Readings {
  /** The form as it opened. */
  fresh: Form;
  /** The text before this change, and after it. Nothing while the box is empty. */
  last?: EmailTerms;
  next?: EmailTerms;
}

/** The form after the e-mail's text has changed. What the user typed stays, unless it is another promotion now. */
export function withEmail(form: Form, { fresh, last, next }: Readings): Form {
  const isAnother = Boolean(last?.code) && last?.code !== next?.code;
  const { code, kind, percent, amounts, start, end, products, everyProduct } = fresh;
  const blanks = [
    { code },
    { kind, percent, amounts },
    { start },
    { end },
    { products, everyProduct },
  ];
  const before = last && !isAnother ? partsOf(last, fresh) : blanks;
  const changed = (next ? partsOf(next, fresh) : blanks).filter(
    (part, place) => JSON.stringify(part) !== JSON.stringify(before[place]),
  );
  return changed.reduce<Form>((sum, part) => ({ ...sum, ...part }), isAnother ? fresh : form);
}
