import { expect, test } from 'vitest';
import examples from '../../../tests/merges.json';
import { compose, merge, reverse } from './merge';

test.each(examples)('$name', ({ before, after, stored, merged }) => {
  expect(merge({ before, after }, stored)).toEqual(merged);
});

test('undoing two keystrokes leaves what changed between them', () => {
  const first = { before: { title: '', tax: null }, after: { title: 'a', tax: null } };
  const second = { before: { title: 'a', tax: '7' }, after: { title: 'ab', tax: '7' } };
  expect(merge(reverse(compose(first, second)), second.after)).toEqual({ title: '', tax: '7' });
});
