import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const ACROBAT = '65304578CA01A12';
const PHOTOSHOP = '65305158CA01A12';
const HEADINGS = 'Customer,Anniversary,SKU,Seats\n';
const FILE = `${HEADINGS}Paper Lantern,2026-12-28,${ACROBAT},4\nPaper Lantern,2026-12-28,${PHOTOSHOP},1\n`;

let app;
beforeAll(async () => {
  app = await startApp({ today: '2026-12-01' });
  const list = `SKU,Product,Cost,Currency\n${ACROBAT},Acrobat Pro,365.00,USD\n${PHOTOSHOP},Photoshop,730.00,USD\n`;
  expect(app.cli('import', app.write('list.csv', list)).status).toBe(0);
  expect(app.cli('import-customers', app.write('customers.csv', FILE)).status).toBe(0);
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '20' } });
  await app.reload();
});
afterAll(() => app?.stop());

async function seats(id = 1) {
  const { customer } = await app.call('get_customer', { id, list: null });
  return customer.subscriptions.map((held) => held.quantity);
}

async function order(buyer, quantity) {
  const draft = { ...buyer, lines: [{ product: ACROBAT, quantity }] };
  return app.call('create_quote', { list: 1, draft });
}

async function askToWin({ number }) {
  await app.reload();
  await app.go('Quotes');
  await app.click('cell', number);
  await app.find('heading', `Quote ${number}`);
  await app.click('button', 'More actions');
  await app.click('menuitem', 'Mark as won');
}

async function review(rows) {
  await app.go('Customers');
  await app.click('button', 'Import');
  await app.chooseFile(app.write('customers.csv', rows));
}

test('a win for a typed name makes the customer, and its toast takes it back', async () => {
  await askToWin(await order({ customer_name: 'Moon Cheese' }, '3'));
  await app.see('Moon Cheese is added to your customers.');
  await app.click('button', 'Mark as won');
  await app.see('A won quote stays as it is.');
  expect(await seats(2)).toEqual([3]);
  await app.click('button', 'Undo');
  await app.find('field', 'Add a product');
  expect(await seats(2)).toEqual([]);
});

test('a renewal that would end newer seats shows the difference before it is won', async () => {
  const renewal = await app.call('quote_renewal', { customer: 1, list: 1 });
  await app.call('win_quote', { id: (await order({ customer: 1 }, '2')).id });
  await askToWin(renewal);
  await app.see('has gained seats since this renewal was quoted');
  expect(await app.rows('Seats')).toEqual([['Acrobat Pro', '6', '4']]);
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('button', 'Win it anyway');
  await app.see('A won quote stays as it is.');
});

test('a won renewal shows its agreed price, and the same file changes nothing', async () => {
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '50' } });
  await review(FILE);
  await app.see('0 customers added, 0 changed, 1 as before');
  await app.click('button', 'Import 1 customer');
  await app.click('radio', 'Renewals');
  // 4 × 438.00 + 876.00
  await app.see(/Paper Lantern .*Won .* \$2,628\.00/);
  expect(await seats()).toEqual([6, 1]);
});

test('an import shows what it ends and which sale it contradicts, and is undone', async () => {
  await review(`${HEADINGS}Paper Lantern,2026-12-28,${ACROBAT},5\n`);
  await app.see('Photoshop ends, with 1 seat');
  await app.see('With the won quote Q-0003 it is 6.');
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('checkbox', 'Only add and update');
  await expect.poll(() => app.text()).not.toContain('ends, with 1 seat');
  await app.click('button', 'Import 1 customer');
  await expect.poll(seats).toEqual([5, 1]);
  await app.gone('dialog', /Import customers/);
  await app.press('ctrl+z');
  await expect.poll(seats).toEqual([6, 1]);
});

test('a renewal whose win is taken back is overdue after its anniversary, and can be lost', async () => {
  await app.restart({ today: '2027-01-02' });
  await app.go('Customers');
  await app.click('radio', 'All customers');
  await app.click('option', 'Paper Lantern');
  await app.click('tab', 'Sales');
  await app.click('button', 'Actions for Q-0002');
  await app.click('menuitem', 'Take the win back');
  await app.see('The renewal of Dec 28, 2026 is overdue.');
  expect(await app.auditBothThemes()).toEqual([]);

  await app.click('radio', 'Renewals');
  await app.see(/Paper Lantern .*Overdue Open until Jan 11, 2027/);
  await app.click('button', 'Actions for the renewal of Paper Lantern');
  await app.click('menuitem', 'Mark the renewal as lost');
  await expect.poll(seats).toEqual([]);
  await app.see('is marked as lost');
  await app.press('ctrl+z');
  await expect.poll(seats).toEqual([6, 1]);
});
