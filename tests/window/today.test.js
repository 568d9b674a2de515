import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const LIST = 'SKU,Product,Cost,Street,Currency\n65304578CA01A12,Acrobat Pro,100.00,120.00,USD\n';
const CUSTOMERS = [
  'Customer,Anniversary,SKU,Seats,Owner',
  'Paper Lantern,2026-11-26,65304578CA01A12,4,MK',
  'Tin Whistle,2027-01-20,65304578CA01A12,1,TS',
  'Moon Cheese,2027-02-01,65304578CA01A12,2,MK',
  'Glass Harbour,2027-02-10,65304578CA01A12,3,MK',
].join('\n');

let app;
beforeAll(async () => {
  app = await startApp({ today: '2026-12-01' });
  await app.cli('import', app.write('list.csv', LIST), '--supplier', 'North', '--month', '2026-11');
});
afterAll(() => app?.stop());

const titles = () =>
  app.driver.executeScript(() =>
    [...document.querySelectorAll('main li strong')].map((it) => it.innerText.trim()),
  );

/** The heading of the first screen that is drawn after a start. */
async function opensOn() {
  await app.quit();
  await app.launch();
  return app.text(await app.find('heading', null, await app.find('main')));
}

test('the window opens on Prices until there are customers, and then on Today', async () => {
  expect(await opensOn()).toBe('Prices');
  await app.cli('import-customers', app.write('customers.csv', CUSTOMERS));
  expect(await opensOn()).toBe('Today');
  await expect
    .poll(titles)
    .toEqual([
      'North has no list for December 2026',
      'The renewal of Paper Lantern is overdue',
      '2 renewals in February 2027 have no quote',
      'The renewal of Tin Whistle has no quote',
    ]);
  await app.see('$600.00');
  await app.click('button', '2 renewals in February');
  await app.see('The renewal of Glass Harbour has no quote');
  expect(await app.auditBothThemes()).toEqual([]);
});

test('a row goes once it is dealt with: here, on another screen or from a shell', async () => {
  await app.click('button', 'More for: The renewal of Paper Lantern');
  await app.click('menuitem', 'It renewed as it was');
  await expect.poll(titles).not.toContain('The renewal of Paper Lantern is overdue');

  await app.choose('Owner', 'TS');
  await expect.poll(titles).toHaveLength(2);
  await app.click('button', 'Quote the renewal');
  await app.see('Q-0001');
  await app.press('ctrl+0');
  await expect.poll(titles).toEqual(['North has no list for December 2026']);

  const december = app.write('december.csv', LIST.replace('100.00', '101.00'));
  await app.cli('import', december, '--supplier', 'North', '--month', '2026-12');
  await app.see('Nothing needs you today');
  await app.choose('Owner', 'Any owner');
});

test('a row is ticked off, and brought back', async () => {
  await app.click('button', 'More for: 2 renewals');
  await app.click('menuitem', 'Tick off all 2');
  await app.see('2 tasks ticked off.');
  expect(await titles()).toEqual([]);
  await app.click('button', 'Bring back');
  await expect.poll(titles).toEqual(['2 renewals in February 2027 have no quote']);
});

test('the deadlines are saved as a calendar', async () => {
  await app.click('button', 'Export the calendar');
  await app.chooseFile(app.path('deadlines.ics'));
  await app.see('Saved 5 deadlines to deadlines.ics.');
  expect(readFileSync(app.path('deadlines.ics'), 'utf8')).toContain('DTSTART;VALUE=DATE:20270129');
});

test('one click leads to a month’s renewals', async () => {
  await app.click('button', 'Quote all 2');
  await expect.poll(async () => (await app.rows('Renewals')).join()).toContain('Glass Harbour');
  await app.see('2 selected');
});

test('only the row’s renewals are ticked, and a lost quote asks about its renewal', async () => {
  const more = `${CUSTOMERS}\nSalt Meadow,2027-02-20,65304578CA01A12,1,MK`;
  await app.cli('import-customers', app.write('more.csv', more));
  await app.press('ctrl+0');
  await app.click('button', '3 renewals in February');
  await app.click('button', 'More for: The renewal of Salt Meadow');
  await app.click('menuitem', 'Tick off');
  await app.click('button', 'Quote all 2');
  await expect.poll(() => app.rows('Renewals')).toHaveLength(3);
  await app.see('2 selected');

  await app.cli('quotes', 'lose', '1');
  await app.press('ctrl+0');
  await app.click('button', 'More for: Tin Whistle declined Q-0001');
  await app.click('menuitem', 'Quote it again');
  await app.see('Q-0002');
  await app.cli('quotes', 'lose', '2');
  await app.press('ctrl+0');
  await app.see('Tin Whistle declined Q-0002, but still renews');
  await app.click('button', 'Mark as lost');
  await app.see('The renewal of Tin Whistle is marked as lost.');
  await expect.poll(titles).toEqual(['2 renewals in February 2027 have no quote']);
});

test('the whole sidebar shows in the smallest window', async () => {
  await app.resize(1000, 640);
  const sidebar = await app.find('navigation', 'Screens');
  const hidden = await app.driver.executeScript((it) => it.scrollHeight - it.clientHeight, sidebar);
  expect(hidden).toBe(0);
});
