// Upgrades, commitments, early renewals and global customers, typed in and quoted without a connection.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const STANDARD = '70000001CA';
const PRO = '65304578CA';
const LIST = `SKU,Product,Cost,Currency
${STANDARD}01A12,Acrobat Standard,162.00,USD
${STANDARD}02A12,Acrobat Standard,150.00,USD
${PRO}01A12,Acrobat Pro,270.00,USD
${PRO}02A12,Acrobat Pro,250.00,USD
${PRO}04A12,Acrobat Pro,230.00,USD
${PRO}12A12,Acrobat Pro,240.00,USD
${PRO}14A12,Acrobat Pro,210.00,USD
${PRO}14X12,Acrobat Pro,150.00,USD
`;
const CUSTOMERS = `Customer,Anniversary,Level,SKU,Seats
Quince Press,2027-03-11,01,${STANDARD}01A12,4
Rowan Mill,2026-12-21,02,${PRO}01A12,30
Sorrel Films,2026-12-28,02,${PRO}01A12,10
`;

let app;
beforeAll(async () => {
  app = await startApp({ today: '2026-12-01', size: [1440, 900] });
  expect(app.cli('import', app.write('prices 2026-12.csv', LIST)).status).toBe(0);
  expect(app.cli('import-customers', app.write('customers.csv', CUSTOMERS)).status).toBe(0);
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '10' } });
  await app.reload();
});
afterAll(() => app?.stop());

async function show(customer) {
  await app.go('Customers');
  await app.click('option', customer);
  await app.find('heading', customer);
}

async function win(effect) {
  await app.click('button', 'More actions');
  await app.click('menuitem', 'Mark as won');
  await app.see(effect);
  await app.click('button', 'Mark as won');
  await app.see('A won quote stays as it is.');
}

const totals = async () => app.text(await app.find('region', 'Totals'));
const lineFault = async () =>
  app.text(await app.find('alert', null, await app.find('table', 'Lines')));
const seats = async () => (await app.rows('Subscriptions')).map((row) => row.slice(0, 2));

test('an upgrade is started from a subscription, charged and credited, and moves the seats', async () => {
  await show('Quince Press');
  await app.click('button', 'Quote an upgrade of Acrobat Standard');
  await app.choose('To', 'Acrobat Pro');
  await app.fill('Quantity, line 1', '5');
  expect(await lineFault()).toMatch(/\b4\b/);
  await app.fill('Quantity, line 1', '1');
  // 100 of 365 days of 270.00 and of 162.00
  await app.see(/Acrobat Pro .* 73\.97 .*Acrobat Standard Credit .* -44\.38 /);
  expect(await totals()).toContain('Cost $29.59');
  expect(await app.auditBothThemes()).toEqual([]);
  await win('moves 1 seat from Acrobat Standard to Acrobat Pro, at $297.00 next year.');
  await show('Quince Press');
  expect(await seats()).toEqual([
    ['Acrobat Standard', '3'],
    ['Acrobat Pro', '1'],
  ]);
  await app.click('tab', 'Sales');
  await app.see('Upgrade Q-0001 1 × Acrobat Pro Credit for 1 × Acrobat Standard');
});

test('a new commitment shows its term and locked prices, takes a high-growth offer, and is recorded', async () => {
  await app.go('Quotes');
  await app.click('button', 'New quote');
  await app.fill('Customer', 'Tansy Works\t');
  await app.fill('Add a product', 'Acrobat Pro\n');
  await app.fill('Quantity, line 1', '100');
  await app.click('checkbox', 'Three-year commitment');
  await app.fill('Minimum', '9\n');
  expect(await app.text(await app.find('alert'))).toMatch(/\b10\b/);
  await app.fill('Minimum', '100\n');
  await app.see('Dec 1, 2026 to Nov 30, 2029 Locked prices Acrobat Pro: $231.00 a year each');
  await app.choose('High-growth offer, line 1', '100+');
  await app.click('button', 'Three years’ figures');
  await expect
    .poll(() => app.rows('Three years'))
    .toEqual([
      ['Cost', '$15,000.00', '$15,000.00', '$15,000.00', '$45,000.00'],
      ['Customer', '$16,500.00', '$16,500.00', '$16,500.00', '$49,500.00'],
    ]);
  expect(await app.auditBothThemes()).toEqual([]);
  await win('A commitment to at least 100 licences is recorded, from Dec 1, 2026 to Nov 30, 2029.');

  await show('Tansy Works');
  await app.see('High-growth offer 100+');
  await app.click('tab', 'Commitment and codes');
  expect(await app.rows('Locked prices')).toContainEqual([
    'Acrobat Pro',
    `${PRO}14X12`,
    'Dec 1, 2026',
    '$150.00',
  ]);
});

