import { rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { sheetLines, startApp } from './support/index.js';

const north = (month, acrobat, photoshop = '300.00') => `Northwind Trading Ltd - price list ${month}
Part Number,Product,Currency,Partner Price
65304578CA01A12,Acrobat,EUR,${acrobat}
65304479CA01A12,Photoshop,EUR,${photoshop}
`;
const south = (month, acrobat) => `Südsoft AG;;
Gültig: ${month};;
Hersteller-Nr.;Bezeichnung;HEK
65304578CA01A12;Acrobat;${acrobat} €
65304479CA01A12;Photoshop;310,00 €
`;
const PROMOTIONS = {
  flexDiscounts: [
    { code: 'TEN', outcomes: [{ type: 'PERCENTAGE_DISCOUNT', discountValues: [{ value: 10 }] }] },
  ],
};

let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app?.stop());

async function open(name, content) {
  await app.press('ctrl+o');
  await app.chooseFile(app.write(name, content));
}

async function use(supplier, list) {
  await app.click('button', 'Price list:');
  await app.click('button', list, await app.find('group', supplier));
}

const firstRow = async () => (await app.rows('Prices'))[0];
const stored = async () =>
  (await app.call('lists')).map((it) => `${it.name} ${it.supplier_name} ${it.month}`).sort();

test('four files are two suppliers with two months each, and each is compared with its own', async () => {
  await open('a.csv', north('March 2026', '104.00'));
  await app.see('From a new supplier, Northwind Trading Ltd, for March 2026.');
  await open('b.csv', south('Februar 2026', '120,00'));
  await app.see('From a new supplier, Südsoft AG, for February 2026.');
  await open('c.csv', north('February 2026', '100.00'));
  await app.see('From Northwind Trading Ltd, for February 2026.');
  await open('d.csv', south('März 2026', '118,50'));
  await app.see('From Südsoft AG, for March 2026.');

  await app.go('Changes');
  await app.see(/120\.00 .*118\.50/);
  await app.go('Prices');
  await app.click('button', 'Price list:');
  expect(await app.text(await app.find('group', 'Northwind'))).toMatch(/a Mar 2026 .* c Feb 2026/);
  expect(await app.auditBothThemes()).toEqual([]);
  await app.press('Escape');
  await use('Northwind', 'a');
  await app.go('Changes');
  await app.see(/100\.00 .*104\.00/);
});

test('an uplift and a code give each supplier’s table, and the export is that table', async () => {
  await open('codes.json', JSON.stringify(PROMOTIONS));
  await app.see('Opened 1 promotion');
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '10' } });
  await app.go('Settings');
  await app.click('option', 'Pricing rules');
  await app.fill('Uplift of Northwind', '2.5\n');
  await app.see('“Northwind Trading Ltd” adds 2.5%.');
  expect(await app.auditBothThemes()).toEqual([]);

  await app.go('Prices');
  await app.fill('Promo code', 'TEN');
  // 104.00 × 1.025, plus 10%; then 10% off both.
  await expect
    .poll(firstRow)
    .toEqual(expect.arrayContaining(['106.60', '117.26', '95.94', '105.53']));
  await use('Südsoft', 'd');
  await app.fill('Promo code', 'TEN');
  await expect
    .poll(firstRow)
    .toEqual(expect.arrayContaining(['118.50', '130.35', '106.65', '117.32']));

  await app.click('button', 'Export');
  await app.click('button', 'Save as');
  await app.chooseFile(app.path('table.xlsx'));
  await app.see('table.xlsx');
  expect(sheetLines(app.path('table.xlsx')).join('\n')).toMatch(
    /Acrobat.*118\.50.*130\.35.*106\.65.*117\.32/,
  );
});

test('a month’s prices are asked about, and the import can be undone', async () => {
  const before = await stored();
  await open('e.csv', north('April 2026', '9.00', '25.00'));
  await app.see('about 12 times lower than those of “a”');
  expect(await (await app.find('button', 'Import 2 offers')).isEnabled()).toBe(false);
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('button', 'Per month: multiply by 12');
  await app.click('button', 'Import 2 offers');
  // 9.00 × 12 × 1.025.
  await expect.poll(firstRow).toContain('110.70');
  await app.see('Opened “e”');
  await app.press('ctrl+z');
  await app.find('button', /^Price list: Südsoft AG · d/);
  expect(await stored()).toEqual(before);
});

test('a second file for a month, or a name that is taken, replaces a list only when told to', async () => {
  const before = await stored();
  await open('f.csv', north('March 2026', '105.00'));
  await app.see('“a” (Northwind Trading Ltd, March 2026, 2 offers) is for the same month');
  await app.click('button', 'Keep both');
  await app.fill('Name', 'B');
  await app.see('“b” (Südsoft AG, February 2026, 2 offers) already has this name.');
  expect(await (await app.find('button', 'Import 2 offers')).isEnabled()).toBe(false);
  await app.click('button', 'Replace it');
  await app.click('button', 'Import 2 offers');
  await app.see('It replaces “b” (Südsoft AG');
  await app.press('ctrl+z');
  await expect.poll(stored).toEqual(before);
});

test('the list picker corrects a list’s supplier, month, currency and columns', async () => {
  await app.click('button', 'Price list:');
  await app.click('button', 'Edit c');
  await app.choose('Supplier', 'Westfield');
  await app.choose('Month', 'January 2026');
  await app.choose('Currency', 'CHF');
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('button', 'Save');
  await app.see('Corrected “c”.');
  expect((await app.call('lists')).at(-1)).toMatchObject({
    supplier_name: 'Westfield',
    month: '2026-01',
    currency: 'CHF',
  });

  rmSync(app.path('d.csv'));
  await app.click('button', 'Price list:');
  await app.click('button', 'Edit d');
  await app.click('button', 'Check its columns');
  await app.click('button', 'Find the file');
  await app.chooseFile(app.write('moved.csv', south('März 2026', '118,50')));
  await app.choose('Product', 'None');
  await app.click('button', 'Import 2 offers');
  await app.see('Updated “d”');
  await expect.poll(async () => (await firstRow())[0]).toContain('65304578CA01A12');
  expect(await stored()).toHaveLength(4);
});
