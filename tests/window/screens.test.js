// What holds for every screen, and for the window itself.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const SCREENS = [
  'Today',
  'Promotions',
  'Quotes',
  'Customers',
  'Changes',
  'Price files',
  'Invoices',
  'Reports',
];

let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app?.stop());

const loaded = () =>
  expect.poll(() => app.text()).not.toMatch(/Loading…|Opening the list…|Comparing/);

/** Whether the page is wider than the window, which would put controls out of reach. */
const overflows = () =>
  app.driver.executeScript(() =>
    [...document.querySelectorAll('main, main > header')].some(
      (it) => it.scrollWidth > it.clientWidth,
    ),
  );

test.each(SCREENS)('%s, while empty, offers a next step', async (screen) => {
  await app.go(screen);
  await loaded();
  const main = await app.find('main');
  await app.find('button', /^(Open|Add|New|Import|Try)/, main);
  expect(await app.auditBothThemes()).toEqual([]);
});

describe('with the demo', () => {
  beforeAll(async () => {
    const { id: list } = await app.call('start_demo');
    const [{ id: customer }] = await app.call('list_customers');
    await app.call('quote_renewal', { customer, list });
    await app.reload();
  });

  test.each(['Prices', ...SCREENS])('%s has no serious accessibility fault', async (screen) => {
    await app.go(screen);
    await loaded();
    expect(await app.auditBothThemes()).toEqual([]);
    expect(await overflows()).toBe(false);
  });

  test('nor have the renewals, the sections of Settings, or the list of shortcuts', async () => {
    await app.go('Customers');
    await app.click('radio', 'Renewals');
    await app.find('table', 'Renewals');
    expect(await app.auditBothThemes()).toEqual([]);
    await app.click('radio', 'All customers');
    await app.go('Settings');
    const sections = await app.all('option', null, await app.find('listbox', 'Sections'));
    expect(sections.length).toBeGreaterThan(9);
    for (const section of sections) {
      await section.click();
      await loaded();
      expect(await app.auditBothThemes()).toEqual([]);
    }
    await app.click('button', 'Shortcuts');
    await app.find('dialog');
    expect(await app.auditBothThemes()).toEqual([]);
    await app.press('Escape');
  });

  test.each(['Prices', 'Customers'])(
    'on %s, the focus shows wherever Tab takes it',
    async (screen) => {
      await app.go(screen);
      await loaded();
      const unmarked = [];
      for (let stop = 0; stop < 24; stop++) {
        await app.press('Tab');
        const shows = await app.driver.executeScript(() => {
          const it = document.activeElement;
          const marked = (element) => {
            const { outlineStyle, boxShadow } = getComputedStyle(element);
            return outlineStyle !== 'none' || /0px 0px 0px [1-3]px/.test(boxShadow);
          };
          const cursor = document.getElementById(it.getAttribute('aria-activedescendant'));
          return (
            it === document.body ||
            [it, it.parentElement, cursor].some((near) => near && marked(near))
          );
        });
        if (!shows) unmarked.push(await app.focused());
      }
      expect(unmarked).toEqual([]);
    },
  );

  test('every screen fits the smallest window', async () => {
    await app.resize(1000, 640);
    for (const screen of ['Prices', ...SCREENS]) {
      await app.go(screen);
      await loaded();
      expect([screen, await overflows()]).toEqual([screen, false]);
    }
  });

  test('a damaged store offers the last backup, which brings the quote back', async () => {
    await app.go('Settings');
    await app.click('option', 'Backup');
    await app.click('button', 'Back up now');
    await app.see('Backed up');
    await app.quit();
    for (const file of ['pricedesk.db', 'pricedesk.db-wal']) {
      writeFileSync(
        path.join(app.dataDir, file),
        'not a database, and long enough to be read as one',
      );
    }
    await app.launch();
    await app.click('button', 'Restore the last backup');
    await app.go('Quotes');
    await expect.poll(() => app.rows('Quotes')).toHaveLength(1);
  });

  test('the window opens at the size and place at which it was closed', async () => {
    await app.resize(1111, 666);
    await app.move(123, 77);
    const before = await app.geometry();
    await app.quit();
    await app.launch();
    await expect.poll(() => app.geometry()).toBe(before);
  });
});
