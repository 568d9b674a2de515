import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app?.stop());

async function store(supplier, month, costs) {
  const rows = costs.map((cost, at) => `7000000${at}CA01A12,Item ${at},${cost},EUR`);
  const file = app.write(`${supplier}.csv`, ['SKU,Product,Cost,Currency', ...rows].join('\n'));
  await app.cli('import', file, '--supplier', supplier, '--month', month);
  await app.reload();
}

test('with one supplier there is nothing to compare', async () => {
  await store('North', '2026-03', ['100.00', '200.00', '300.00']);
  await app.find('grid', 'Prices');
  expect(await app.all('button', 'Other suppliers')).toEqual([]);
});

test('another supplier’s cost stands beside it, with its month and a mark on the cheapest', async () => {
  await store('South', '2026-02', ['110.00', '90.00']);
  await app.click('button', 'Other suppliers');
  await app.click('columnheader', 'Feb 2026: South');
  await expect
    .poll(async () => (await app.rows('Prices')).map((row) => [row[0], ...row.slice(-2)]))
    .toEqual([
      ['Item 1', '90.00', 'South'],
      ['Item 0', '110.00', 'North'],
      ['Item 2', '–', ''],
    ]);
  expect(await app.all('img', 'Cheapest')).toHaveLength(2);
  expect(await app.auditBothThemes()).toEqual([]);
});

test('a quote is repriced and copied from its own supplier, whichever list is in use', async () => {
  const draft = { lines: [{ product: '70000000CA01A12', quantity: '1' }] };
  const { id } = await app.call('create_quote', { list: 1, draft });
  await app.restart({ today: '2026-04-02' });
  await store('North', '2026-04', ['104.00', '200.00', '300.00']);
  await store('South', '2026-04', ['120.00', '90.00']);
  expect((await app.call('duplicate_quote', { id })).quote.totals.cost).toBe('104.00');

  await app.click('button', 'Price list');
  await app.click('button', null, await app.find('group', 'South'));
  await app.go('Quotes');
  await app.click('cell', 'Q-0001');
  const totals = async () => app.text(await app.find('region', 'Totals'));
  await app.click('button', 'More actions');
  await app.click('menuitem', 'Mark as won');
  await app.see('These are the costs of March 2026.');
  await app.see('recorded at €100.00 before tax');
  await app.click('button', 'Cancel');
  await app.click('button', 'Reprice from April 2026');
  await expect.poll(totals).toContain('Cost €104.00');
  await app.click('button', 'More actions');
  await app.click('menuitem', 'Reprice');
  await app.see('Nothing moved.');
  await app.click('button', 'More actions');
  await app.click('menuitem', 'Buy from South');
  await expect.poll(totals).toContain('Cost €120.00');
});

test('a rule for a family follows it to a supplier who has other names, and says where it cannot', async () => {
  const rows = ['Own name', 'Bundle', 'Bundle'].map(
    (name, at) => `7000000${at}CA01A12,${name},100.00,EUR`,
  );
  const file = app.write('West.csv', ['SKU,Product,Cost,Currency', ...rows].join('\n'));
  await app.cli('import', file, '--supplier', 'West', '--month', '2026-04');
  await app.reload();
  await app.go('Prices');
  await app.click('button', 'Price list');
  await app.click('button', null, await app.find('group', 'North'));
  await app.go('Settings');
  await app.click('option', 'Pricing rules');
  await app.click('button', 'Add a rule');
  await app.click('radio', 'A family');
  await app.choose('Family', 'Item 2');
  await app.see('At West this rule misses 1 product');
  await app.choose('Family', 'Item 0');
  await app.see('West: “Own name”.');
  await app.fill('Percentage', '7');
  await app.click('button', 'Save rule');
  await app.see('2 rules saved');
  const { stdout } = await app.cli('quote', file, '--line', '70000000CA01A12:1');
  expect(stdout).toContain('107.00');
});

test('the copy of a family’s rule goes with it, unless it has been changed', async () => {
  const rules = async () =>
    (await app.call('policy')).rules
      .map(({ scope, rule }) => `${scope.value} ${rule.value}`)
      .sort();
  await app.go('Prices');
  await app.click('button', 'Price list');
  await app.click('button', null, await app.find('group', 'West'));
  await app.go('Settings');
  await app.click('option', 'Pricing rules');
  await app.click('button', /^Change the rule for .*Item 0/);
  await app.fill('Percentage', '3\n');
  await expect.poll(rules).toEqual(['Item 0 3', 'Own name 3']);
  await app.click('button', /^Remove the rule for .*Item 0/);
  await expect.poll(rules).toEqual([]);
  await app.go('Prices');
  await app.click('button', 'Price list');
  await app.click('button', null, await app.find('group', 'North'));

  const own = {
    customer: null,
    scope: { kind: 'family', value: 'Own name' },
    rule: { kind: 'markup', value: '12' },
  };
  await app.call('change_rules', { remove: [], set: [own] });
  await app.reload();
  await app.go('Settings');
  await app.click('option', 'Pricing rules');
  await app.click('button', 'Add a rule');
  await app.click('radio', 'A family');
  await app.choose('Family', 'Item 0');
  await app.fill('Percentage', '5');
  await app.click('button', 'Save rule');
  await expect.poll(rules).toEqual(['Item 0 5', 'Own name 12']);
  await app.click('button', /^Remove the rule for .*Item 0/);
  await expect.poll(rules).toEqual(['Own name 12']);
});
