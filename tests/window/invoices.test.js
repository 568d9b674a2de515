import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const LIST = `SKU,Product,Cost,Currency
65304578CA01A12,Acrobat Pro,100.00,EUR
65304578CA02A12,Acrobat Pro,90.00,EUR
`;
const CUSTOMERS = `Customer,Level,Anniversary,Offer ID,Quantity
Moon Cheese,02,2026-12-18,65304578CA02A12,12
`;
const invoice = (number, lines) => `North Trading Ltd - Invoice ${number}
PO,Customer,SKU,From,To,Qty,Owed,Currency
${lines.join('\n')}
`;

let app;
beforeAll(async () => {
  app = await startApp({ today: '2026-12-14', size: [1440, 900] });
  const list = app.write('North 2026-12.csv', LIST);
  expect(app.cli('import', list, '--supplier', 'North').status).toBe(0);
  expect(app.cli('import-customers', app.write('customers.csv', CUSTOMERS)).status).toBe(0);
  const lines = [{ product: '65304578CA', quantity: '20' }];
  const draft = { customer_name: 'Paper Lantern', lines };
  await app.call('win_quote', { id: (await app.call('create_quote', { list: 1, draft })).id });
  await app.reload();
  await app.go('Invoices');
});
afterAll(() => app?.stop());

async function open(name, text) {
  await app.click('button', 'Open an invoice');
  await app.chooseFile(app.write(name, text));
}

test('a supplier’s invoice is asked about, held against the sales, and claimed', async () => {
  await open(
    'december.csv',
    invoice('R-1000', [
      'PO-1,Paper Lantern Ltd,65304578CA02A12,2026-12-14,2027-12-13,22,1980.00,EUR',
      'PO-2,Moon Cheese,65304578CA01A12,2026-12-18,2027-12-17,12,1200.00,EUR',
    ]),
  );
  await app.see('Which column is the line amount?');
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('button', 'Owed');
  await app.see('Seats: 22 billed, 20 agreed.');
  expect((await app.rows('Problems')).map((row) => [row[1], ...row.slice(-3)])).toEqual([
    ['Other seats', '1,980.00', '1,800.00', '+180.00'],
    ['Other level', '1,200.00', '1,080.00', '+120.00'],
  ]);
  expect(await app.auditBothThemes()).toEqual([]);

  await app.click('button', 'Save the claim');
  await app.chooseFile(app.path('claim.csv'));
  await app.see('Saved claim.csv.');
  expect(readFileSync(app.path('claim.csv'), 'utf8')).toContain('3180.00,2880.00,300.00');
});

test('the next one needs no answer, and may not bill the same sale again', async () => {
  const line = 'PO-1,Paper Lantern,65304578CA02A12,2026-12-14,2027-12-13,20,1800.00,EUR';
  await open('again.csv', invoice('R-2000', [line]));
  await app.see('Invoice R-1000 has billed some of the same sales.');
  await app.click('button', 'Forget it');
  await app.see('Sold as Q-0001');
});

test('a long invoice’s last rows are fetched as they come into view', async () => {
  const line = (_, n) => `${n},Buyer ${n},65304578CA01A12,2026-12-14,2027-12-13,1,100.00,EUR`;
  await open('long.csv', invoice('R-3000', Array.from({ length: 3000 }, line)));
  await app.see('Buyer 0 is not among your customers.');
  const table = await app.find('group', 'Problems');
  const atEnd = async () => {
    await app.driver.executeScript((it) => it.scrollTo(0, it.scrollHeight), table);
    return app.text(table);
  };
  await expect.poll(atEnd).toContain('Buyer 2999');
});
