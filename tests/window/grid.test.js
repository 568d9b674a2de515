import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startApp } from './support/index.js';

const HEADINGS = 'Part Number,Product Description,Partner Price,Street Price,Currency,Shelf';

let app;
beforeAll(async () => {
  app = await startApp();
});
afterAll(() => app?.stop());

/** Stores a list of [name, cost, street] rows, and shows it. */
async function open(file, offers) {
  const lines = offers.map(
    ([name, cost, street], at) =>
      `${70_000_000 + at}CA01A12,"${name}",${cost},${street},EUR,S${at}`,
  );
  const path = app.write(file, [HEADINGS, ...lines].join('\n'));
  const { imported } = await app.call('open_file', { path, job: file });
  await app.call('set_preference', { key: 'list', value: imported.list.id });
  await app.reload();
  await app.find('grid', 'Prices');
}

const texts = (selector) =>
  app.driver.executeScript(
    (it) => [...document.querySelectorAll(it)].map((element) => element.innerText.trim()),
    selector,
  );
const names = async () => (await app.rows('Prices')).map(([name]) => name);
const selected = () => texts('[role=grid] [aria-selected=true] > :first-child');
const headings = () => texts('[role=grid] [aria-rowindex="2"] > *');
const explained = async () => (await texts('aside h2'))[0];

/** Drags with the mouse from the middle of a heading, or from its right edge. */
async function drag(heading, from, distance) {
  const origin = await app.find('columnheader', heading);
  const x = from === 'edge' ? Math.floor((await origin.getRect()).width / 2) - 3 : 0;
  const pressed = app.driver.actions().move({ origin, x }).press();
  await pressed.move({ origin: 'pointer', x: distance }).release().perform();
}

