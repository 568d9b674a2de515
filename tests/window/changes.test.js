import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const FEBRUARY = `Ref;Thing;P1;P2
65304578CA01A12;=1+1;365,00;455,88
65304479CA01A12;<img src=x>;400,00;480,00
65305345CA01A12;'; DROP TABLE;100,00;120,00
`.replace("'; DROP TABLE", `"'; DROP TABLE"`);
const MARCH = `Ref;Thing;P1;P2
65304578CA01A12;=1+1;401,50;455,88
65304479CA01A12;<img src=x>;400,00;480,00
65305414CA01A12;InDesign;310,00;372,00
`;

let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app?.stop());

const names = async () => (await app.rows('Prices')).map(([name]) => name);

test('a file with unknown headings is mapped once', async () => {
  await app.click('button', 'Open a price list');
  await app.chooseFile(app.write('prices 2026-02.csv', FEBRUARY));
  await app.click('button', 'P1', await app.find('group', 'Which column is the cost?'));
  await app.click('button', 'EUR');
  await app.choose('Street price', 'D · P2');
  await app.find('button', 'Import 3 offers');
  expect(
    await app.driver.executeScript(() => document.activeElement.closest('[role=dialog]') !== null),
  ).toBe(true);
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('button', 'Import 3 offers');
  await expect.poll(names).toEqual(['=1+1', '<img src=x>', "'; DROP TABLE"]);
  expect((await app.rows('Prices'))[0]).toEqual(expect.arrayContaining(['455.88', '365.00']));
});

test('a file that cannot be opened is named, and the list stays', async () => {
  await app.press('ctrl+o');
  await app.chooseFile(app.write('cut.xlsx', 'PK\x03\x04 and no more'));
  expect(await app.text(await app.find('alert'))).toMatch(/cut\.xlsx.* damaged/);
  await app.click('button', 'Close');
  expect(await names()).toHaveLength(3);
});

test('a rule for the selected row is said as a sentence, with the rows that it decides', async () => {
  await app.click('gridcell', '=1+1');
  await app.click('button', 'Set a rule');
  await app.choose('Sell at', 'Fixed price');
  await app.fill('Price', '438\n');
  await app.gone('dialog');
  await app.click('button', 'Add to quote');
  await app.see('Customer pays €438.00');
  await app.go('Settings');
  await app.click('option', 'Pricing rules');
  await app.see('Sell =1+1 (65304578CA) at a fixed €438.00. 1 row');
});

test('next month’s file opens without a question, and shows what changed', async () => {
  await app.press('ctrl+o');
  await app.chooseFile(app.write('prices 2026-03.csv', MARCH));
  await app.see('Opened “prices 2026-03”: 3 offers in EUR.');
  await app.go('Changes');
  await expect
    .poll(() => app.rows('Offers repriced'))
    .toEqual([['=1+1', '65304578CA01A12', '1–9', '365.00', '401.50', '+36.50', '+10.00%']]);
  await app.see('March 2026 401.50 +10.00% February 2026 365.00');
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('tab', 'Added');
  await expect.poll(async () => (await app.rows('Offers added'))[0]?.[0]).toBe('InDesign');
  await app.click('tab', 'Removed');
  await expect.poll(async () => (await app.rows('Offers removed'))[0]?.[0]).toBe("'; DROP TABLE");
});

test('the open quote is hit, and the changes are exported', async () => {
  await app.click('tab', 'Quotes and renewals');
  // At 438.00, a cost of 365.00 leaves 16.67% and one of 401.50 leaves 8.33%.
  const [hit] = await app.rows('Quotes and renewals hit');
  expect(hit.slice(3)).toEqual(['€365.00', '€401.50', '16.67%', '8.33%', '8.33%']);
  await app.click('button', 'Export');
  await app.chooseFile(app.path('changes.csv'));
  await app.see('changes.csv');
  expect(readFileSync(app.path('changes.csv'), 'utf8')).toMatch(/'=1\+1.*365\.00.*401\.50/);
});

test('a list that the command line stores shows when the window gets the focus again', async () => {
  const april = app.write('prices 2026-04.csv', MARCH.replace('401,50', '410,00'));
  expect(app.cli('import', april).status).toBe(0);
  await app.driver.executeScript(() => dispatchEvent(new Event('focus')));
  await app.click('button', 'New list');
  await app.see('prices 2026-04');
});
