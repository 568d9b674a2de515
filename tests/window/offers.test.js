import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { pdfText, startApp } from './support/index.js';

const LIST = `Part Number,Product,Language,Cost,Street Price,Currency,Last Order Date
70000003CB04A12,Acrobat Pro,Czech,50.00,60.00,EUR,
70000001CA04A12,Acrobat Pro,English,100.00,130.00,EUR,
70000001CA04X12,Acrobat Pro,English,90.00,130.00,EUR,
70000002CA04A12,Acrobat Pro,Czech,110.00,140.00,EUR,2020-01-31
70000004CA04A12,Term licence,English,0,0,EUR,
`;

let app;
beforeAll(async () => {
  app = await startApp({ size: [1000, 640] });
  const { imported } = await app.call('open_file', { path: app.write('list.csv', LIST), job: 'a' });
  await app.call('set_preference', { key: 'list', value: imported.list.id });
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '0' } });
  await app.reload();
});
afterAll(() => app?.stop());

const products = async () => (await app.rows('Prices')).map(([it]) => it.replace(/\s+/g, ' '));

test('offers of one name show their language and segment', async () => {
  await expect
    .poll(products)
    .toEqual([
      'Acrobat Pro Czech EDU',
      'Acrobat Pro English',
      'Acrobat Pro English',
      'Acrobat Pro Czech',
      'Term licence',
    ]);
});

test('a customer’s copy is warned of, and tells what the table tells', async () => {
  await app.click('button', 'Export');
  await app.see('1 row cannot be ordered today');
  await app.click('radio', 'Customer’s copy');
  await app.see('4 rows would show your cost');
  await app.click('radio', 'CSV');
  await app.click('button', 'Save as');
  await app.chooseFile(app.path('copy.csv'));
  await app.see('Exported 5 offers');
  const copy = readFileSync(app.path('copy.csv'), 'utf8');
  expect(copy).toContain('Acrobat Pro · Czech · EDU,70000003CB04A12,100+,');
  expect(copy).toContain('Acrobat Pro · English,70000001CA04X12,100+ HGO,');
});

test('the level filter knows high-growth offers', async () => {
  await app.click('button', 'Level');
  await app.click('checkbox', '100+ HGO');
  await expect.poll(products).toEqual(['Acrobat Pro English']);
  await app.press('Escape');
  await app.click('button', 'Clear filters');
});

test('a price on request keeps a quote from export until it is confirmed', async () => {
  await app.fill('Rule percentage', '10\n');
  await app.go('Quotes');
  await app.click('button', 'New quote');
  await app.fill('Add a product', 'acrobat czech');
  await app.find('option', 'Acrobat Pro · Czech · EDU');
  await app.fill('Add a product', 'term');
  await app.click('option', 'Term licence');
  await app.fill('Quantity, line 1', '100');
  await app.see('usually stands for “on request”');
  await app.click('button', 'Export PDF');
  await app.see('has 0 in the list');
  await app.click('button', 'It is free');
  await app.gone('button', 'It is free');

  await app.fill('Add a product', '70000002CA');
  await app.click('option', 'Acrobat Pro · Czech');
  await app.fill('Quantity, line 2', '100');
  await app.see('could be ordered only until');
  await app.call('set_company', { company: { ...(await app.call('company')), name: 'Seller' } });
  await app.click('button', 'Export PDF');
  await app.chooseFile(app.path('quote.pdf'));
  await app.see('Check it before you send it. Line 2');
  expect(pdfText(app.path('quote.pdf'))).toMatch(/Acrobat Pro · Czech .* 100 121\.00 12,100\.00/);
});

test('a missing exchange rate leads to where it is set', async () => {
  const policy = await app.call('policy');
  await app.call('set_policy', { policy: { ...policy, sell_currency: 'CHF' } });
  await app.reload();
  await app.go('Quotes');
  await app.click('button', 'New quote');
  await app.find('button', 'Set the exchange rate');
  await app.go('Prices');
  await app.click('button', 'Set the exchange rate');
  await app.click('button', 'Add the rate');
  await app.fill('Rate', '0.5\n');
  await app.gone('dialog', 'New exchange rate');
  await app.go('Prices');
  // 50.00 × 0.5, and 10% on that.
  await expect.poll(async () => (await app.rows('Prices'))[0].join(' ')).toContain('25.00 27.50');
});

test('a long name and its language are both whole in the smallest window', async () => {
  const rows = ['Teams', 'Enterprise'].map(
    (edition, at) =>
      `7000001${at}CA01A12,Creative Cloud All Apps for ${edition}; Multi Language - Europe; Multi,900.00,1100.00,EUR`,
  );
  const path = app.write(
    'long.csv',
    ['SKU,Product,Cost,Street Price,Currency', ...rows].join('\n'),
  );
  const { imported } = await app.call('open_file', { path, job: 'b' });
  await app.call('set_preference', { key: 'list', value: imported.list.id });
  await app.reload();
  await app.see('for Enterprise');
  const cutShort = await app.driver.executeScript(
    (grid) =>
      [...grid.querySelectorAll('[role=row] span')]
        .filter((it) => it.scrollWidth > it.clientWidth)
        .map((it) => it.textContent),
    await app.find('grid', 'Prices'),
  );
  expect(cutShort).toEqual([]);
});

test('a code’s columns are in view in the smallest window', async () => {
  await app.call('set_policy', { policy: { ...(await app.call('policy')), sell_currency: null } });
  await app.call('set_preference', { key: 'list', value: (await app.call('start_demo')).id });
  await app.reload();
  const overflow = async () =>
    app.driver.executeScript(
      (grid) => grid.scrollWidth - grid.clientWidth,
      await app.find('grid', 'Prices'),
    );
  await app.fill('Promo code', 'SAVE_10');
  await app.find('columnheader', 'With SAVE_10');
  await expect.poll(overflow).toBe(0);
  await app.click('button', 'Best code');
  await app.find('columnheader', 'With the best code');
  await expect.poll(overflow).toBe(0);
});
