import { existsSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const ACROBAT = '65304578CA01A12';

let app;
beforeAll(async () => {
  app = await startApp({ today: '2026-12-01' });
  const list = `SKU,Product,Cost,Currency\n${ACROBAT},Acrobat Pro,100.00,USD\n`;
  expect(app.cli('import', app.write('list.csv', list)).status).toBe(0);
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '20' } });
  const draft = {
    customer_name: 'Paper Lantern',
    lines: [{ product: ACROBAT, quantity: '5' }],
    own_lines: [{ text: 'Onboarding', quantity: '0.5', unit_price: '800' }],
    discount: { kind: 'percent', value: '3' },
    tax: '19',
  };
  await app.call('win_quote', { id: (await app.call('create_quote', { list: 1, draft })).id });
  await app.reload();
  await app.go('Quotes');
  await app.click('cell', 'Q-0001');
});
afterAll(() => app?.stop());

async function saved(name) {
  await app.chooseFile(app.path(name));
  await app.see(`Saved ${name}.`);
  return readFileSync(app.path(name), 'utf8');
}

test('a won quote gives the order, under the number that is typed', async () => {
  await app.click('button', 'Order for the supplier');
  await app.fill('Purchase order number', 'PO 4711');
  await app.click('button', 'Save the order');
  const order = await saved('order.csv');
  expect(order).toContain('Purchase order,PO 4711');
  expect(order).toContain(`${ACROBAT},Acrobat Pro,5`);
  expect(order).not.toContain('Onboarding');
});

test('what Xero lacks is named at its field', async () => {
  await app.click('button', 'Invoice lines');
  await app.see('1 invoice for $1,154.30');
  await app.click('radio', 'Xero');
  await app.click('button', 'Save the lines');
  await app.see('Xero needs an account code.');
  expect(await app.auditBothThemes()).toEqual([]);
  expect(existsSync(app.path('xero.csv'))).toBe(false);
  await app.fill('Account code', '200');
  await app.fill('Tax type for 19%', 'Tax on Sales');
  await app.click('button', 'Save the lines');
  expect(await saved('xero.csv')).toContain('Onboarding,0.5,800.00,,200,Tax on Sales,76.00');
});

test('a period has the remembered settings, and says when it has no sale', async () => {
  await app.click('button', 'All quotes');
  await app.click('button', 'Invoice lines');
  await app.see('1 invoice for $1,154.30');
  expect(await app.value('Account code')).toBe('200');
  await app.fill('To', '2026-12-31');
  await app.fill('Won from', '2026-12-02');
  await app.press('Tab');
  await app.see('No quote was won on these days.');
});
