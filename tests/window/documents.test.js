import { chmodSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { pdfText, startApp } from './support/index.js';
import { until } from './support/wait.js';

// Stands in for the desktop's launcher, and notes what it was asked to open.
const launchers = mkdtempSync(path.join(tmpdir(), 'pricedesk-launchers-'));
const log = path.join(launchers, 'opened');
const lastOpened = () => existsSync(log) && readFileSync(log, 'utf8');

let app;
beforeAll(async () => {
  writeFileSync(path.join(launchers, 'xdg-open'), `#!/bin/sh\nprintf %s "$1" > '${log}'\n`);
  chmodSync(path.join(launchers, 'xdg-open'), 0o755);
  app = await startApp({
    today: '2026-12-01',
    size: [1000, 640],
    env: { PATH: `${launchers}:${process.env.PATH}` },
  });
  const list = 'SKU,Description,Cost,Currency\n65304578CA01A12,Acrobat Pro,100.00,EUR\n';
  await app.cli('import', app.write('december.csv', list));
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '20' } });
  const company = await app.call('company');
  await app.call('set_company', { company: { ...company, name: 'Example Licensing' } });
  await app.cli(
    'quote',
    'december',
    '--line',
    'Acrobat:2',
    '--for',
    'Moon Cheese',
    '--language',
    'de',
    '--save',
  );
  await app.reload();
});
afterAll(async () => {
  await app?.stop();
  rmSync(launchers, { recursive: true });
});

const firstPage = () =>
  app.driver.executeScript(() => {
    const page = document.querySelector('[aria-label="Preview"][aria-busy="false"] img');
    return page?.naturalWidth > 0 && page.src;
  });

test('a template is edited in the settings', async () => {
  await app.go('Settings');
  await app.click('option', 'Company details');
  await app.choose('Language of the templates', 'German');
  await app.fill('Subject in German', 'Lizenzen: {Kunde}');
  await app.see('which stands for nothing');
  const errorIsInView = () =>
    app.driver.executeScript(() => {
      const error = document.getElementById(
        document.activeElement.getAttribute('aria-describedby'),
      );
      return (
        error.textContent.includes('{Kunde}') &&
        error.getBoundingClientRect().bottom <= innerHeight + 1
      );
    });
  expect(await errorIsInView()).toBe(true);
  await app.fill('Subject in German', 'Lizenzen: {customer}');
  await until('the template to be saved', async () => {
    const { templates } = await app.call('company');
    return templates.de?.subject === 'Lizenzen: {customer}';
  });
  expect(await app.auditBothThemes()).toEqual([]);
});

test('in a small window the preview is a dialog, and follows an edit', async () => {
  async function look() {
    await app.click('button', 'Show the preview');
    await app.find('dialog', 'Preview of Q-0001');
    return until('the first page', firstPage);
  }
  await app.go('Quotes');
  await app.click('cell', 'Q-0001');
  const before = await look();
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('button', 'Close');
  await app.fill('Message', 'Wie besprochen.');
  await look();
  await until('another first page', async () => ![false, before].includes(await firstPage()));
  await app.click('button', 'Close');
});

test('an e-mail is handed over in either way, and the quote can then be marked as sent', async () => {
  await app.click('button', 'E-mail');
  const dialog = await app.find('dialog', 'E-mail Q-0001');
  expect(await app.value('Subject', dialog)).toBe('Angebot Q-0001 – Lizenzen: Moon Cheese');
  expect(await app.auditBothThemes()).toEqual([]);
  await app.click('button', 'Copy the text and show the PDF');
  await app.see('Copied the text.');
  expect(pdfText(path.join(lastOpened(), 'Angebot Q-0001.pdf'))).toContain('Wie besprochen.');

  await app.click('button', 'E-mail');
  await app.click('button', 'Open in mail program');
  await app.see('The draft is open in your mail program.');
  expect(readFileSync(lastOpened(), 'utf8')).toMatch(/^X-Unsent: 1\r\n/);
  await app.click('button', 'Mark as sent');
  await app.see('Q-0001 marked as sent.');
  expect((await app.call('get_quote', { id: 1 })).state).toBe('sent');
});

test('Undo takes the sending back after an edit, and keeps the edit', async () => {
  await app.fill('Quantity, line 1', '3\n');
  await app.find('heading', 'Quote Q-0001.2');
  await app.click('button', 'Undo');
  await app.see('Undone.');
  expect(await app.call('get_quote', { id: 1 })).toMatchObject({
    number: 'Q-0001',
    state: 'open',
    quote: { totals: { customer: '360.00' } },
  });
});

test('a bad e-mail address is named at its field', async () => {
  await app.click('button', 'Change language, currency, tax and address');
  await app.click('checkbox', 'An address of its own');
  await app.fill('E-mail', 'desk@moon,example');
  await app.see('is not an e-mail address');
  const field = await app.find('field', 'E-mail');
  expect(await field.getAttribute('aria-invalid')).toBe('true');
  await app.fill('E-mail', 'desk@moon.example');
  await expect.poll(() => field.getAttribute('aria-invalid')).toBe(null);
});

test('in a large window the pages stand beside the editor, and stay while the option changes', async () => {
  await app.call('add_option', { id: 1, name: '' });
  await app.resize(1440, 900);
  await app.reload();
  await app.go('Quotes');
  await app.click('cell', 'Q-0001');
  await until('the first page', firstPage);
  await app.driver.executeScript(() => {
    new MutationObserver(() => {
      window.blanked ||= document.body.textContent.includes('Preparing the preview');
    }).observe(document.body, { childList: true, subtree: true });
  });
  await app.click('button', 'Option 2');
  await until('the first page', firstPage);
  expect(await app.driver.executeScript(() => window.blanked)).toBe(false);
  await app.click('button', 'Hide the preview');
  await until('the pages to go', async () => !(await firstPage()));
});