describe('a short list', () => {
  beforeAll(() =>
    open('short.csv', [
      ['Birch', '30.00', '40.00'],
      ['Alder', '95.00', '100.00'],
      ['<img src=x>', '10.00', '20.00'],
      ['Cedar', '20.00', '25.00'],
    ]),
  );

  test('shows markup in a name as text', async () => {
    await expect.poll(names).toEqual(['Birch', 'Alder', '<img src=x>', 'Cedar']);
  });

  test('the cursor stays on its row through sorting, and moves on from there', async () => {
    await app.click('gridcell', 'Alder');
    await app.click('columnheader', 'Cost');
    await expect.poll(names).toEqual(['<img src=x>', 'Cedar', 'Birch', 'Alder']);
    expect(await selected()).toEqual(['Alder']);
    await app.press('Up');
    await expect.poll(explained).toBe('Birch');
  });

  test('S sorts by the cursor’s column: rising, falling, then as listed', async () => {
    await app.press('s', 's');
    await expect.poll(names).toEqual(['Cedar', 'Birch', 'Alder', '<img src=x>']);
    await app.press('s');
    await expect.poll(names).toEqual(['Birch', 'Alder', '<img src=x>', 'Cedar']);
  });

  test('rows are selected by keyboard, and copied for a spreadsheet', async () => {
    await app.press('Home', 'shift+Down', 'ctrl+Down', 'ctrl+Down', 'space');
    await expect.poll(selected).toEqual(['Birch', 'Alder', 'Cedar']);
    await app.press('ctrl+c');
    await app.see('Copied 3 rows');
    await app.driver.executeScript(() => {
      const keep = (event) => {
        event.preventDefault();
        window.pasted = event.clipboardData.getData('text/plain');
      };
      document.addEventListener('paste', keep, { once: true });
    });
    await app.press('ctrl+f', 'ctrl+v');
    const pasted = async () =>
      (await app.driver.executeScript(() => window.pasted ?? '')).trim().split(/\r?\n/);
    await expect.poll(pasted).toHaveLength(4);
    expect((await pasted())[3]).toMatch(/^Cedar\t70000003CA01A12\t.*\t20\.00\t25\.00\t/);
  });

  test('a favourite can be filtered for', async () => {
    await app.click('gridcell', 'Cedar');
    await app.press('f');
    await app.find('img', 'Favourite');
    await app.click('button', 'Only favourites');
    await expect.poll(names).toEqual(['Cedar']);
    await app.click('button', 'Clear filters');
  });

  test('the margin filter keeps the rows below it', async () => {
    // At street the margins are 25%, 5%, 50% and 20%.
    await app.click('button', 'Margin');
    await app.fill('Show margins below', '25');
    await expect.poll(names).toEqual(['Alder', 'Cedar']);
    await app.press('Escape');
    await app.click('button', 'Clear filters');
  });

  test('a panel closes by its button, Escape or a click elsewhere, and the focus follows', async () => {
    const closings = [
      [() => app.click('button', 'Margin'), 'Margin'],
      [() => app.press('Escape'), 'Margin'],
      [() => app.click('field', 'Promo code'), 'Promo code'],
    ];
    for (const [close, focused] of closings) {
      await app.click('button', 'Margin');
      await expect.poll(() => app.focused()).toBe('Show margins below');
      await close();
      await app.gone('dialog');
      await expect.poll(() => app.focused()).toBe(focused);
    }
  });

  test('a search that finds nothing offers the way back', async () => {
    await app.fill('Search offers', 'willow');
    await app.click('button', 'Show all offers');
    await expect.poll(names).toHaveLength(4);
  });

  test('columns are shown, hidden, pinned, moved and resized, and stay so', async () => {
    const width = async () => (await (await app.find('columnheader', 'Level')).getRect()).width;
    await app.click('button', 'Columns');
    await app.click('checkbox', 'Shelf');
    await app.click('checkbox', 'Offer ID');
    // A column's buttons show while it has the pointer or the focus.
    await app.tabTo('Pin Shelf');
    await app.press('space');
    expect(await app.audit()).toEqual([]);
    await app.press('Escape');
    await drag('Margin', 'middle', -66);
    const before = await width();
    await drag('Level', 'edge', 40);
    await expect.poll(width).toBe(before + 40);
    await expect
      .poll(async () => (await app.call('preferences'))['price-columns'].changes.level)
      .toBeDefined();

    await app.restart();
    await expect
      .poll(headings)
      .toEqual(['Product', 'Shelf', 'Level', 'Street', 'Cost', 'Customer', 'Margin', 'Markup']);
    expect(await width()).toBe(before + 40);
    expect((await app.rows('Prices'))[1].slice(0, 2)).toEqual(['Alder', 'S1']);
  });
});

describe('a list of 100,000 rows', () => {
  beforeAll(() =>
    open(
      'long.csv',
      Array.from({ length: 100_000 }, (_, at) => [`Item ${at + 1}`, `${at + 1}.00`, '']),
    ),
  );

  test('tells its whole length, and draws only the rows in view', async () => {
    await app.see('100,000 offers');
    expect(await (await app.find('grid', 'Prices')).getAttribute('aria-rowcount')).toBe('100002');
    expect((await names()).length).toBeLessThan(30);
  });

  test('scrolls to the middle', async () => {
    const grid = await app.find('grid', 'Prices');
    await app.driver.executeScript((it) => (it.scrollTop = 50_000 * 30), grid);
    await expect.poll(async () => (await names())[0]).toBe('Item 50001');
  });

  test('End goes to the last row and explains it', async () => {
    await app.click('gridcell', 'Item 50003');
    await app.press('End');
    await expect.poll(explained).toBe('Item 100000');
    expect(await selected()).toEqual(['Item 100000']);
  });

  test('sorts and searches the whole list, not the rows in view', async () => {
    await app.click('columnheader', 'Cost');
    await app.click('columnheader', 'Cost');
    await expect.poll(async () => (await names())[0]).toBe('Item 100000');
    await app.fill('Search offers', '70077776CA');
    await expect.poll(names).toEqual(['Item 77777']);
  });
});
