import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const ACROBAT = '65304578CA';
const PANEL = 'Cheaper ways to buy';

const list = (costs) =>
  `SKU,Product,Cost,Currency\n${Object.entries(costs)
    .map(([level, cost]) => `${ACROBAT}${level}A12,Acrobat Pro,${cost},USD\n`)
    .join('')}`;

let app;
beforeAll(async () => {
  app = await startApp({ today: '2026-12-01', size: [1440, 900] });
  const south = list({ '01': '370.00', '02': '342.00' });
  const north = list({
    '01': '365.00',
    '02': '345.00',
    '03': '330.00',
    12: '335.00',
    13: '320.00',
  });
  const rows = [
    ['Early Bird', '2026-12-10', 3],
    ['Moon Cheese', '2026-12-15', 12],
    ['Paper Lantern', '2026-12-20', 46],
  ].map(([name, day, seats]) => `${name},${day},${ACROBAT}01A12,${seats}\n`);
  const customers = app.write('customers.csv', `Customer,Anniversary,SKU,Seats\n${rows.join('')}`);
  expect(app.cli('import', app.write('south.csv', south), '--supplier', 'South').status).toBe(0);
  expect(app.cli('import', app.write('north.csv', north), '--supplier', 'North').status).toBe(0);
  expect(app.cli('import-customers', customers).status).toBe(0);
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '10' } });
  await app.reload();
});
afterAll(() => app?.stop());

const totals = async () => app.text(await app.find('region', 'Totals'));
const panel = async () => app.text(await app.find('region', PANEL));

test('renewals are sorted by what the adviser would save', async () => {
  await app.go('Customers');
  await app.click('radio', 'Renewals');
  const names = async () => (await app.rows('Renewals')).map(([name]) => name.split(' ')[0]);
  await expect.poll(names).toEqual(['Early', 'Moon', 'Paper']);
  await app.click('radio', 'Saving');
  await expect.poll(names).toEqual(['Paper', 'Moon', 'Early']);
  await app.see('$1,380.00 Commit to 46 licences');
});

test('a customer’s renewal shows the ways, and one click quotes the best', async () => {
  await app.click('cell', 'Paper Lantern');
  await expect.poll(panel).toMatch(/Commit to 46 licences .*\$15,410\.00 .*\$46,230\.00/);
  expect(await panel()).toContain('must keep 46 licences until Dec 19, 2029');
  expect(await panel()).toContain('2 years $30,820.00 -$920.00');
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('button', 'Quote: Commit to 46 licences');
  await expect.poll(totals).toContain('Cost $15,410.00');
  await app.gone('region', PANEL);
});

test('a way becomes the quote, and Undo brings the old figures back', async () => {
  const { number } = await app.call('quote_renewal', { customer: 3, list: 2 });
  await app.reload();
  await app.go('Quotes');
  await app.click('cell', number);
  await app.click('button', 'Use: Buy from South');
  // 46 × 342.00
  await expect.poll(totals).toContain('Cost $15,732.00');
  await app.click('button', 'Undo');
  await expect.poll(totals).toContain('Cost $15,870.00');
  await app.find('button', 'Use: Buy from South');
  expect(await app.auditBothThemes()).toEqual([]);
});

test('a price rise brings a further way, and is remembered', async () => {
  await app.fill('Yearly price rise', '5\n');
  await expect.poll(panel).toContain('$50,030.06');
  await app.click('button', 'Show 1 more way');
  await expect.poll(panel).toContain('Commit to 50 licences · Add 4 seats of Acrobat Pro');
  await app.restart();
  expect(await app.call('price_rise')).toBe('5');
});

test('the adviser follows an edit, and is silent when nothing beats the quote', async () => {
  await app.go('Quotes');
  await app.click('cell', 'Q-0002');
  await app.find('region', PANEL);
  await app.fill('Quantity, line 1', '2');
  await expect.poll(totals).toContain('Cost $730.00');
  await app.gone('region', PANEL);
  expect(await app.text()).not.toContain('could not be compared');
});
