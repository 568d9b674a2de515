import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const ALDER = '70000001CA01A12';
const COUNT = 420;
const name = (number) => `Mill ${String(number).padStart(3, '0')}`;
const numbers = Array.from({ length: COUNT }, (_, place) => place + 1);

let app;
beforeAll(async () => {
  app = await startApp({ today: '2026-12-01' });
  const list = `SKU,Product,Cost,Currency\n${ALDER},Alder,100.00,USD\n`;
  expect(app.cli('import', app.write('list.csv', list), '--month', '2026-12').status).toBe(0);
  const rows = numbers.map((number) => `${name(number)},2027-01-15,${ALDER},2\n`);
  const customers = app.write(
    'customers.csv',
    `Customer,Anniversary,Offer ID,Seats\n${rows.join('')}`,
  );
  expect(app.cli('import-customers', customers).status).toBe(0);
  const rule = (customer) => ({
    customer,
    scope: { kind: 'all' },
    rule: { kind: 'markup', value: '20' },
  });
  await app.call('change_rules', { remove: [], set: numbers.map(rule) });
  await app.reload();
});
afterAll(() => app?.stop());

async function scrollToTheEnd(table) {
  const scroller = await app.find('group', table);
  await app.driver.executeScript((it) => it.scrollTo({ top: it.scrollHeight }), scroller);
}

test('the keys, the search and the palette reach a customer beyond the first page', async () => {
  await app.go('Customers');
  await app.click('option', /^Mill 002/);
  await app.press('End');
  await app.find('heading', name(COUNT));
  await app.press('Up');
  await app.find('heading', name(COUNT - 1));
  await app.fill('Search customers', '333');
  await app.find('heading', name(333));

  await app.press('ctrl+k');
  await app.fill('Search everything', 'mill 300');
  await app.click('option', /^Mill 300/);
  await app.find('heading', name(300));
  await app.find('option', /^Mill 301/);
});

test('selecting all takes the renewals and the quotes that are out of view too', async () => {
  await app.click('radio', 'Renewals');
  await app.see('$100,800.00');
  await scrollToTheEnd('Renewals');
  await app.click('button', `Select all ${COUNT}`);
  await app.click('checkbox', `Select ${name(COUNT)}`);
  await app.click('button', `Quote ${COUNT - 1} renewals`);
  await app.see(`${COUNT - 1} renewals quoted.`);

  await app.go('Quotes');
  await app.see(`${COUNT - 1} quotes. Before tax $100,560.00`);
  await scrollToTheEnd('Quotes');
  await app.find('cell', /Q-0001/);
  await app.click('checkbox', 'Select all');
  await app.see(`${COUNT - 1} selected`);
  await app.fill('Search quotes', 'mill 007');
  await app.see('1 selected');
});

test('a review and a repricing reach their last row, and act on the rows out of view', async () => {
  const dearer = app.write('list.csv', `SKU,Product,Cost,Currency\n${ALDER},Alder,110.00,USD\n`);
  expect(app.cli('import', dearer, '--month', '2027-01').status).toBe(0);
  await app.fill('Search quotes', '');
  await app.see(`${COUNT - 1} selected`);
  await app.click('button', 'Review and save');
  await app.see(`raises your cost on ${COUNT - 1} quotes`);
  await scrollToTheEnd('Review');
  await app.click('checkbox', `Select Q-0${COUNT - 1}`);
  await app.click('button', 'Reprice');
  await scrollToTheEnd('What moves');
  await app.click('checkbox', `Select Q-0${COUNT - 2}`, await app.find('dialog'));
  await app.click('button', `Apply to ${COUNT - 3} quotes`);
  // 417 × 264.00, and 2 × 240.00.
  await app.see('$110,568.00');
});

test('a rule is found by its customer', async () => {
  await app.go('Settings');
  await app.click('option', 'Pricing rules');
  await app.see('No default rule');
  await scrollToTheEnd('Rules');
  await app.see(name(COUNT));
  await app.fill('Search rules', 'mill 250');
  await expect
    .poll(() => app.rows('Rules'))
    .toEqual([expect.arrayContaining([expect.stringContaining(name(250))])]);
});
