// Sequences in which one edit could overwrite another, on a back end that answers late.
import { Key } from 'selenium-webdriver';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { answerLate, startApp } from './support/index.js';

const LIST = `SKU,Product,Cost,Currency
70000001CA01A12,Alder,100.00,USD
70000002CA01A12,Birch,250.00,USD
70000003CA01A12,Cedar,40.00,USD
`;

let app;
let list;
beforeAll(async () => {
  app = await startApp({ size: [1440, 900] });
  expect(app.cli('import', app.write('prices 2026-03.csv', LIST)).status).toBe(0);
  [{ id: list }] = await app.call('lists');
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '20' } });
});
afterAll(() => app?.stop());

async function start(screen, section) {
  // Not a reload, after which WebKit's page process has aborted in these tests.
  await app.restart();
  await answerLate(app, { least: 40, most: 120 });
  await app.go(screen);
  if (section) await app.click('option', section);
}

/** Opens a new quote of three lines, and gives the way to read it from the store. */
async function openQuote(draft = {}) {
  const lines = ['Alder', 'Birch', 'Cedar'].map((product) => ({ product, quantity: '1' }));
  const { id, number } = await app.call('create_quote', { list, draft: { lines, ...draft } });
  await start('Quotes');
  await app.click('cell', number);
  return async () => (await app.call('get_quote', { id })).draft;
}

function importCustomers(rows) {
  const file = app.write('customers.csv', `Customer,Anniversary,SKU,Seats\n${rows}\n`);
  expect(app.cli('import-customers', file).status).toBe(0);
}

async function customer(name) {
  const { id } = (await app.call('list_customers')).find((it) => it.name === name);
  return (await app.call('get_customer', { id, list })).customer;
}

describe('a quote', () => {
  test('stays repriced when a letter is typed afterwards', async () => {
    const stored = await openQuote({ order_date: '2026-03-02' });
    await app.click('button', 'More actions');
    await app.click('menuitem', 'Reprice');
    await app.fill('Subject', 'x');
    await expect.poll(stored).toMatchObject({ title: 'x', order_date: null });
    await expect.poll(() => app.value('Order date')).toBe('');
  });

  test.each([
    ['Price a year, line 1', '130', (draft) => Number(draft.lines[0].unit_price), 130],
    ['Valid until', '05/01/2026', (draft) => draft.valid_until, '2026-05-01'],
    ['Tax', '19', (draft) => Number(draft.tax), 19],
    ['Customer', 'A stranger', (draft) => draft.customer_name, 'A stranger'],
  ])('saves "%s" when a shortcut leaves the screen', async (label, text, read, expected) => {
    const stored = await openQuote();
    await app.fill(label, text);
    await app.press('ctrl+1');
    await expect.poll(async () => read(await stored())).toBe(expected);
  });

  test('says so when a shortcut leaves text that cannot be read', async () => {
    await openQuote();
    await app.fill('Tax', 'much');
    await app.press('ctrl+1');
    await app.see('“much” was not saved.');
  });

  test('gets two removed lines back, around what is typed and added between', async () => {
    const stored = await openQuote();
    await app.click('button', 'Remove line 3');
    await app.click('button', 'Remove line 1');
    await app.press('ctrl+z');
    await app.fill('Subject', 'kept');
    await app.fill('Add a product', 'Birch\n4');
    await expect.poll(() => app.value('Quantity, line 3')).toBe('4');
    await app.click('button', 'Undo');
    await app.see('Undone. That took back removing line 3');
    const { title, lines } = await stored();
    expect(title).toBe('kept');
    expect(lines.map((line) => `${line.number} × ${line.quantity}`).sort()).toEqual([
      '1 × 1',
      '2 × 1',
      '3 × 1',
      '4 × 4',
    ]);
  });

  test('links a customer by their exact name, and keeps the link through a slip', async () => {
    const id = await app.call('save_customer', { customer: { name: 'Quince Press' } });
    const stored = await openQuote();
    await app.fill('Customer', 'quince press');
    await app.press('Tab');
    await expect.poll(stored).toMatchObject({ customer: id });

    await app.choose('Current level', '02');
    await app.click('field', 'Customer');
    await app.type(`${Key.END}x${Key.BACK_SPACE}${Key.TAB}`);
    await app.fill('Subject', 'after');
    await expect.poll(stored).toMatchObject({ title: 'after', customer: id, level: '02' });
  });
});

describe('the rules', () => {
  test('take a typed uplift and a switch in the same instant', async () => {
    await start('Settings', 'Pricing rules');
    await app.fill('Usual uplift', '3');
    const cap = await app.find('switch', 'Cap at the street price');
    await app.driver.executeScript((it) => (it.focus(), it.click()), cap);
    await expect
      .poll(async () => {
        const { uplift, cap_at_street } = await app.call('policy');
        return [Number(uplift), cap_at_street];
      })
      .toEqual([3, true]);
  });

  test('take a choice from a drop-down whose form is drawn again before the choice arrives', async () => {
    await app.click('button', 'Add a rule');
    const choose = (select, box, done) => {
      select.selectedIndex = 1;
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(box, '20');
      box.dispatchEvent(new Event('input', { bubbles: true }));
      setTimeout(() => done(select.dispatchEvent(new Event('change', { bubbles: true }))));
    };
    const fields = [await app.find('field', 'Sell at'), await app.find('field', 'Percentage')];
    await app.driver.executeAsyncScript(choose, ...fields);
    await app.click('button', 'Save rule');
    await app.see('Sell everything at 20% margin');
  });

  test('are undone in order, and each step is named', async () => {
    await start('Prices');
    await app.press('ctrl+k');
    await app.click('option', 'New pricing rule');
    await app.click('radio', 'Products');
    await app.click('button', 'Add a product');
    await app.click('option', 'Birch');
    await app.fill('Percentage', '7\n');
    await app.gone('dialog');
    const rules = async () => (await app.call('policy')).rules.map(({ rule }) => +rule.value);

    await app.fill('Rule percentage', '31\n');
    await app.press('ctrl+z');
    await app.see('Undone. That took back the change to the default rule.');
    expect(await rules()).toEqual([20, 7]);
    await app.press('ctrl+z');
    await app.see('Undone. That took back the change to the rule for 70000002CA.');
    expect(await rules()).toEqual([20]);
  });
});

