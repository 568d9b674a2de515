import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

let app;
beforeAll(async () => {
  app = await startApp();
  await app.go('Promotions');
});
afterAll(() => app?.stop());

const firstOffer = async () => (await app.rows('Offers covered'))[0];

async function expectAccessible() {
  for (const theme of ['dark', 'light']) {
    await app.theme(theme);
    expect(await app.audit()).toEqual([]);
  }
}

test('a saved reply opens without a price list, and a broken one is named', async () => {
  await app.see('No promotions yet');
  await app.click('button', 'Import…');
  await app.chooseFile(app.write('cut.json', '{"flexDiscounts": [{"co'));
  await app.see('cut.json');

  const outcomes = [{ type: 'PERCENTAGE_DISCOUNT', discountValues: [{ value: 5 }] }];
  const reply = { flexDiscounts: [{ code: 'FROM_FILE', name: '<b>Five</b> off', outcomes }] };
  await app.click('button', 'Import…');
  await app.chooseFile(app.write('reply.json', JSON.stringify(reply)));
  await app.see('<b>Five</b> off');
  await app.see('A price list is needed');
});

test('a promotion shows the offers that it covers and the margin on them', async () => {
  await app.call('start_demo');
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '20' } });
  await app.reload();
  await app.go('Promotions');
  await app.click('option', 'PHOTOSHOP_40_OFF');
  // 40.00 off 401.16, and 20% on top of either.
  await expect
    .poll(firstOffer)
    .toEqual([
      'Photoshop for teams',
      '1–9',
      '401.16',
      '361.16',
      '481.39',
      '433.39',
      '16.67%',
      '16.67%',
    ]);
  expect(await app.rows('Offers covered')).toHaveLength(7);
  await expectAccessible();
});

test('the timeline leads to a promotion that has not started', async () => {
  await app.click('radio', 'Timeline');
  await app.find('button', 'NEXT_QUARTER_20');
  await expectAccessible();
  await app.click('button', 'NEXT_QUARTER_20');
  await app.see('First day May 1, 2026');
  await app.see('once it starts');
});

test('a pasted e-mail fills the form, and the code applies to prices', async () => {
  await app.click('button', 'Add a promotion');
  await app.fill(
    'Paste the e-mail',
    'Code MAY-25: 25% off Acrobat Pro for teams until 31 May 2026',
  );
  await app.find('button', 'Remove Acrobat Pro for teams');
  await expect.poll(() => app.value('Last day')).toBe('05/31/2026');
  await expectAccessible();
  await app.click('button', 'Save');
  await app.find('heading', 'MAY-25');
  await expect.poll(async () => (await firstOffer()).slice(2, 4)).toEqual(['247.56', '185.67']);
  await app.click('button', 'Apply to prices');
  await app.find('columnheader', 'With MAY-25');
});

test('an edit that makes no sense is refused, and nothing typed is lost', async () => {
  await app.go('Promotions');
  await app.click('option', 'MAY-25');
  await app.click('button', 'Edit this promotion');
  await app.fill('Percent off', '120');
  await app.press('Return');
  await app.see('A discount lies between 0% and 100%.');
  await app.choose('Kind', 'Fixed price');
  await app.click('button', 'Save');
  await app.see('Give each amount with its currency and the buyer’s country.');
  await app.fill('Price of one unit', '199');
  await app.click('button', 'Save');
  await expect.poll(async () => (await firstOffer()).slice(2, 4)).toEqual(['247.56', '199.00']);
});

test('a removal can be undone', async () => {
  await app.click('button', 'Remove this promotion');
  await app.gone('option', 'MAY-25');
  await app.click('button', 'Undo');
  await app.find('option', 'MAY-25');
});
