import { afterAll, beforeAll, expect, test } from 'vitest';
import { sheetLines } from './support/files.js';
import { startApp } from './support/index.js';

const ACROBAT = '65304578CA01A12';
const SERVICES = 200;

let app;

function importList(month, cost) {
  const file = app.write(
    `${month}.csv`,
    `SKU,Product,Cost,Currency\n${ACROBAT},Acrobat Pro,${cost},USD\n`,
  );
  expect(app.cli('import', file, '--supplier', 'North', '--month', month).status).toBe(0);
}

beforeAll(async () => {
  app = await startApp({ today: '2026-12-01' });
  importList('2026-12', '100.00');
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '20' } });
  const rows = ['Alder,2026-12-20', 'Birch,2026-12-20', 'Cedar,2027-01-20'].map(
    (start) => `${start},${ACROBAT},5\n`,
  );
  const customers = app.write('customers.csv', `Customer,Anniversary,SKU,Seats\n${rows.join('')}`);
  expect(app.cli('import-customers', customers).status).toBe(0);
  for (const customer of [1, 2]) await app.call('quote_renewal', { customer, list: 1 });
  await app.call('win_quote', { id: 1 });
  expect(app.cli('quotes', 'lose', '2', '--reason', 'Too dear').status).toBe(0);
  importList('2027-01', '110.00');
  await app.reload();
});
afterAll(() => app?.stop());

const rows = (label) => expect.poll(() => app.rows(label));

test('one click says what this quarter earned, and the workbook says the same', async () => {
  await app.go('Reports');
  await rows('Earnings').toContainEqual([
    'Alder',
    '1',
    '5',
    '600.00',
    '500.00',
    '100.00',
    '16.67%',
  ]);
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('radio', 'Supplier');
  await rows('Earnings').toContainEqual(expect.arrayContaining(['North', '100.00']));
  await app.click('button', 'Export');
  await app.chooseFile(app.path('report.xlsx'));
  await app.see('Saved report.xlsx.');
  expect(sheetLines(app.path('report.xlsx')).join('\n')).toMatch(
    /All sales.*600\.00.*500\.00.*100\.00/,
  );
});

test('the other reports have the lost renewal, the coming ones and the price rise', async () => {
  for (const [view, cells] of [
    ['Kept and lost', ['Birch', 'Lost', 'Too dear', '$600.00']],
    ['Forecast', ['January 2027', '1', '0.00', '600.00', '100.00']],
    ['At risk', ['Cedar Renewal', '$50.00', '8.33%']],
  ]) {
    await app.click('radio', view);
    await rows(view).toContainEqual(expect.arrayContaining(cells));
    expect(await app.auditBothThemes()).toEqual([]);
  }
  await app.click('radio', 'Earnings');
});

test('a period without a sale says so, and days in the wrong order are named', async () => {
  await app.choose('Period', 'Last quarter');
  await app.see('No sale in this period');
  await app.fill('First day', '2026-11-01');
  await app.press('Tab');
  await app.see('Swap them.');
  await app.choose('Period', 'This year');
  await app.see('$600.00');
});

test('a win from the command line shows at once, and a long table is paged', async () => {
  const own = Array.from({ length: SERVICES }, (_, n) => [
    '--own',
    `Service ${n + 1}:1:${n + 1}:0`,
  ]);
  expect(app.cli('quote', '2026-12', '--save', ...own.flat()).status).toBe(0);
  expect(app.cli('quotes', 'win', '3').status).toBe(0);
  // 600.00, and 1 + 2 + … + 200.
  await app.see('$20,700.00');
  await app.click('radio', 'Product');
  await rows('Earnings').toContainEqual(expect.arrayContaining(['Service 200 Own line']));
  await app.driver.executeScript(
    (table) => table.scrollTo(0, table.scrollHeight),
    await app.find('group', 'Earnings'),
  );
  await rows('Earnings').toContainEqual(expect.arrayContaining(['Service 1 Own line', '1.00']));
});
