// What the form makes of a pasted e-mail.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

let app;
beforeAll(async () => {
  app = await startApp({ size: [1000, 640] });
  await app.call('start_demo');
  await app.reload();
  await app.go('Promotions');
  await app.click('button', 'Add a promotion');
});
afterAll(() => app?.stop());

test('each value shows the words that it came from, and each blank its reason', async () => {
  await app.fill(
    'Paste the e-mail',
    'Code FIRST_1: 20% off Captivate until 05/06/2026, plus 19% VAT',
  );
  await app.see('“until 05/06/2026” Day and month could be either way round.');
  await app.find('button', 'Remove Captivate');
  await app.see('“Code FIRST_1”');
  await app.see('“20% off”');
  expect([await app.value('Percent off'), await app.value('Last day')]).toEqual(['20', '']);
  expect(await app.auditBothThemes()).toEqual([]);
});

test('a second e-mail keeps nothing of the first, and no product does not mean all', async () => {
  await app.fill('Paste the e-mail', 'Code NEXT_2: 5% off all products. Not valid for InCopy');
  await app.see('“Not valid for InCopy” The e-mail leaves products out.');
  await app.gone('button', 'Remove Captivate');
  await app.click('button', 'Save');
  await app.see('Choose the products that the code covers');
  await app.click('checkbox', 'Covers every product');
  await app.click('button', 'Save');
  await app.see('NEXT_2 saved.');
});
