import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { pdfText, startApp } from './support/index.js';

const totals = async (app) => app.text(await app.find('region', 'Totals'));

async function addLine(app, product, quantity, place) {
  await app.fill('Add a product', product);
  await app.click('option', new RegExp(product));
  await app.fill(`Quantity, line ${place}`, quantity);
}

describe('a quote for a demo customer', () => {
  let app;
  beforeAll(async () => {
    app = await startApp();
    await app.call('start_demo');
    await app.call('set_default_rule', { rule: { kind: 'markup', value: '20' } });
    await app.reload();
  });
  afterAll(() => app?.stop());

  test('is checked with Adobe, goes out without its cost, and is the same after a restart', async () => {
    const customer = { name: 'Paper Lantern Studio' };
    await app.go('Quotes');
    expect(await app.audit()).toEqual([]);
    await app.click('button', 'New quote');
    await app.fill('Customer', customer.name.slice(0, 6));
    await app.click('option', customer.name);
    await addLine(app, 'Acrobat Pro for teams', '12', 1);
    await addLine(app, 'Photoshop for teams', '3', 2);
    await app.fill('Promo code, line 1', 'save_10');
    await app.click('button', 'Check with Adobe');
    await app.see('Adobe agrees with every line.');
    await app.click('button', 'Explain line 1');
    await app.see('SAVE_10: 10% off');
    expect(await app.audit()).toEqual([]);
    await app.theme('dark');
    expect(await app.audit()).toEqual([]);
    await app.click('button', 'Explain line 1');

    await app.click('button', 'Export PDF');
    await app.fill('Company name', 'Example Licensing');
    expect(await app.audit()).toEqual([]);
    await app.click('button', 'Save and export');
    await app.chooseFile(app.path('quote.pdf'));
    await app.see('Saved quote.pdf');

    const [{ id, number }] = await app.call('list_quotes', { search: '' });
    const { quote } = await app.call('get_quote', { id });
    const text = pdfText(app.path('quote.pdf')).replaceAll(',', '');
    for (const shown of [
      number,
      customer.name,
      'Example Licensing',
      'SAVE_10',
      'Demo',
      quote.totals.total,
    ]) {
      expect(text).toContain(shown);
    }
    const figures = text.match(/\d+\.\d\d/g);
    const { cost, profit, markup, margin } = quote.totals;
    for (const secret of [
      cost,
      profit,
      markup,
      margin,
      ...quote.lines.flatMap((line) => [line.cost, line.unit_cost]),
    ]) {
      expect(secret).toMatch(/^\d+\.\d\d$/);
      expect(figures).not.toContain(secret);
    }
    expect(text).not.toMatch(/cost|markup|margin/i);

    const before = [await app.rows('Lines'), await totals(app)];
    await app.call('set_default_rule', { rule: { kind: 'markup', value: '25' } });
    await app.restart();
    await app.go('Quotes');
    await app.fill('Search quotes', 'photoshop');
    await app.see('Checked with Adobe');
    expect(await app.audit()).toEqual([]);
    await app.click('cell', number);
    expect([await app.rows('Lines'), await totals(app)]).toEqual(before);
  });

  test('follows a new rule only when repriced, and shows what moved', async () => {
    await app.click('button', 'More actions');
    await app.click('menuitem', 'Reprice');
    expect((await app.rows('What moved')).map(([product]) => product)).toEqual([
      'Acrobat Pro for teams',
      'Photoshop for teams',
    ]);
    expect(await totals(app)).toMatch(/Markup (24\.9|25\.0)/);
  });

  test('is closed once won, and its copy can be removed and brought back', async () => {
    await app.click('button', 'More actions');
    await app.click('menuitem', 'Mark as won');
    await app.click('button', 'Mark as won');
    await app.see('A won quote stays as it is.');
    expect(await (await app.find('field', 'Quantity, line 1')).isEnabled()).toBe(false);

    await app.click('button', 'More actions');
    await app.click('menuitem', 'Duplicate');
    await app.see('is a copy of');
    await app.click('button', 'More actions');
    await app.click('menuitem', 'Remove');
    await expect.poll(() => app.rows('Quotes')).toHaveLength(1);
    await app.click('button', 'Undo');
    await expect.poll(() => app.rows('Quotes')).toHaveLength(2);
  });
});

