import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const LIST = `Billed monthly
SKU,Product,Partner Price,,,
,,1-9 GBP,10-49 GBP,1-9 EUR,10-49 EUR
30001001CA,Editor,15.00,14.00,17.50,16.25
`;

let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app?.stop());

test('the dialog asks for the currency and the period, and the table has a year’s cost for each level', async () => {
  await app.click('button', 'Open a price list');
  await app.chooseFile(app.write('prices 2026-12.csv', LIST));
  await app.click('button', 'EUR', await app.find('group', 'Which currency are the prices in?'));
  const question = await app.find('group', 'Are these prices per year or per month?');
  await app.see('Billed monthly');
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('button', 'Per month', question);
  await app.click('button', 'Import 2 offers');
  await app.gone('dialog');
  await expect
    .poll(() => app.rows('Prices'))
    .toEqual([expect.arrayContaining(['210.00']), expect.arrayContaining(['195.00'])]);
});
