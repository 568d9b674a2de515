// Types, clicks, undoes and leaves at random, never waiting for a save, while the back end answers
// late and out of order. A plain model says what the screen and the store must end with.
import { Key } from 'selenium-webdriver';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { answerLate, seeded, startApp } from './support/index.js';

const SEEDS = (process.env.PRICEDESK_SEEDS ?? '1,2,3').split(',').map(Number);
const STEPS = 40;
const COSTS = { Alder: 100, Birch: 250, Cedar: 40 };
const LIST = `SKU,Product,Cost,Currency
70000001CA01A12,Alder,100.00,USD
70000002CA01A12,Birch,250.00,USD
70000003CA01A12,Cedar,40.00,USD
`;
const PRODUCTS = Object.keys(COSTS);

let app;
beforeAll(async () => {
  app = await startApp({ size: [1440, 900] });
  expect(app.cli('import', app.write('list.csv', LIST)).status).toBe(0);
});
afterAll(() => app?.stop());

const control = (key) =>
  app.driver.actions().keyDown(Key.CONTROL).sendKeys(key).keyUp(Key.CONTROL).perform();

/** A click that lands on its control even if the page moves meanwhile, as a user's eye sees to. */
async function click(role, name) {
  await app.driver.executeScript((it) => (it.focus(), it.click()), await app.find(role, name));
}

async function open(screen, number) {
  await control(screen === 'quote' ? '3' : '8');
  if (screen === 'quote') await click('cell', number);
  else await app.click('option', { rules: 'Pricing rules', company: 'Company details' }[screen]);
}

const figure = (text) => (text ? String(Number(text)) : '');

async function stored(id) {
  const [{ draft, quote }, policy, company] = [
    await app.call('get_quote', { id }),
    await app.call('policy'),
    await app.call('company'),
  ];
  const lines = draft.lines.map(({ product, quantity, unit_price }) => ({
    product,
    quantity,
    price: figure(unit_price),
  }));
  return {
    quote: { subject: draft.title, tax: figure(draft.tax), lines },
    cost: Number(quote.totals.cost),
    rules: {
      uplift: figure(policy.uplift),
      margin: figure(policy.min_margin),
      cap: policy.cap_at_street,
      ending: policy.ending,
    },
    company: { name: company.name, phone: company.phone },
  };
}

const SHOWN = {
  async quote() {
    const rows = (await app.rows('Lines')).filter(([place]) => place !== '');
    const lines = [];
    for (const [place, product] of rows) {
      lines.push({
        product: product.split(' ')[0],
        quantity: await app.value(`Quantity, line ${place}`),
        price: figure(await app.value(`Price a year, line ${place}`)),
      });
    }
    return { subject: await app.value('Subject'), tax: figure(await app.value('Tax')), lines };
  },
  rules: async () => ({
    uplift: figure(await app.value('Usual uplift')),
    margin: figure(await app.value('Minimum margin')),
    cap: await (await app.find('switch', 'Cap at the street price')).isSelected(),
    ending: [null, '0.05', '1', '5', 'x.99'][await app.value('Price ending')],
  }),
  company: async () => ({ name: await app.value('Company name'), phone: await app.value('Phone') }),
};

/** What a user can do on each screen. Each step changes the model as it changes the window. */
function stepsFor(model, below) {
  const other = (now, most) => String(((Number(now) + below(most - 1)) % most) + 1);
  const word = (now) => `word ${other(now.slice(5), 999)}`;
  async function fill(label, part, field, text) {
    part[field] = text;
    // Leaving the box first makes this a step of its own, even if the last one was in the same box.
    await app.driver.executeScript(() => document.activeElement.blur());
    await app.fill(label, text + ['', '', Key.TAB][below(3)]);
  }
  const { quote, rules, company } = model;
  const place = below(quote.lines.length);
  const line = quote.lines[place];
  return {
    quote: [
      () => fill('Subject', quote, 'subject', word(quote.subject)),
      () => fill('Tax', quote, 'tax', other(quote.tax, 25)),
      // At most nine seats in all, so that the list's one level holds.
      () => fill(`Quantity, line ${place + 1}`, line, 'quantity', other(line.quantity, 2)),
      () => fill(`Price a year, line ${place + 1}`, line, 'price', other(line.price, 900)),
      quote.lines.length > 1 &&
        (() => {
          quote.lines.splice(place, 1);
          return click('button', `Remove line ${place + 1}`);
        }),
    ],
    rules: [
      () => fill('Usual uplift', rules, 'uplift', other(rules.uplift, 9)),
      () => fill('Minimum margin', rules, 'margin', other(rules.margin, 30)),
      () => {
        rules.cap = !rules.cap;
        return click('switch', 'Cap at the street price');
      },
      async () => {
        rules.ending = rules.ending === '5' ? '1' : '5';
        await app.driver.executeScript((it) => it.focus(), await app.find('field', 'Price ending'));
        await app.choose('Price ending', `Up to the next ${rules.ending}`);
      },
    ],
    company: [
      () => fill('Company name', company, 'name', word(company.name)),
      () => fill('Phone', company, 'phone', word(company.phone)),
    ],
  };
}

test.each(SEEDS)('the screen and the store end as typed, from seed %i', async (seed) => {
  const random = seeded(seed * 7919);
  const below = (count) => Math.floor(random() * count);
  await app.call('set_policy', { policy: {} });
  await app.call('set_default_rule', { rule: { kind: 'markup', value: '20' } });
  const [{ id: list }] = await app.call('lists');
  const lines = [...PRODUCTS, 'Alder'].map((product) => ({ product, quantity: '1' }));
  const { id, number } = await app.call('create_quote', { list, draft: { lines } });
  const { quote, rules, company } = await stored(id);
  let model = { quote, rules, company };
  const earlier = [];
  await app.restart();
  const calls = await answerLate(app, { seed, most: 120 });

  let screen = 'quote';
  await open(screen, number);
  for (let step = 0; step < STEPS; step++) {
    const dice = below(10);
    if (dice < 2) {
      screen = ['quote', 'quote', 'rules', 'company'][below(4)];
      await open(screen, number);
    } else if (dice < 4 && earlier.length > 0) {
      // In a figure that does not count yet, Undo drops the text. That comes to the same.
      model = earlier.pop();
      await control('z');
    } else {
      earlier.push(structuredClone(model));
      const steps = stepsFor(model, below)[screen].filter(Boolean);
      await steps[below(steps.length)]();
    }
  }

  // The last field is left by a shortcut, and the screens are read while answers are still on their way.
  for (const shown of ['company', 'rules', 'quote']) {
    await open(shown, number);
    await expect.poll(SHOWN[shown]).toEqual(model[shown]);
  }
  const cost = model.quote.lines.reduce((sum, it) => sum + COSTS[it.product] * it.quantity, 0);
  await expect.poll(() => stored(id)).toEqual({ ...model, cost });
  await app.see(`Cost $${cost.toLocaleString('en-US')}.00`);
  expect(await SHOWN.quote()).toEqual(model.quote);
  expect((await calls()).overtaken).toBeGreaterThan(0);
});
