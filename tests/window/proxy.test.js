import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

// Saving the setting calls nobody, so this proxy need not exist.
const ADDRESS = 'proxy.example:8080';

let app;
beforeAll(async () => {
  app = await startApp({ size: [1000, 640] });
  await app.go('Settings');
  await app.click('option', 'Proxy');
});
afterAll(() => app?.stop());

async function expectRefusalAt(label) {
  await app.click('button', 'Save');
  const field = await app.find('field', label);
  await expect.poll(() => field.getAttribute('aria-invalid')).toBe('true');
}

test('each mistake is named at its field, and nothing is saved', async () => {
  await app.click('button', 'Change the proxy');
  await app.click('radio', 'This proxy');
  await expectRefusalAt('Address');
  await app.fill('Address', ADDRESS);
  await app.fill('User name', 'desk:one');
  await expectRefusalAt('User name');
  await app.fill('User name', 'desk');
  await expectRefusalAt('Password');
  expect(await app.auditBothThemes()).toEqual([]);
  expect(await app.call('proxy')).toEqual({ kind: 'system' });
});

test('a proxy is saved, and its password never comes back', async () => {
  await app.fill('Password', 'made-up');
  await app.click('button', 'Save');
  await app.see(`${ADDRESS}, as desk`);
  expect(await app.call('proxy')).toEqual({
    kind: 'named',
    address: `http://${ADDRESS}`,
    user: 'desk',
  });
  await app.click('button', 'Change the proxy');
  expect(await app.value('Password')).toBe('');
  await app.click('radio', 'No proxy');
  await app.click('button', 'Save');
  await expect.poll(() => app.call('proxy')).toEqual({ kind: 'none' });
});
