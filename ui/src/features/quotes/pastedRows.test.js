import { expect, test } from 'vitest';
import { isRows } from './pastedRows';

test.each(['XD, 12', 'XD,12,SAVE_5', 'XD 12\n', 'XD, 2,500', 'XD, 2024', 'XD\t3', 'XD\nInCopy'])(
  '%j is added as rows',
  (text) => expect(isRows(text)).toBe(true),
);

test.each(['XD', '65305191CA01A12\n', 'Acrobat Classic 2024', 'XD - Edition 4', 'Substance 3D'])(
  '%j is searched for',
  (text) => expect(isRows(text)).toBe(false),
);
