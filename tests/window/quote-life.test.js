import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const ACROBAT = '65304578CA01A12';

let app;
beforeAll(async () => {
  app = await startApp({ today: '2026-12-01' });
  const list = `SKU,Product,Cost,Currency\n${ACROBAT},Acrobat Pro,100.00,USD\n`;
  expect(app.cli('import', app.write('list.csv', list)).status).toBe(0);
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '20' } });
});
afterAll(() => app?.stop());

function create(quantity) {
  const draft = { customer_name: 'Moon Cheese', lines: [{ product: ACROBAT, quantity }] };
  return app.call('create_quote', { list: 1, draft });
}

async function open({ number }) {
  await app.reload();
  await app.go('Quotes');
  await app.click('cell', number);
  await app.find('heading', `Quote ${number}`);
}

async function choose(item) {
  await app.click('button', 'More actions');
  await app.click('menuitem', item);
}

test('a change to a sent quote makes a revision, which Undo takes back', async () => {
  const quote = await create('2');
  await open(quote);
  await choose('Mark as sent');
  await app.see('a change makes a new revision');
  await app.fill('Internal note', 'Asks for a call');
  await app.fill('Subject', 'Seats');
  await app.find('heading', 'Quote Q-0001.2');
  await app.click('button', 'Show what changed');
  await app.see('The subject has changed.');
  await app.press('ctrl+z');
  await app.see('a change makes a new revision');
  expect(await app.call('get_quote', { id: quote.id })).toMatchObject({
    number: 'Q-0001',
    note: 'Asks for a call',
  });

  await app.fill('Subject', 'More seats');
  await app.find('heading', 'Quote Q-0001.2');
  await choose('Open Q-0001');
  await app.see('A later revision has replaced it.');
  expect(await app.value('Subject')).toBe('');
  await app.click('button', 'Open Q-0001.2');
  await expect.poll(() => app.value('Subject')).toBe('More seats');
});

test('a lost quote is reopened, and its win asks for the option', async () => {
  const quote = await create('3');
  const { id, draft } = await app.call('add_option', { id: quote.id, name: 'Five seats' });
  const lines = [{ ...draft.lines[0], quantity: '5' }];
  await app.call('save_quote', { id, draft: { ...draft, lines } });
  await open(quote);
  await choose('Mark as lost');
  await app.fill('Reason', 'Too dear');
  await app.click('button', 'Mark as lost');
  await app.see('Lost on');
  await app.click('button', 'Reopen');
  await app.find('field', 'Add a product');

  await choose('Mark as won');
  expect(await (await app.find('button', 'Mark as won')).isEnabled()).toBe(false);
  await app.click('radio', 'Five seats');
  await app.see('Moon Cheese is added to your customers.');
  await app.click('button', 'Mark as won');
  await app.see('with Five seats.');
});

test('the list filters, sums each quote once, and exports what it shows', async () => {
  await app.go('Quotes');
  const sums = async () => app.text(await app.find('group', 'Sums'));
  // 2 seats and the 5 that were chosen, at 120.00.
  await expect.poll(sums).toContain('840.00');
  expect(await app.auditBothThemes()).toEqual([]);
  await app.choose('Status', 'Won');
  await expect.poll(sums).toContain('600.00');
  await app.click('button', 'Export the list');
  await app.chooseFile(app.path('won.csv'));
  await app.see('Exported 1 quote');
  expect(readFileSync(app.path('won.csv'), 'utf8')).toContain('Q-0002,Moon Cheese');
  await app.choose('Created', 'Last month');
  await app.see('No quote matches.');
});
