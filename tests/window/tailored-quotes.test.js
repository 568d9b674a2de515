import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { pdfText, startApp } from './support/index.js';

const LIST = `SKU,Product,Cost,Currency
65304578CA01A12,Acrobat Pro,420.00,EUR
65304578CA02A12,Acrobat Pro,365.00,EUR
65304578CA12A12,Acrobat Pro,350.00,EUR
`;
const CUSTOMERS = `Customer,Country,Anniversary,SKU,Seats
Lindwurm Verlag GmbH,DE,2026-04-10,65304578CA02A12,20
`;
const PARTICULARS = 'Change language, currency, tax and address';

let app;
beforeAll(async () => {
  app = await startApp({ size: [1000, 640] });
  const dearer = app.write(
    'dearer.csv',
    'SKU,Product,Cost,Currency\n65304578CA01A12,Acrobat Pro,440.00,EUR\n',
  );
  expect(app.cli('import', dearer, '--supplier', 'Southwind').status).toBe(0);
  expect(app.cli('import', app.write('list.csv', LIST), '--supplier', 'Northwind').status).toBe(0);
  expect(app.cli('import-customers', app.write('customers.csv', CUSTOMERS)).status).toBe(0);
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '10' } });
  const before = await app.call('company');
  const after = { ...before, name: 'Example Licensing', tax_id: 'DE999999999' };
  await app.call('edit_company', { edit: { before, after, cautious: false } });
  await app.reload();
});
afterAll(() => app?.stop());

const totals = async () => app.text(await app.find('region', 'Totals'));
const options = async () => app.text(await app.find('navigation', 'Options'));

async function fromMenu(item) {
  await app.click('button', 'More actions');
  await app.click('menuitem', item);
}

test('a customer’s details and a service are typed once', async () => {
  await app.go('Customers');
  await app.click('button', 'Edit this customer');
  await app.click('tab', 'Contact');
  await app.fill('Contact', 'Einkauf');
  await app.fill('E-mail', 'einkauf@lindwurm.example');
  await app.fill('Customer no.', 'K-1042');
  await app.fill('Street', 'Musterweg 7');
  await app.fill('Postcode', '80331');
  await app.fill('City', 'München');
  await app.fill('Notes', 'Pays late');
  expect(await app.audit()).toEqual([]);
  await app.click('tab', 'Billing');
  await app.choose('Language', 'German');
  await app.choose('Tax treatment', 'At a rate');
  await app.fill('Tax rate', '19');
  await app.click('button', 'Add last year’s price');
  await app.click('option', 'Acrobat Pro');
  await app.fill('Last year’s price of Acrobat Pro', '389.00');
  expect(await app.audit()).toEqual([]);
  await app.click('button', 'Save');
  await app.gone('dialog');

  await app.fill('Search customers', 'k-1042');
  await app.click('tab', 'Details');
  await app.see('Musterweg 7 80331 München');
  await app.see('Language German Tax 19%');

  await app.go('Settings');
  await app.click('option', 'Your services');
  await app.click('button', 'Add a service');
  await app.fill('Text', 'Einführungstag\n');
  await app.see('Give a price, or 0 if it is free.');
  await app.fill('Cost', '700');
  await app.fill('Price', '1200\n');
  await app.gone('dialog');
});

test('a renewal gets a service, a discount and a second option', async () => {
  await app.go('Customers');
  await app.click('button', 'Quote the renewal');
  await app.see('To Einkauf, München · German · EUR · 19% tax');
  await app.see('Last year 389.00');
  await app.click('button', 'Add an own line');
  await app.click('option', 'Einführungstag');
  await app.typeInto('Quantity, line 2', '0.5\n');
  await app.click('button', 'Discount');
  await app.typeInto('Discount on the whole quote', '3\n');
  // 20 × 401.50 and half of 1,200.00 are 8,630.00. Less 258.90, plus 1,590.51 of tax.
  await expect.poll(totals).toContain('Before tax €8,371.10 Customer pays €9,961.61');

  await app.click('button', 'Add as an option: Commit to 20 licences');
  await app.click('button', 'Rename this option');
  await app.fill('Name', 'Drei Jahre\n');
  // 20 × 385.00 and 600.00 are 8,300.00, less 249.00.
  await expect.poll(options).toContain('Option 1 €8,371.10 Drei Jahre €8,051.00');

  await app.click('button', 'Remove this option');
  await app.gone('navigation', 'Options');
  await app.press('ctrl+z');
  await expect.poll(totals).toContain('Before tax €8,051.00');
  expect(await app.auditBothThemes()).toEqual([]);
});

