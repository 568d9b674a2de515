import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const ACROBAT = '65304578CA01A12';

// By hand from the demo's list price of 247.56: × 1.2 = 297.072; less 10% = 222.804 and 267.363.
const FIGURES = ['247.56', '297.07', '20.00%', '16.67%', '222.80', '267.36', '20.00%', '16.67%'];

let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app?.stop());

/** Cost, customer price, markup and margin of the first row: standard, then with the code. */
const figures = async (count) => (await app.rows('Prices'))[0]?.slice(-count);

test('the first start offers three ways in', async () => {
  for (const way of ['Open a price list', 'Connect an account', 'Try the demo']) {
    await app.find('button', way);
  }
  expect(await app.audit()).toEqual([]);
});

test('the demo opens marked as such, and says that no rule is set', async () => {
  await app.click('button', 'Try the demo');
  await app.see('No default rule is set');
  expect(await app.text(await app.find('button', 'Price list:'))).toContain('Demo');
});

test('a rule and a code give standard and promotional figures side by side', async () => {
  await app.fill('Search offers', ACROBAT);
  await app.fill('Rule percentage', '20\n');
  await app.fill('Promo code', 'save_10');
  await expect.poll(() => figures(8)).toEqual(FIGURES);
  await app.find('columnheader', 'With SAVE_10');
  const details = await app.find('complementary', 'Price details');
  await expect
    .poll(() => app.text(details))
    .toMatch(/Standard .*20% markup.*\$297\.07.* With SAVE_10 .*\$222\.80.*\$267\.36/);
});

test('the screen has no serious accessibility fault, light or dark', async () => {
  for (const theme of ['dark', 'light']) {
    await app.theme(theme);
    expect(await app.audit()).toEqual([]);
  }
});

test('the internal copy has the figures, and the customer’s copy no cost', async () => {
  async function exported(copy, name) {
    await app.click('button', 'Export');
    await app.click('radio', copy);
    await app.click('radio', 'CSV');
    await app.click('button', 'Save as');
    await app.chooseFile(app.path(name));
    await app.see(`Exported 1 offer to ${name}`);
    return readFileSync(app.path(name), 'utf8');
  }
  const [cost, customer, , , promoCost, promoCustomer] = FIGURES;
  const internal = await exported('Internal copy', 'internal.csv');
  for (const figure of [ACROBAT, cost, customer, promoCost, promoCustomer]) {
    expect(internal).toContain(figure);
  }
  const theirs = await exported('Customer’s copy', 'customer.csv');
  expect(theirs).toContain(promoCustomer);
  expect(theirs).not.toMatch(new RegExp(`${cost}|${promoCost}|cost|markup|margin`, 'i'));
});

test('keeping the saving leaves the customer price and widens the margin', async () => {
  await app.choose('Pass on', 'Nothing');
  await expect.poll(() => figures(4)).toEqual([FIGURES[4], FIGURES[1], '33.33%', '25.00%']);
  await app.choose('Pass on', 'Same percent');
});

test('a code that does not apply says why', async () => {
  await app.fill('Promo code', 'PHOTOSHOP_40_OFF');
  await expect.poll(() => figures(1)).toEqual(['Not covered by this code']);
  await app.fill('Promo code', 'LAST_SEASON_25');
  await expect.poll(() => figures(1)).toEqual(['This code has expired']);
});

test('a mistyped code leaves standard prices and suggests the right one', async () => {
  await app.fill('Promo code', 'SAVE10');
  await app.see('Did you mean');
  expect(await figures(4)).toEqual(FIGURES.slice(0, 4));
  await app.click('button', 'SAVE_10');
  await expect.poll(() => figures(8)).toEqual(FIGURES);
});

test('a code can be picked from the available promotions', async () => {
  await app.click('button', 'View available promotions');
  await app.click('option', 'LOYALTY_12');
  await app.find('columnheader', 'With LOYALTY_12');
  expect(await app.value('Promo code')).toBe('LOYALTY_12');
  await app.fill('Promo code', '');
});

test('a margin of 100% is refused, and the prices stand', async () => {
  await app.fill('Rule percentage', '100\n');
  await expect.poll(async () => (await figures(4))[2]).toBe('100.00%');
  await app.choose('Default rule', 'Margin');
  expect(await app.text(await app.find('alert'))).toMatch(/margin of 100%/);
  expect((await figures(4)).slice(2)).toEqual(['100.00%', '50.00%']);
  await app.fill('Rule percentage', '20\n');
  await expect.poll(() => figures(4)).toEqual(FIGURES.slice(0, 4));
});

test('the list, the rule and the country are there after a restart, in another locale', async () => {
  await app.choose('Buyer’s country', 'Germany');
  await expect.poll(async () => (await app.call('preferences')).country).toBe('DE');
  await app.restart({ locale: 'de_DE' });
  await app.fill('Search offers', ACROBAT);
  await expect.poll(() => figures(4)).toEqual(['247,56', '297,07', '20,00 %', '16,67 %']);
  await app.see('Germany');
});

test('the palette finds a product and a screen by keyboard alone', async () => {
  await app.press('ctrl+k');
  await app.fill('Search everything', 'photoshop');
  await app.find('option', /^Photoshop/);
  await app.press('Return');
  await expect.poll(async () => (await app.rows('Prices'))[0][0]).toMatch(/^Photoshop/);
  await app.press('ctrl+k');
  await app.fill('Search everything', 'appearance');
  await app.find('option', 'Appearance');
  expect(await app.audit()).toEqual([]);
  await app.press('Return');
  await app.click('radio', 'Dark');
  await expect
    .poll(() => app.driver.executeScript(() => document.documentElement.dataset.theme))
    .toBe('dark');
});

test('a removed list comes back with Undo', async () => {
  await app.go('Prices');
  const inUse = /^Price list: Demo 2026-03 Demo/;
  await app.click('button', inUse);
  await app.click('button', 'Remove Demo 2026-03');
  await app.gone('button', inUse);
  await app.click('button', 'Undo');
  await app.find('button', inUse);
});
