import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { pdfText } from './support/files.js';
import { startApp } from './support/index.js';

const ACROBAT = '65304578CA01A12';
const list = (cost) => `SKU,Product,Cost,Currency\n${ACROBAT},Acrobat Pro,${cost},USD\n`;
const CUSTOMERS = [
  'Customer,E-mail,Anniversary,SKU,Seats,Owner,Last price',
  `Paper Lantern,office@lantern.example,2027-02-01,${ACROBAT},2,Sales,100`,
  `Moon/Cheese,,2027-02-10,${ACROBAT},4,Support,`,
  'Glass Harbour,,2027-02-11,65309999CA01A12,1,Sales,',
  `Tin Whistle,,2027-01-20,${ACROBAT},1,Sales,`,
].join('\n');

let app;
const importList = (month, cost) =>
  app.cli('import', app.write('list.csv', list(cost)), '--supplier', 'North', '--month', month);
const quotes = async () =>
  (await app.call('list_quotes', { search: '' })).map(
    (it) => `${it.number} ${it.state} ${it.before_tax}`,
  );

beforeAll(async () => {
  app = await startApp({ today: '2026-12-15' });
  expect(importList('2026-12', '100.00').status).toBe(0);
  expect(app.cli('import-customers', app.write('customers.csv', CUSTOMERS)).status).toBe(0);
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '25' } });
  const company = { ...(await app.call('company')), name: 'Harbour Software' };
  await app.call('set_company', { company });
  mkdirSync(app.path('february'));
  await app.reload();
  await app.go('Today');
});
afterAll(() => app?.stop());

test('a month goes from Today to its PDFs and drafts in three clicks and a folder', async () => {
  await app.click('button', 'Quote all 3');
  await app.click('button', 'Quote 3 renewals');
  const [first, second] = await app.rows('Review');
  // 2 × 100.00 last year, and 2 × 125.00 now.
  expect(first.slice(1)).toEqual([
    'Feb 1, 2027',
    '$200.00 same seats',
    '$250.00',
    '+25.00%',
    '20.00%',
  ]);
  expect(second[0]).toContain('no e-mail address');
  expect((await app.rows('Left out'))[0].join(' ')).toMatch(/^Glass Harbour Line 1/);
  expect(await app.auditBothThemes()).toEqual([]);

  await app.click('button', 'Save PDFs and drafts');
  await app.chooseFile(app.path('february'));
  await app.see('Saved 2 PDFs and 2 drafts');
  expect(readdirSync(app.path('february'))).toEqual([
    'Q-0001 Paper Lantern.eml',
    'Q-0001 Paper Lantern.pdf',
    'Q-0002 Moon Cheese.eml',
    'Q-0002 Moon Cheese.pdf',
  ]);
  expect(pdfText(app.path('february/Q-0002 Moon Cheese.pdf'))).toMatch(/Moon\/Cheese.*500\.00/);
});

test('marking them as sent, and quoting them, are one Undo each', async () => {
  await app.click('button', 'Mark 2 as sent');
  await app.see('2 quotes marked as sent.');
  expect(await quotes()).toEqual(['Q-0002 sent 500.00', 'Q-0001 sent 250.00']);
  await app.press('ctrl+z');
  await expect.poll(quotes).toEqual(['Q-0002 open 500.00', 'Q-0001 open 250.00']);

  expect(app.cli('quotes', 'send', '1').status).toBe(0);
  await app.press('ctrl+z');
  await app.see('Q-0001 Paper Lantern: It has been sent since, and stays as it is.');
  expect(await quotes()).toEqual(['Q-0001 sent 250.00']);
});

test('a second run quotes only the rest, and asks before it replaces a file', async () => {
  const pdf = app.path('february/Q-0001 Paper Lantern.pdf');
  writeFileSync(pdf, 'signed');
  await app.click('button', 'Renewals');
  await app.choose('Due', 'February 2027');
  await app.choose('Owner', 'Support');
  await expect.poll(() => app.rows('Renewals')).toHaveLength(1);
  await app.choose('Owner', 'Any owner');
  await app.click('button', 'Select all 3');
  await app.click('checkbox', 'Select Glass Harbour');
  await app.click('button', 'Quote 1 renewal');
  await app.click('button', 'Save PDFs and drafts');
  await app.chooseFile(app.path('february'));
  await app.see('The files of Q-0001 Paper Lantern are there already');
  expect(readFileSync(pdf, 'utf8')).toBe('signed');
  await app.click('button', 'Replace them');
  await app.see('Saved 2 PDFs and 2 drafts');
  expect(pdfText(pdf)).toContain('Paper Lantern');
  expect(await quotes()).toEqual(['Q-0003 open 500.00', 'Q-0001 sent 250.00']);
});

test('the review is there after a restart, and many quotes are repriced from one table', async () => {
  importList('2027-01', '108.00');
  await app.restart({ today: '2027-01-04' });
  await app.go('Quotes');
  await app.click('button', 'Last review');
  expect(await app.rows('Review')).toHaveLength(2);
  await app.see('A newer price list raises your cost on 2 quotes.');

  await app.click('button', 'All quotes');
  await app.click('checkbox', 'Select all');
  await app.click('button', 'Reprice');
  // 4 and 2 seats, at 8 × 1.25 more each.
  expect((await app.rows('What moves')).map((row) => row[4])).toEqual(['+$40.00', '+$20.00']);
  await app.see('Difference before tax: +$60.00');
  const dialog = await app.find('dialog');
  await app.click('checkbox', 'Select Q-0003', dialog);
  await app.see('Difference before tax: +$20.00');
  await app.click('checkbox', 'Select all', dialog);
  expect(await app.auditBothThemes()).toEqual([]);
  expect(await quotes()).toEqual(['Q-0003 open 500.00', 'Q-0001 sent 250.00']);
  await app.click('button', 'Apply to 2 quotes');
  await app.see('2 quotes repriced.');
  expect(await quotes()).toEqual(['Q-0003 open 540.00', 'Q-0001.2 open 270.00']);
  await app.click('button', 'Undo');
  await expect.poll(quotes).toEqual(['Q-0003 open 500.00', 'Q-0001 sent 250.00']);
});

test('the review keeps its ticks and whom it left out while a quote is edited', async () => {
  await app.go('Customers');
  await app.click('radio', 'Renewals');
  await app.choose('Due', 'February 2027');
  await app.click('button', 'Select all 3');
  await app.click('button', 'Quote 1 renewal');
  await app.click('checkbox', 'Select Q-0001');
  await app.click('cell', 'Feb 10, 2027');
  await app.click('button', 'Review');
  await app.see('1 selected');

  await app.click('button', 'Quote by itself: Glass Harbour');
  await app.click('button', 'Review');
  await expect.poll(() => app.rows('Review')).toHaveLength(3);
  await app.see('2 selected');
});
