// Steps that are taken twice, taken back or taken late, beside records that look alike or are damaged.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const ALDER = '70000001CA01A12';
const CUSTOMERS = `Customer,Adobe ID,Anniversary,SKU,Seats
Quince Press,P1000000001,2026-12-28,${ALDER},4
Quince Press,P1000000002,2027-06-01,${ALDER},2
Rowan Mill,P1000000003,2027-06-01,${ALDER},1
`;

let app;
beforeAll(async () => {
  app = await startApp({ today: '2026-12-01' });
  const list = `SKU,Product,Cost,Currency\n${ALDER},Alder,100.00,USD\n`;
  expect(app.cli('import', app.write('list.csv', list)).status).toBe(0);
  await markUp('20');
});
afterAll(() => app?.stop());

const markUp = (value) => app.call('set_default_rule', { rule: { kind: 'markup', value } });

async function open({ number }) {
  await app.go('Quotes');
  await app.click('cell', number);
  await app.find('heading', `Quote ${number}`);
}

async function act(name) {
  await app.click('button', 'More actions');
  await app.click('menuitem', name);
}

async function options() {
  await app.find('option');
  return Promise.all((await app.all('option')).map((option) => app.text(option)));
}

test('a double click imports once, and two namesakes stay two', async () => {
  await app.go('Customers');
  await app.click('button', 'Import');
  await app.chooseFile(app.write('customers.csv', CUSTOMERS));
  await app.doubleClick('button', 'Import 3 customers');
  await app.find('option', /^Quince Press P1000000001/);
  await app.find('option', /^Quince Press P1000000002/);
  // A second import would have changed nothing, and taken this Undo for itself.
  await app.click('button', 'Undo');
  await app.see('No customers yet');
  expect(app.cli('import-customers', app.path('customers.csv')).status).toBe(0);
});

test('Undo brings the figures back after Reprice, a choice between namesakes, and a copy', async () => {
  const draft = { lines: [{ product: ALDER, quantity: '3' }] };
  const quote = await app.call('create_quote', { list: 1, draft });
  await markUp('50');
  await app.restart({ today: '2026-12-08' });
  await open(quote);
  await act('Reprice');
  await app.see('Customer pays $450.00');
  await app.fill('Subject', 'x');
  await app.press('ctrl+z', 'ctrl+z');
  await app.see(`That took back repricing ${quote.number}.`);
  await app.see(/priced on Dec 1, 2026.*Customer pays \$360\.00/);

  await app.fill('Customer', 'Quince Press\n');
  await app.see('2 customers have this name. Choose one.');
  await app.click('field', 'Customer');
  await app.click('option', /P1000000002/);
  await app.see('Prorated: 175 of 365 days');
  await app.press('ctrl+z');
  await app.see(/priced on Dec 1, 2026.*Customer pays \$360\.00/);

  await act('Duplicate');
  await app.see('is a copy of');
  await app.click('button', 'Undo');
  await expect.poll(() => app.rows('Quotes')).toHaveLength(1);
});

test('a renewal that is won late counts from its anniversary', async () => {
  await app.restart({ today: '2027-01-04' });
  await app.go('Customers');
  await app.click('option', /P1000000001/);
  await act('Mark the renewal as lost');
  await app.see('is marked as lost.');
  await app.click('tab', 'Sales');
  await app.click('button', 'Reopen');
  await app.see('is open again.');
  await app.press('ctrl+z');
  await app.see('The renewal of Dec 28, 2026 is marked as lost.');
  await app.click('button', 'Reopen');

  await app.click('button', 'Quote the renewal');
  await app.fill('Quantity, line 1', '3');
  await act('Mark as won');
  await expect.poll(() => app.rows('Seats')).toEqual([['Alder', '4', '3']]);
  await app.click('button', 'Mark as won');
  await app.see('A won quote stays as it is.');
  await app.go('Customers');
  await app.click('option', /P1000000001/);
  await app.click('tab', 'Sales');
  await app.see(/3 × Alder Dec 28, 2026 to Dec 27, 2027 \$300\.00 \$450\.00/);
  expect(await app.text()).not.toContain('overdue');
});

test('the demo and the real desk each offer only their own customers', async () => {
  await app.go('Prices');
  await app.choose('View as', 'Rowan Mill');
  await app.press('ctrl+k');
  await app.click('option', 'Try the demo');
  await app.find('button', /^Price list: Demo/);
  await app.see('View as Any customer');
  await app.click('combobox', 'View as');
  expect((await options()).filter((name) => !name.endsWith('Demo'))).toEqual(['Any customer']);
  await app.press('Escape');

  await open({ number: 'Q-0001' });
  await app.fill('Customer', 'o');
  expect(await options()).toEqual([expect.stringContaining('Rowan Mill')]);
  await app.fill('Customer', '');
  await app.go('Customers');
  await app.click('option', 'Rowan Mill');
  await app.see('Choose one of your own price lists');
  expect(await (await app.find('button', 'New quote')).isEnabled()).toBe(false);
});

test('a damaged customer is named, the others load, and it can be removed', async () => {
  await app.quit();
  // The last program to close the store folds its log into the one file.
  expect(app.cli('customers').status).toBe(0);
  for (const name of readdirSync(app.dataDir).filter((it) => it.endsWith('.db'))) {
    const file = path.join(app.dataDir, name);
    const garbled = readFileSync(file, 'latin1').replaceAll(':"Rowan Mill"', ';"Rowan Mill"');
    writeFileSync(file, garbled, 'latin1');
  }
  await app.restart();
  await app.go('Customers');
  await app.see('The record of Rowan Mill is damaged.');
  await app.find('option', /P1000000002/);
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('button', 'Remove it');
  await app.gone('button', 'Remove it');
  await app.click('button', 'Undo');
  await app.see('The record of Rowan Mill is damaged.');
});
