import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

let app;
beforeAll(async () => {
  app = await startApp();
  const list = 'SKU,Product,Cost,Currency\n65304578CA01A12,Acrobat Pro,365.00,USD\n';
  expect(app.cli('import', app.write('list.csv', list)).status).toBe(0);
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '20' } });
  await app.reload();
});
afterAll(() => app?.stop());

test('a customer is typed in, and nothing typed is lost to a mistake', async () => {
  await app.go('Customers');
  await app.click('button', 'Add a customer');
  await app.fill('Name', '<b>Paper Lantern</b>');
  await app.fill('Anniversary', '04/10/2028');
  await app.click('button', 'Add a subscription');
  await app.click('option', 'Acrobat Pro');
  await app.fill('Seats of Acrobat Pro', '5');
  await app.fill('Renewing seats of Acrobat Pro', '4');
  await app.click('tab', 'Past products and codes');
  await app.click('button', 'Add a used code');
  await app.fill('Used code 1', 'WINTER_5');
  await app.press('Escape');
  await app.see('Press Esc again to close without saving.');
  await app.click('button', 'Save');
  await app.see('is more than a year away');
  expect(await app.auditBothThemes()).toEqual([]);
  await app.fill('Anniversary', '04/10/2026\n');

  await app.find('heading', '<b>Paper Lantern</b>');
  expect(await app.rows('Subscriptions')).toEqual([
    ['Acrobat Pro', '5', '4', '1,460.00', '1,752.00', '16.67%'],
  ]);
  await app.click('tab', 'Commitment and codes');
  expect((await app.rows('Codes used'))[0][0]).toBe('WINTER_5');
});

test('customers are imported from a spreadsheet, and their renewals fall due in turn', async () => {
  const rows = 'Customer,Anniversary,SKU,Seats\nMoon Cheese,2026-05-10,65304578CA01A12,2\n';
  await app.dropFile(app.write('customers.csv', rows));
  await app.click('button', 'Import them as customers');
  await app.click('button', 'Import 1 customer');
  await app.click('radio', 'Renewals');
  await expect.poll(() => app.rows('Renewals')).toHaveLength(2);
  await app.see('Cost $2,190.00');
  await app.choose('Due', 'Within 30 days');
  await expect.poll(() => app.rows('Renewals')).toHaveLength(1);
});

test('a removal can be undone', async () => {
  await app.click('cell', '<b>Paper Lantern</b>');
  await app.click('button', 'More actions');
  await app.click('menuitem', 'Remove');
  await app.gone('option', '<b>Paper Lantern</b>');
  await app.press('ctrl+z');
  await app.find('option', '<b>Paper Lantern</b>');
});

test('a demo customer shows the discount that returns at renewal, and orders that can be exported', async () => {
  await app.press('ctrl+k');
  await app.click('option', 'Try the demo');
  await app.find('button', /^Price list: Demo/);
  await app.press('ctrl+k');
  await app.typeInto('Search everything', 'teapot');
  await app.click('option', 'Flying Teapot Films');
  await app.see(/Creative Cloud Pro for teams 8 8 LOYALTY_12 12% off until/);
  await app.click('tab', 'Orders');
  await app.click('button', 'Export orders');
  await app.chooseFile(app.path('orders.csv'));
  await app.see('Saved orders.csv');
  const [latest] = await app.rows('Orders');
  const cost = latest.at(-1).replace(/[$,]/g, '');
  expect(readFileSync(app.path('orders.csv'), 'utf8')).toMatch(new RegExp(`LOYALTY_12.*${cost}`));
});