test('a renewal is ordered early with one tick, for no more seats than are held', async () => {
  await show('Rowan Mill');
  await app.click('button', 'Quote the renewal');
  await app.click('checkbox', 'Renew early, on Dec 1, 2026');
  await app.see('Early, for Dec 21, 2026');
  await app.fill('Quantity, line 1', '31');
  expect(await lineFault()).toMatch(/\b30\b/);
  await app.fill('Quantity, line 1', '10');
  await app.see('Customer pays $2,750.00');
  await win('the anniversary moves to Dec 21, 2027. The others are still due on Dec 21, 2026.');
  await show('Rowan Mill');
  await app.see(/the rest on Dec 21, 2026 .*Renewal cost \$5,000\.00 .*10 renewed already/);
});

test('a global customer is typed in, and their renewal has a total for each currency', async () => {
  const euros = `SKU,Product,Cost,Currency\n${PRO}02A12,Acrobat Pro,200.00,EUR\n`;
  const [{ id, supplier_name }] = await app.call('lists');
  const file = app.write('euros 2026-12.csv', euros);
  expect(app.cli('import', file, '--supplier', supplier_name).status).toBe(0);
  await app.call('set_preference', { key: 'list', value: id });
  await app.reload();

  await show('Sorrel Films');
  await app.click('button', 'Edit this customer');
  await app.click('button', 'Special terms of Acrobat Pro');
  await app.fill('Deployment', 'Berlin\t');
  await app.choose('Its currency', 'EUR');
  await app.click('button', 'Add a subscription');
  await app.click('option', 'Acrobat Pro');
  expect(await app.audit()).toEqual([]);
  await app.click('tab', 'Special terms');
  await app.click('checkbox', 'In a linked membership');
  await app.fill('Name of the group', 'Herb Garden');
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('button', 'Save');
  await app.see('Linked with Herb Garden');
  await app.see(/Acrobat Pro Berlin \(EUR\) 10 10 €2,000\.00/);

  await app.click('button', 'Quote the renewal');
  await app.see(/Customer pays in USD \$275\.00 .*Customer pays in EUR €2,200\.00/);
  await app.click('checkbox', 'Three-year commitment');
  expect(await app.text(await app.find('alert'))).toMatch(/linked/i);
  await app.click('checkbox', 'Three-year commitment');
  await app.click('button', 'All quotes');
  await app.see('$275.00 €2,200.00');
});

test('a commitment, its successor and a customer’s leaving are typed in', async () => {
  await show('Quince Press');
  await app.click('button', 'Edit this customer');
  await app.click('tab', 'Commitment');
  await app.click('checkbox', 'Has a three-year commitment');
  await app.fill('First day', '05/14/2024');
  await app.click('checkbox', 'Has asked to recommit');
  const next = await app.find('group', 'Has asked to recommit');
  await app.choose('Status', 'Accepted', next);
  await app.fill('Least licences', '50', next);
  expect(await app.audit()).toEqual([]);
  await app.click('tab', 'Special terms');
  await app.click('checkbox', 'Has left');
  await app.click('button', 'Save');
  await app.see('This customer has left.');
  await app.click('tab', 'Commitment and codes');
  await app.see(/Committed, from May 14, 2024.* Recommitment Accepted, at least 50 licences/);
});

test('with a connection, an upgrade made in the editor offers Adobe’s paths and is checked', async () => {
  const { id } = await app.call('start_demo');
  await app.call('set_preference', { key: 'list', value: id });
  await app.reload();
  await app.go('Quotes');
  await app.click('button', 'New quote');
  await app.fill('Customer', 'Paper Lantern Studio\t');
  await app.see('With their own history');
  await app.choose('Kind', 'Upgrade');
  await app.choose('From', 'Acrobat');
  await app.see('Adobe’s paths come first.');
  await app.click('combobox', 'To');
  await app.click('option', /Adobe’s path/);
  await app.click('button', 'Check with Adobe');
  await app.see('Adobe agrees with every line.');
  await app.find('button', 'Explain the credit');
});
