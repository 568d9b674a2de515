import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

/** A name that looks like a date, a percentage and a flag. */
const NAME = 'Suite 2026-01-31 2.5% --plus';
const LIST = `Part Number,Product Description,Cost,Currency,Last Order Date
65304578CA01A12,${NAME},1460.00,EUR,2026-01-31
`;
const INVOICE = `Order Number,SKU,Quantity,Product Price,Ext Price,Charge Start Date,Charge End Date,Charge Type,Currency
10.5,65304578CA01A12,2,1460.00,4000.50,2026-03-02,2027-03-01,INVOICE,EUR
10.6,65304578CA01A12,1,1300.00,1300.00,2025-12-02,2026-12-01,INVOICE,EUR
`;

let app;
beforeAll(async () => {
  app = await startApp({ locale: 'de_DE', today: '2026-03-16', size: [1440, 900] });
});
afterAll(() => app?.stop());

test('an import’s doubt has its amounts in the locale, and names no flag', async () => {
  const rows = [1, 2, 3, 4, 5, 6].map((n) => `6530457${n}CA01A12,Editor ${n},100.50,1300.00,EUR`);
  const file = app.write('monthly.csv', `SKU,Product,Cost,MSRP,Currency\n${rows.join('\n')}`);
  expect(app.cli('import', file).stderr).toMatch(/100\.50 EUR against 1300\.00 EUR.* --/);
  await app.click('button', 'Open a price list');
  await app.chooseFile(file);
  await app.see('costs 100,50 EUR against 1.300,00 EUR.');
  expect(await app.text()).not.toContain('--');
  await app.click('button', 'Cancel');
});

test('a price’s working and its notes follow the locale, and its name does not', async () => {
  expect(app.cli('import', app.write('prices-2026-03.csv', LIST)).status).toBe(0);
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '12.5' } });
  const outcome = { kind: 'percentage', percent: '7.5' };
  const terms = { code: 'SAVE_2.5', name: '', description: '', category: 'standard', products: [] };
  await app.call('save_promotion', { id: null, terms: { ...terms, outcome } });
  await app.reload();
  await app.fill('Promo code', 'SAVE_2.5');
  await app.see('SAVE_2.5: 7,5 % off');
  const details = await app.text(await app.find('complementary', 'Price details'));
  expect(details).toContain('12,5 % markup');
  expect(details).toContain('could be ordered only until 31.01.2026.');
  expect(details).toContain(NAME);
});

test('a promotion’s summary follows the locale', async () => {
  await app.click('button', 'View available promotions');
  await app.see('SAVE_2.5 7,5 % off');
  await app.press('Escape');
});

test('an error follows the locale', async () => {
  await app.fill('Rule percentage', '-1200,5\n');
  await app.see('A markup of -1.200,5 % leaves no price.');
});

test('a stored quote’s notes follow the locale after a restart', async () => {
  await app.go('Quotes');
  await app.click('button', 'New quote');
  await app.paste('Add a product', '65304578CA01A12\t2\n65304578CA01A12\t99999999\n');
  await app.see(/above Adobe's limit of \d+\.000 a line/);
  await app.restart();
  await app.go('Quotes');
  await app.click('cell', 'Q-0001');
  await app.see(/above Adobe's limit of \d+\.000 a line/);
  await app.see('could be ordered only until 31.01.2026.');
});

test('an invoice’s problems and notes follow the locale', async () => {
  await app.go('Invoices');
  await app.click('button', 'Open an invoice');
  await app.chooseFile(app.write('invoice.csv', INVOICE));
  // 4,000.50 less 2 × 1,460.00.
  await app.see('Billed 1.080,50 too much. 2 × 1.460,00 is 2.920,00.');
  await app.click('button', 'Compare with');
  await app.see('the price list is for März 2026, and 1 of 2 lines were ordered in Dezember 2025.');
});