describe('a reseller with a distributor’s list, in German', () => {
  const LIST = `Part Number,Product Description,Cost,Currency
65304578CA01A12,Acrobat Pro,420.00,EUR
65304578CA02A12,Acrobat Pro,365.00,EUR
65304479CA01A12,Photoshop,400.00,EUR
`;
  let app;
  beforeAll(async () => {
    app = await startApp({ locale: 'de_DE' });
    expect(app.cli('import', app.write('list.csv', LIST)).status).toBe(0);
    await app.call('set_default_rule', { rule: { kind: 'markup', value: '20' } });
    await app.reload();
  });
  afterAll(() => app?.stop());

  async function openQuotesWith(month) {
    const { id } = (await app.call('lists')).find((list) => list.month === month);
    await app.call('set_preference', { key: 'list', value: id });
    await app.reload();
    await app.go('Quotes');
  }

  test('sees each fault of pasted rows at its line, and mends it there', async () => {
    await app.go('Quotes');
    await app.click('button', 'New quote');
    await app.paste('Add a product', 'Acrobat Pro\t2.5\nFotoshop\t4\n');
    await app.see('“Fotoshop” is not in the price list');
    expect(await (await app.find('field', 'Quantity, line 1')).getAttribute('aria-invalid')).toBe(
      'true',
    );
    expect(await totals(app)).toContain('Customer pays –');
    expect(await app.audit()).toEqual([]);

    await app.fill('Quantity, line 1', '6');
    await app.fill('Product, line 2', 'photo');
    await app.click('option', 'Photoshop');
    await app.see('The list has no offer at level 02');
    await app.fill('Cost of one for a year', '390,50');
    await app.fill('Price a year, line 1', '400');
    await app.press('Tab');
    // 6 × 400.00, and 4 × 468.60, which is 390.50 plus 20%.
    await expect.poll(() => totals(app)).toContain('Customer pays 4.274,40 €');
  });

  test('gets a removed line back, and is told when more seats cost less', async () => {
    await app.click('button', 'Remove line 2');
    await expect.poll(() => totals(app)).toContain('Customer pays 2.400,00 €');
    await app.click('button', 'Undo');
    await expect.poll(() => totals(app)).toContain('Customer pays 4.274,40 €');

    await app.click('button', 'Remove line 2');
    await app.fill('Quantity, line 1', '9');
    // 9 × 420.00 is 3,780.00, and 10 × 365.00 is 3,650.00.
    await app.see('costs 390,00 € less over three years');
    await app.click('button', 'Use: Add 1 seat');
    await expect.poll(() => totals(app)).toContain('Cost 3.650,00 €');
  });

  test('loses nothing by closing the window with the cursor still in a box', async () => {
    await app.fill('Price a year, line 1', '410');
    await app.quit();
    await app.restart();
    await app.go('Quotes');
    await app.click('cell', 'Q-0001');
    await expect.poll(() => totals(app)).toContain('Customer pays 4.100,00 €');
  });

  test('is kept from closing the window once, if the last change cannot be saved', async () => {
    await app.call('remove_quote', { id: 1 });
    await app.fill('Price a year, line 1', '415');
    await app.press('alt+F4');
    await app.see('Your last change could not be saved.');
    await app.quit();
  });

  test('is warned of last month’s prices, and takes the new ones with a click', async () => {
    await app.restart();
    expect(app.cli('import', app.write('prices-2026-03.csv', LIST)).status).toBe(0);
    await openQuotesWith('2026-03');
    await app.click('button', 'New quote');
    await addLine(app, 'Photoshop', '2', 1);
    await expect.poll(() => totals(app)).toContain('Cost 800,00 €');
    expect(await app.text()).not.toContain('These are the prices of');

    await app.restart({ today: '2026-04-02' });
    const april = app.write('prices-2026-04.csv', LIST.replace('400.00', '404.00'));
    expect(app.cli('import', april).status).toBe(0);
    await openQuotesWith('2026-04');
    await app.click('cell', 'Q-0002');
    await app.see('These are the prices of März 2026.');
    await app.click('button', 'Reprice from April 2026');
    await expect.poll(() => totals(app)).toContain('Cost 808,00 €');
    expect(await app.text()).not.toContain('These are the prices of');
  });
});
