import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app?.stop());

const request = (more) => ({
  connection: 'demo',
  name: null,
  region: 'NA',
  segment: 'COM',
  currency: 'USD',
  month: '2026-02',
  list_type: 'STANDARD',
  api: 'v3',
  barcodes: false,
  filters: {},
  ...more,
});
const fetchList = (more) => app.call('fetch_price_list', { request: request(more), job: 'set-up' });

test('this month’s fetch is of the series in use, with promotions, whatever was tried last', async () => {
  const { list } = await fetchList({});
  await fetchList({ region: 'WE', currency: 'EUR' }).catch(() => undefined);
  expect(await app.call('last_fetch')).toMatchObject({
    prices: { currency: 'EUR' },
    promotions: null,
  });
  await app.call('set_preference', { key: 'list', value: list.id });
  await app.reload();
  await app.click('button', 'Fetch this month’s prices and promotions');
  await app.see(/Fetched \d+ offers and \d+ promotions\./);
  await app.find('button', /^Price list: Demo NA COM USD 2026-03/);
});

test('fetching a past month leaves the newest list in use', async () => {
  await app.click('button', 'Price list:');
  await app.click('button', 'Fetch from Adobe');
  await app.choose('Month', 'January 2026');
  await app.click('button', /^Fetch$/);
  await app.see('A later month is stored, so the list in use stays.');
  await app.find('button', /^Price list: Demo NA COM USD 2026-03/);
});
