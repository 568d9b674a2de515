import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startApp, startSimulator } from './support/index.js';

let app, simulator;
beforeAll(async () => {
  simulator = await startSimulator('--page-limit', '60', '--drop-every', '5');
  app = await startApp();
});
afterAll(async () => {
  await simulator?.stop();
  await app?.stop();
});

async function openConnections() {
  await app.go('Settings');
  await app.click('option', 'Connections');
}

async function typeAdobeConnection(name, server, secret = server.client_secret) {
  await openConnections();
  await app.click('button', 'Add a connection');
  await app.choose('Service', 'Adobe at another address');
  await app.fill('Name', name);
  await app.fill('API address', server.url);
  await app.fill('Token address', server.token_url);
  await app.fill('Client ID', server.client_id);
  await app.fill('Client secret', secret);
}

/** An offer's row in the price table, with a code applied. */
async function expectPrices(offer, code, figures) {
  await app.fill('Search offers', offer);
  await app.fill('Promo code', code);
  await expect
    .poll(async () => (await app.rows('Prices'))[0])
    .toEqual(expect.arrayContaining(figures));
}

const inCard = async (name, button) => app.click('button', button, await app.find('group', name));

test('a wrong secret is named by the test, and the right one passes', async () => {
  await typeAdobeConnection('Head office', simulator, 'mistyped');
  await app.click('button', 'Test');
  expect(await app.text(await app.find('alert'))).toMatch(/secret/i);
  await app.fill('Client secret', simulator.client_secret);
  await app.click('button', 'Test');
  await app.see('Adobe accepted the credentials.');
  expect(await app.audit()).toEqual([]);
});

test('saving leads to a fetch, which outlasts short pages and dropped connections', async () => {
  await app.click('button', 'Save');
  await app.click('button', 'Offer filters and options');
  await app.click('button', 'Promotion filters');
  expect(await app.audit()).toEqual([]);
  await app.click('button', 'Fetch');
  await app.see('Fetched 289 offers and 9 promotions.');
  // 10% off a cost of 247.56 and a street price of 287.88.
  await expectPrices('65304578CA01A12', 'SAVE_10', ['247.56', '222.80', '259.09']);
});

test('the palette repeats the fetch without a question', async () => {
  await app.reload();
  await app.press('ctrl+k');
  await app.click('option', 'Fetch this month’s prices and promotions');
  await app.see('Fetched 289 offers and 9 promotions.');
  expect(await app.call('lists')).toHaveLength(1);
});

test('an AppXite connection fetches promotions alone, and names a barred country', async () => {
  await openConnections();
  await app.click('button', 'Add a connection');
  await app.choose('Service', 'AppXite at another address');
  await app.fill('API address', simulator.url);
  await app.fill('Platform address', simulator.appxite_referer);
  await app.fill('Subscription key', simulator.appxite_key);
  await app.fill('Token', simulator.appxite_token);
  await app.click('button', 'Save');
  await app.see('AppXite has promotions only');
  await app.choose('Buyer’s country', 'North Korea');
  await app.click('button', 'Fetch');
  expect(await app.text(await app.find('alert'))).toContain('not offered to you in this country');
  await app.choose('Buyer’s country', 'Canada');
  await app.click('button', 'Fetch');
  await app.see('Fetched 9 promotions.');
  await app.find('heading', 'Promotions');
});

test('after a restart without the service, another code applies', async () => {
  await simulator.stop();
  await app.restart();
  await app.go('Prices');
  await expectPrices('65305162CA01A12', 'PHOTOSHOP_40_OFF', ['401.16', '361.16']);
});

test('a connection is renamed without its secret, and its removal can be undone', async () => {
  await openConnections();
  await inCard('Head office', 'Edit');
  expect(await app.value('Client secret')).toBe('');
  await app.fill('Name', 'Branch');
  await app.press('Return');
  await inCard('Branch', 'Remove');
  await app.gone('group', 'Branch');
  await app.click('button', 'Undo');
  expect(await app.text(await app.find('group', 'Branch'))).toContain('Secret in the keychain');
  expect(await app.audit()).toEqual([]);
});

test('a cancelled fetch stores nothing, and its filters are remembered', async () => {
  const slow = await startSimulator('--delay-ms', '30000');
  onTestFinished(slow.stop);
  await typeAdobeConnection('Slow', slow);
  await app.click('button', 'Save');
  await app.click('button', 'Offer filters and options');
  await app.fill('Product family', 'Photoshop for teams');
  await app.click('button', 'Fetch');
  await app.find('progressbar', 'Fetching the price list');
  await app.click('button', 'Cancel');
  await app.gone('progressbar');
  await app.click('button', 'Cancel');
  expect(await app.call('lists')).toHaveLength(1);

  await inCard('Slow', 'Fetch');
  expect(await app.value('Product family')).toBe('Photoshop for teams');
  await app.click('button', 'Cancel');
});

test('without a keychain the secret is held until the app closes', async () => {
  await app.restart({ env: { DBUS_SESSION_BUS_ADDRESS: `unix:path=${app.path('no-bus')}` } });
  await typeAdobeConnection('Borrowed', simulator);
  await app.click('button', 'Save');
  await app.click('button', 'Hold until Pricedesk closes');
  await app.find('button', 'Offer filters and options');
  await app.click('button', 'Cancel');
  await app.see('Secret held until Pricedesk closes');

  await app.restart();
  await openConnections();
  expect(await app.text(await app.find('group', 'Borrowed'))).toContain('Secret needed');
});

test('no secret has reached the data folder', () => {
  const files = readdirSync(app.dataDir, { recursive: true, withFileTypes: true }).filter((it) =>
    it.isFile(),
  );
  const stored = files
    .map((it) => readFileSync(path.join(it.parentPath, it.name), 'latin1'))
    .join();
  expect(stored.includes(simulator.client_id)).toBe(true);
  const secrets = [simulator.client_secret, simulator.appxite_key, simulator.appxite_token];
  expect(secrets.filter((secret) => stored.includes(secret))).toEqual([]);
});
