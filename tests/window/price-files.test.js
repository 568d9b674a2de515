import { afterAll, beforeAll, expect, test } from 'vitest';
import { sheetLines, startApp } from './support/index.js';

const LIST = `SKU,Product,Cost,Street Price,Currency
65304578CA01A12,Acrobat Pro,365.00,455.88,USD
65304578CA02A12,Acrobat Pro,340.00,430.00,USD
65304479CA01A12,Photoshop,n/a,,USD
`;

let app;
beforeAll(async () => {
  app = await startApp();
  expect(app.cli('import', app.write('list.csv', LIST)).status).toBe(0);
  await app.reload();
});
afterAll(() => app?.stop());

test('a new file asks for its ID, lists what it leaves out, and opens in LibreOffice', async () => {
  await app.go('Price files');
  await app.click('radio', 'New file');
  await app.click('radio', 'Account');
  await app.see('One ID from your platform');
  await app.fill('Vendor ID', 'VA-1');
  await app.choose('Wholesale price', 'Markup on cost');
  await app.see('401.50');
  await app.click('tab', 'Left out');
  expect((await app.rows('Left out')).map(([id]) => id)).toEqual(['65304479CA01A12']);
  await app.click('button', 'Export');
  await app.chooseFile(app.path('new.xlsx'));
  await app.see('Saved new.xlsx with 2 rows.');
  expect(sheetLines(app.path('new.xlsx'))[1]).toBe(
    '1 year(s),1 year(s),65304578CA,VA-1,Recurring,1,,,4/1/2026,USD,401.5000,455.8800,,,,',
  );
});

test('the settings are there next month', async () => {
  await app.restart({ today: '2026-04-20' });
  await app.go('Price files');
  expect(await app.value('Vendor ID')).toBe('VA-1');
  expect(await app.value('Effective date')).toBe('05/01/2026');
  await app.see('401.50');
});

test('the check names a fault by row and column', async () => {
  const [headings, first, second] = sheetLines(app.path('new.xlsx'));
  const faulty = [headings, first, second.replace('USD', 'dollars')].join('\n');
  await app.click('radio', 'Check a file');
  await app.click('button', 'Choose a price file');
  await app.chooseFile(app.workbook('faulty.xlsx', faulty));
  const problems = await app.rows('Problems');
  expect(problems).toEqual([expect.arrayContaining(['3', 'Price currency'])]);
  expect(await app.auditBothThemes()).toEqual([]);
});