test('it is sent, revised and won, and gives the order and the invoice lines', async () => {
  await app.click('button', 'Export PDF');
  await app.chooseFile(app.path('quote.pdf'));
  await app.see('Saved quote.pdf');
  const sent = pdfText(app.path('quote.pdf'));
  for (const text of ['Angebot', 'Musterweg 7', 'Einführungstag', '9.961,61', '9.580,69']) {
    expect(sent).toContain(text);
  }
  expect(sent).not.toMatch(/Northwind|Pays late|365,00|350,00/);
  await fromMenu('Mark as sent');
  await app.see('Sent on');

  await app.fill('Quantity, line 1', '22');
  await app.find('heading', 'Quote Q-0001.2');
  // 22 × 385.00 and 600.00 are 9,070.00. Less 272.10, plus 1,671.60 of tax.
  await expect.poll(totals).toContain('Before tax €8,797.90 Customer pays €10,469.50');
  await fromMenu('Mark as won');
  await app.click('radio', 'Drei Jahre');
  await app.find('table', null, await app.find('dialog'));
  await app.click('button', 'Mark as won');
  await app.see('with Drei Jahre.');

  await app.click('button', 'Order for the supplier');
  await app.click('button', 'Save the order');
  await app.chooseFile(app.path('order.csv'));
  await app.see('Saved order.csv');
  const order = readFileSync(app.path('order.csv'), 'utf8');
  // 22 × 350.00
  expect(order).toMatch(/65304578CA12A12.*,22,.*7700\.00/);
  expect(order).not.toMatch(/385\.00|Einführungstag/);

  await app.click('button', 'Invoice lines');
  await app.see('1 invoice for €10,469.50');
  await app.click('button', 'Save the lines');
  await app.chooseFile(app.path('invoice.csv'));
  await app.see('Saved invoice.csv');
  const invoice = readFileSync(app.path('invoice.csv'), 'utf8');
  expect(invoice).toMatch(/K-1042,Lindwurm Verlag GmbH,.*Acrobat Pro.*,22,385\.00,8470\.00/);
  expect(invoice).toMatch(/Einführungstag,0\.5,1200\.00,600\.00/);
  const gross = invoice
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => /(-?\d+)\.(\d\d),EUR/.exec(row));
  const cents = gross.reduce((sum, [, whole, rest]) => sum + Number(whole + rest), 0);
  expect(cents).toBe(1_046_950);
});

test('a Swiss quote in francs without tax changes no other quote', async () => {
  const open = await app.call('duplicate_quote', { id: 1 });
  const others = async () => [
    await app.call('get_quote', { id: 1 }),
    await app.call('get_quote', { id: open.id }),
    await app.call('policy'),
  ];
  const before = await others();
  await app.go('Quotes');
  await app.click('button', 'New quote');
  await app.typeInto('Customer', 'Gletscher Druck AG\t');
  await app.fill('Add a product', 'Acrobat\n');
  await app.typeInto('Quantity, line 1', '5');
  await app.click('button', PARTICULARS);
  await app.choose('Currency', 'CHF');
  await app.see('There is no exchange rate from EUR to CHF.');
  expect(await (await app.find('field', 'Exchange rate')).getAttribute('aria-invalid')).toBe(
    'true',
  );
  await app.fill('Exchange rate', '0.95\n');
  await app.choose('Tax treatment', 'No tax');
  await app.choose('Language', 'French');
  await app.click('checkbox', 'An address of its own');
  await app.fill('City', 'Genève');
  await app.see('To Genève · French · CHF · No tax');
  // 420.00 × 0.95 × 1.1 is 438.90.
  await expect.poll(totals).toContain('Customer pays CHF 2,194.50');
  expect(await app.audit()).toEqual([]);
  expect(await others()).toEqual(before);
  const repriced = await app.call('reprice_quote', { id: open.id, list: null });
  expect(repriced.quote).toMatchObject({
    currency: 'EUR',
    language: 'de',
    totals: open.quote.totals,
  });
});

test('mistakes in an own line and a discount are named at their fields', async () => {
  const isInvalid = async (name) => (await app.find('field', name)).getAttribute('aria-invalid');
  await app.click('button', 'Add an own line');
  await app.typeInto('Text, line 2', 'Support');
  await app.click('button', 'Give a discount on line 1');
  await app.typeInto('Discount on line 1', '101\n');
  await expect.poll(() => isInvalid('Price each, line 2')).toBe('true');
  await expect.poll(() => isInvalid('Discount on line 1')).toBe('true');

  await app.fill('Price each, line 2', '90\n');
  await app.click('radio', 'CHF');
  // 2,194.50 less 101.00, plus 90.00.
  await expect.poll(totals).toContain('Customer pays CHF 2,183.50');
  await app.press('ctrl+z');
  await app.see('That took back the change to the discount in line 1');
  await expect.poll(() => isInvalid('Discount on line 1')).toBe('true');
});

test('another supplier, a service to keep and next year’s price are a step each', async () => {
  await app.click('button', 'Remove the discount on line 1');
  await app.click('button', 'Keep line 2 among your services');
  await app.see('Support is among your services.');
  expect((await app.call('services')).at(-1)).toMatchObject({ text: 'Support', currency: 'CHF' });

  await app.choose('Supplier', 'Southwind');
  // 5 × 440.00 × 0.95 × 1.1, plus 90.00.
  await expect.poll(totals).toContain('Customer pays CHF 2,389.00');
  await app.press('ctrl+z');
  await expect.poll(totals).toContain('Customer pays CHF 2,284.50');

  await app.click('checkbox', 'Show next year’s price');
  const stored = async () => (await app.call('get_quote', { id: 3 })).quote;
  await expect.poll(stored).toMatchObject({ currency: 'CHF', hide_next_year: true });
});

test('a change of currency asks about a typed price, also after a reload', async () => {
  await app.choose('Currency', 'EUR');
  await app.see('was typed before the currency became EUR');
  await app.reload();
  await app.go('Quotes');
  await app.click('cell', 'Q-0003');
  await app.click('button', 'Convert at the rate');
  // 5 × 420.00 × 1.1, plus 90.00 ÷ 0.95.
  await expect.poll(totals).toContain('2,404.74');
  await app.press('ctrl+z');
  await app.click('button', 'Keep the figures');
  await expect.poll(async () => (await app.call('get_quote', { id: 3 })).export_refusal).toBe(null);
  expect(await totals()).toContain('2,400.00');
});
