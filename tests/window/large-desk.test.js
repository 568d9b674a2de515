import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const ALDER = '70000001CA01A12';
// Each pays 240.00 on November's list and 264.00 on December's. Three renew within ten days.
const COUNT = 1001;

let app;
beforeAll(async () => {
  app = await startApp({ today: '2026-12-01' });
  for (const [month, cost] of [
    ['2026-11', '100.00'],
    ['2026-12', '110.00'],
  ]) {
    const file = app.write(`${month}.csv`, `SKU,Product,Cost,Currency\n${ALDER},Alder,${cost},USD`);
    expect(app.cli('import', file, '--supplier', 'North', '--month', month).status).toBe(0);
  }
  const row = (_, place) => `Mill ${place},${place < 3 ? '2026-12-08' : '2027-01-15'},${ALDER},2\n`;
  const rows = Array.from({ length: COUNT }, row).join('');
  const customers = app.write('customers.csv', `Customer,Anniversary,Offer ID,Seats\n${rows}`);
  expect(app.cli('import-customers', customers).status).toBe(0);
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '20' } });
  await app.reload();
});
afterAll(() => app?.stop());

/** Holds up each command that asks for a whole answer. Gives the way to let them go. */
async function holdTheWhole() {
  await app.driver.executeScript(() => {
    const prompt = window.fetch;
    const released = new Promise((resolve) => {
      window.release = () => resolve((window.fetch = prompt));
    });
    window.fetch = async (address, request) => {
      if (String(request?.body).includes('"reach":"all"')) await released;
      return prompt(address, request);
    };
  });
  return () => app.driver.executeScript(() => window.release());
}

test('Renewals shows the soonest first, but no sum and no “Select all” before it has all', async () => {
  await app.go('Customers');
  const release = await holdTheWhole();
  await app.click('radio', 'Renewals');
  await app.see('Pricing the later renewals…');
  await expect.poll(async () => (await app.rows('Renewals')).length).toBe(3);
  expect(await app.text()).not.toMatch(/\$792\.00|Select all \d/);
  await release();
  await app.see('$264,264.00');
  await app.find('button', 'Select all 1,001');
});

test('a first forecast names its last day, and the risk has no sum until it is whole', async () => {
  await app.go('Reports');
  let release = await holdTheWhole();
  await app.click('radio', 'Forecast');
  await app.see('Revenue until Dec 11, 2026');
  await app.see('$792.00');
  await release();
  await app.see('$264,264.00');

  release = await holdTheWhole();
  await app.click('radio', 'At risk');
  await expect.poll(async () => (await app.rows('At risk')).length).toBe(3);
  expect(await app.text()).not.toContain('Revenue affected');
  await release();
  await app.see('$20,020.00');
});

test('Today begins with what is all but due, and the rest follows', async () => {
  await app.call('save_customer', { customer: { name: 'Oak' } });
  const release = await holdTheWhole();
  await app.go('Today');
  await app.see('3 customers renew automatically');
  await app.see('Looking through the rest…');
  await release();
  await app.see('998 renewals in January 2027 have no quote');
});
