// Changes, toasts and a missing exchange rate, in the smallest window and a German locale.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const list = (cost) =>
  `Offer ID,Product,Partner Price,Currency\n65305191CA01A12,InDesign for teams,${cost},EUR\n`;
const INVOICE = `Order Number,SKU,Quantity,Product Price,Ext Price,Charge Start Date,Charge End Date,Charge Type,Currency
1,65305191CA01A12,2,400.00,800.00,2026-03-10,2027-03-09,INVOICE,EUR
`;

let app;
beforeAll(async () => {
  app = await startApp({ size: [1000, 640], locale: 'de_DE' });
  app.cli('import', app.write('prices 2026-02.csv', list('400.00')));
  app.cli('import', app.write('prices 2026-03.csv', list('420.00')));
  await app.reload();
});
afterAll(() => app?.stop());

const box = (element) =>
  app.driver.executeScript((it) => it.getBoundingClientRect().toJSON(), element);

test('Changes has room for the product and for its change', async () => {
  await app.go('Changes');
  const table = await app.find('table', 'Offers repriced');
  expect((await box(await app.find('columnheader', 'Product', table))).width).toBeGreaterThan(200);
  expect((await box(table)).right).toBeLessThan(
    (await box(await app.find('heading', 'By product'))).left,
  );
  expect((await box(await app.find('button', 'Export'))).right).toBeLessThanOrEqual(1000);
});

test('a toast leaves a file’s name as it is, and goes by itself', async () => {
  const name = 'at 2026-03-01 v2.75.csv';
  await app.click('button', 'Export');
  await app.chooseFile(app.path(name));
  await app.see(`Exported 1 change to ${name}.`);
  await app.gone('button', 'Dismiss');
});

test('a single pasted row becomes a line, and its toast hides no total', async () => {
  await app.go('Quotes');
  await app.click('button', 'New quote');
  await app.paste('Add a product', 'InDesign, 12');
  const overlap = await app.driver.executeScript(
    (totals, dismiss) =>
      totals.getBoundingClientRect().bottom - dismiss.closest('li').getBoundingClientRect().top,
    await app.find('region', 'Totals'),
    await app.find('button', 'Dismiss'),
  );
  expect(overlap).toBeLessThanOrEqual(0);
  expect(await app.value('Quantity, line 1')).toBe('12');
});

test('several toasts leave the screen its room', async () => {
  for (const month of ['2025-10', '2025-11', '2025-12']) {
    await app.press('ctrl+o');
    await app.chooseFile(app.write(`prices ${month}.csv`, list('400.00')));
    await app.see(`Opened “prices ${month}”`);
  }
  const strip = await app.driver.executeScript(
    (undo) => undo.closest('ol').offsetHeight,
    await app.find('button', 'Undo'),
  );
  expect(strip).toBeLessThanOrEqual(56);
  await app.click('button', 'Price list:');
  await app.click('button', 'prices 2026-03');
});

test('without an exchange rate, Changes, Promotions and Invoices lead to it', async () => {
  const outcome = { kind: 'percentage', percent: '5' };
  const terms = {
    code: 'FIVE',
    name: '',
    description: '',
    category: 'standard',
    products: [],
    outcome,
  };
  await app.call('save_promotion', { id: null, terms });
  app.cli(
    'import-customers',
    app.write(
      'customers.csv',
      'Customer,Anniversary,SKU,Seats\nMoon Cheese,2026-04-20,65305191CA01A12,3\n',
    ),
  );
  await app.call('set_policy', { policy: { ...(await app.call('policy')), sell_currency: 'CHF' } });
  await app.reload();
  const steps = {
    Changes: () => app.click('tab', 'Quotes and renewals'),
    Promotions: () => app.click('option', 'FIVE'),
    Invoices: async () => {
      await app.click('button', 'Open an invoice');
      await app.chooseFile(app.write('invoice.csv', INVOICE));
    },
  };
  for (const [screen, step] of Object.entries(steps)) {
    await app.go(screen);
    await step();
    await app.click('button', 'Set the exchange rate');
    await app.find('button', 'Add the rate');
  }
});
