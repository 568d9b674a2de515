import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const ACROBAT = '65304578CA01A12';

let app;
/** The colleague works on the command line, with a data folder of their own. */
function colleague(...args) {
  const ran = app.cli(...args, '--data-dir', app.path('colleague'), '--format', 'json');
  expect(ran.status, ran.stderr).toBe(0);
  return JSON.parse(ran.stdout);
}

async function importFile(name) {
  await app.click('button', 'Sync, export and hand over');
  await app.click('menuitem', 'Import a colleague’s file…');
  await app.chooseFile(app.path(name));
}

beforeAll(async () => {
  app = await startApp({ today: '2026-12-01' });
  const list = `SKU,Product,Cost,Currency\n${ACROBAT},Acrobat Pro,100.00,USD\n`;
  const customers = `Customer,Owner,Anniversary,SKU,Seats\nHarbour Print,North,2027-02-01,${ACROBAT},3\nPaper Lantern,South,2027-02-01,${ACROBAT},8\n`;
  expect(app.cli('import', app.write('list.csv', list)).status).toBe(0);
  expect(app.cli('import-customers', app.write('customers.csv', customers)).status).toBe(0);
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '20' } });
  await app.reload();
});
afterAll(() => app?.stop());

test('the prefix is checked, and numbers the next quote', async () => {
  await app.go('Settings');
  await app.click('option', 'Colleagues');
  await app.fill('Your prefix', 'a/b');
  await app.press('Tab');
  await app.see('cannot begin a quote');
  await app.fill('Your prefix', 'an');
  await app.press('Return');
  await app.see('numbered like AN-0042');
  const draft = { customer: 2, lines: [{ product: ACROBAT, quantity: '1' }] };
  expect((await app.call('create_quote', { list: 1, draft })).number).toBe('AN-0001');
});

test('an owner’s customers go to a colleague', async () => {
  await app.go('Customers');
  await app.click('button', 'Sync, export and hand over');
  await app.click('menuitem', 'Hand over to a colleague…');
  await app.fill('Search by name or owner', 'south');
  await app.click('checkbox', 'Select all');
  await app.see('1 customer selected');
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('button', 'Save the file');
  await app.chooseFile(app.path('out.desk'));
  await app.see('Saved out.desk: 1 customer, 1 quote');
  const { changes } = colleague('share', 'import', app.path('out.desk'));
  expect(changes.map(({ name }) => name)).toEqual(['Paper Lantern', 'AN-0001 Paper Lantern']);
});

test('what both have changed is asked about, and a second import finds nothing new', async () => {
  colleague('quotes', 'win', 'AN-0001');
  colleague('share', 'export', '--out', app.path('back.desk'));
  expect(app.cli('quotes', 'lose', 'AN-0001').status).toBe(0);
  await importFile('back.desk');
  await app.see('1 question to answer');
  await app.see('It goes from lost on Dec 1, 2026 to won on Dec 1, 2026.');
  await app.click('radio', 'Take theirs');
  await app.see('The seats of Acrobat Pro go from 8 to 9.');
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('button', 'Import');
  await app.see('0 records added, 2 changed, 0 removed.');
  expect((await app.call('get_quote', { id: 1 })).state).toBe('won');

  await importFile('back.desk');
  await app.see('Nothing new');
  await app.click('button', 'Cancel');
});

test('another kind of file is refused', async () => {
  await importFile('customers.csv');
  await app.see('is not a hand-over file');
});
