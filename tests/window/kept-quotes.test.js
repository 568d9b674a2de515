import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { pdfText, startApp } from './support/index.js';

const markup = (value) => ({ rule: { kind: 'markup', value } });

let app;
beforeAll(async () => {
  app = await startApp({ today: '2026-12-01' });
  const list =
    'SKU,Description,Cost,Currency\n65304578CA01A12,Acrobat Pro,100.00,EUR\n65304479CA01A12,Photoshop,200.00,EUR\n';
  await app.cli('import', app.write('december.csv', list));
  await app.call('set_default_rule', markup('20'));
  const company = await app.call('company');
  await app.call('set_company', { company: { ...company, name: 'Example Licensing' } });
  await app.cli('quote', 'december', '--line', 'Acrobat:2', '--for', 'Moon Cheese', '--save');
  await app.call('set_default_rule', markup('30'));
  await app.reload();
});
afterAll(() => app?.stop());

test('a copy shows what has moved since the original was priced', async () => {
  await app.go('Quotes');
  await app.click('button', 'Actions for Q-0001');
  await app.click('menuitem', 'Duplicate');
  await app.see('1 line moved');
  expect((await app.rows('What moved')).flat().join(' ')).toMatch(/Acrobat Pro.*240\.00.*260\.00/);
});

test('exporting an expired quote asks first', async () => {
  await app.restart({ today: '2027-01-10' });
  await app.go('Quotes');
  await app.click('cell', 'Q-0001');
  for (const [choice, file, lastDay] of [
    ['Export as expired', 'expired.pdf', 'Dec 31, 2026'],
    ['Extend and export', 'extended.pdf', 'Feb 9, 2027'],
  ]) {
    await app.click('button', 'Export PDF');
    await app.see('Q-0001 expired on');
    await app.click('button', choice);
    await app.chooseFile(app.path(file));
    await app.see(`Saved ${file}`);
    expect(pdfText(app.path(file))).toContain(lastDay);
    expect(pdfText(app.path(file))).toContain('240.00');
  }
});

test('a damaged quote is named, and the last sound backup brings it back', async () => {
  await app.cli('quote', 'december', '--line', 'Photoshop:1', '--for', 'Paper Lantern', '--save');
  await app.call('back_up', { path: null });
  const copy = await app.call('back_up', { path: app.path('copy.db') });
  const bytes = readFileSync(copy, 'latin1').replaceAll('"Paper Lantern"', '?Paper Lantern"');
  writeFileSync(copy, bytes, 'latin1');
  await app.call('restore_backup', { path: copy });
  await app.reload();

  await app.go('Quotes');
  await app.see('cannot be read: Quote Q-0003');
  expect(await app.rows('Quotes')).toHaveLength(2);
  await app.click('button', 'Show backups');
  await app.click('button', 'Restore the last sound backup');
  await app.click('button', 'Restore backup');
  await expect.poll(() => app.call('unreadable_records', { kind: null })).toEqual([]);
});

test('a code whose terms are typed in from its line prices that line at once', async () => {
  const draft = { lines: [{ product: '65304578CA01A12', quantity: '1', code: 'WINTER10' }] };
  const { number, export_warnings } = await app.call('create_quote', { list: 1, draft });
  expect(export_warnings.map(({ code }) => code)).toContain('promo-unknown');
  await app.reload();
  await app.go('Quotes');
  await app.click('cell', number);
  await app.click('button', 'Type in its terms');
  await app.fill('Paste the e-mail', 'Code WINTER10: 10% off all products until 31 December 2027');
  await expect.poll(() => app.value('Last day')).toBe('12/31/2027');
  await app.click('button', 'Save');
  await expect
    .poll(async () => app.text(await app.find('region', 'Totals')))
    .toContain('Cost €90.00');
});

test('Renewals says when the list in use is no longer this month’s', async () => {
  for (const month of ['2026-12', '2027-01']) {
    const list = `SKU,Description,Cost,Currency\n65304578CA01A12,Acrobat Pro,1${month.slice(-2)}.00,EUR\n`;
    await app.cli(
      'import',
      app.write(`North ${month}.csv`, list),
      '--supplier',
      'North',
      '--month',
      month,
    );
  }
  const customers = 'Customer,Anniversary,Offer ID,Seats\nMill,2027-01-20,65304578CA01A12,2\n';
  await app.cli('import-customers', app.write('customers.csv', customers));
  const december = (await app.call('lists')).find(({ name }) => name === 'North 2026-12');
  await app.call('set_preference', { key: 'list', value: december.id });
  await app.reload();
  await app.go('Customers');
  await app.click('radio', 'Renewals');
  await app.see('€224.00');
  await app.click('button', 'Use January 2027');
  await app.see('€202.00');
});
