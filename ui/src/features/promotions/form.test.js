import { expect, test } from 'vitest';
import { formOf, NEW_TERMS, termsOf, withEmail } from './form';

const blank = { amount: null, currency: 'EUR', country: 'DE' };
const fresh = formOf(NEW_TERMS, blank);
const silent = { words: [], doubt: null };
const email = (terms) => ({
  ...{ code: null, percent: null, amount_off: null, currency: null, start: null, end: null },
  ...{ products: [], every_product: false, conditions: [] },
  sources: { code: silent, discount: silent, start: silent, end: silent, products: silent },
  ...terms,
});
const pasted = (form, last, next) => withEmail(form, { fresh, last, next });

test('no products in an e-mail do not mean all of them', () => {
  const form = pasted(fresh, undefined, email({ code: 'TEN', percent: '10' }));
  expect(termsOf(form)).toMatch(/^Choose the products/);
  const all = pasted(fresh, undefined, email({ code: 'TEN', percent: '10', every_product: true }));
  expect(termsOf(all)).toMatchObject({ code: 'TEN', products: [] });
});

test('an amount without a known currency does not take the list’s', () => {
  const form = pasted(fresh, undefined, email({ amount_off: '20', every_product: true }));
  expect(form.amounts).toEqual([{ amount: '20', currency: '', country: 'DE' }]);
  expect(termsOf(form)).toMatch(/currency/);
});

test('a second e-mail keeps nothing of the first, nor what was typed for it', () => {
  const first = email({ code: 'ONE', amount_off: '5', end: '2027-01-31', products: ['A'] });
  const typed = { ...pasted(fresh, undefined, first), start: '2027-01-01' };
  const second = email({ code: 'TWO', percent: '15' });
  expect(pasted(typed, first, second)).toEqual(pasted(fresh, undefined, second));
});

test('mending the e-mail changes only what it now says otherwise', () => {
  const first = email({ code: 'ONE', percent: '5', end: '2027-01-31' });
  const typed = { ...pasted(fresh, undefined, first), products: ['A'], percent: '6' };
  expect(pasted(typed, first, { ...first, end: null })).toEqual({ ...typed, end: null });
});