describe('company details', () => {
  test('keep their other fields when one is refused', async () => {
    await start('Settings', 'Company details');
    await app.fill('Tax on new quotes', '150');
    await app.fill('Company name', 'Rowan Licensing');
    await app.see('A tax rate lies between 0% and 100%.');
    await app.fill('Phone', '555');
    await app.press('ctrl+1');
    await app.see('One change was not saved.');
    await expect
      .poll(() => app.call('company'))
      .toMatchObject({ name: 'Rowan Licensing', phone: '555', tax: null });
  });
});

describe('the command line', () => {
  test('is noticed without a change of focus, and under what is being typed', async () => {
    const stored = await openQuote();
    await app.fill('Customer', 'Sorrel');
    importCustomers('Sorrel Films,2026-04-10,70000001CA01A12,3');
    await app.click('option', 'Sorrel Films');
    await expect.poll(stored).toMatchObject({ customer: (await customer('Sorrel Films')).id });

    await start('Settings', 'Pricing rules');
    const [[, , lists]] = await app.rows('Suppliers');
    await app.fill('Uplift of', '4');
    expect(app.cli('import', app.write('prices 2026-02.csv', LIST)).status).toBe(0);
    await expect.poll(async () => (await app.rows('Suppliers'))[0][2]).toBe(String(+lists + 1));
    expect(await app.value('Uplift of')).toBe('4');
  });

  async function editSorrel() {
    await start('Customers');
    await app.click('option', 'Sorrel Films');
    await app.find('heading', 'Sorrel Films');
    await app.click('button', 'Edit');
  }
  const seats = async () => (await customer('Sorrel Films')).subscriptions.map((it) => it.quantity);
  const held = (alder) =>
    `Sorrel Films,2026-04-10,70000001CA01A12,${alder}\nSorrel Films,2026-04-10,70000003CA01A12,2`;

  test('imports a customer who is being edited, and both hold', async () => {
    await editSorrel();
    await app.fill('Renewal code of', 'KEEP');
    importCustomers(held(5));
    await app.click('button', 'Save');
    await app.gone('dialog');
    expect((await customer('Sorrel Films')).subscriptions).toMatchObject([
      { quantity: 5, opted_code: 'KEEP' },
      { quantity: 2 },
    ]);
  });

  test('changes the very field that is being edited, and the user decides', async () => {
    await editSorrel();
    await app.fill('Seats of', '6');
    importCustomers(held(7));
    await app.click('button', 'Save');
    await app.see('quantity (now 7)');
    expect(await seats()).toEqual([7, 2]);
    await app.click('button', 'Save mine anyway');
    await expect.poll(seats).toEqual([6, 2]);
    await app.gone('dialog');
    await app.press('ctrl+z');
    await expect.poll(seats).toEqual([7, 2]);
  });
});

describe('a double click', () => {
  test('quotes a renewal once', async () => {
    const count = async () => (await app.call('list_quotes', { search: '' })).length;
    const before = await count();
    await start('Customers');
    await app.click('radio', 'Renewals');
    await app.doubleClick('button', 'Quote the renewal');
    await app.find('heading', 'Quote Q-');
    expect(await count()).toBe(before + 1);
  });

  test('removes one line, and not the next as well', async () => {
    const stored = await openQuote();
    await app.doubleClick('button', 'Remove line 1');
    await app.fill('Subject', 'after');
    await expect.poll(stored).toMatchObject({ title: 'after' });
    expect((await stored()).lines.map((line) => line.product)).toEqual(['Birch', 'Cedar']);
  });

  test('removes one list, and a second Enter does no more than the first', async () => {
    await start('Prices');
    await app.click('button', 'Price list');
    await app.doubleClick('button', 'Remove prices 2026-03');
    await app.see('Price list removed.');
    expect(await app.call('lists')).toHaveLength(1);
    await app.click('button', 'Undo');
    await app.see('Undone.');

    await app.press('ctrl+k');
    await app.click('option', 'Add a customer');
    await app.fill('Name', 'Tansy\n\n');
    await app.find('heading', 'Tansy');
    expect((await app.call('list_customers')).filter((it) => it.name === 'Tansy')).toHaveLength(1);
  });
});

test('a half-typed form survives a dropped file, and one request to close the window', async () => {
  await start('Customers');
  await app.click('button', 'Add a customer');
  await app.fill('Name', 'Half');
  await app.dropFile(app.path('prices 2026-03.csv'));
  await app.see('Finish or cancel this first');
  await app.press('alt+F4');
  await app.see('Your last change could not be saved.');
  expect(await app.value('Name')).toBe('Half');
});
