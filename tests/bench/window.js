import { readFileSync, writeFileSync } from 'node:fs';
import { startApp } from '../window/support/index.js';
import { program } from '../window/support/programs.js';
import { openSession } from '../window/support/session.js';
import { until } from '../window/support/wait.js';
import { cli, emptyData, kept, list, median, promotions, race, run, within } from './measure.js';

const ROUNDS = 15;

/** What the user does in each round: a field and what is typed into it, or a heading that is clicked. */
const WORK = {
  'a code': (round) => ({ label: 'Promo code', text: round % 2 ? 'OFF_10' : 'OFF_15' }),
  'a rule': (round) => ({ label: 'Rule percentage', text: `${5 + round}`, enter: true }),
  'a search': (round) => ({ label: 'Search offers', text: round % 2 ? 'photoshop' : 'acrobat' }),
  'a sort by name': () => ({ heading: 'Product' }),
  'a sort by price': () => ({ heading: 'Customer' }),
};

/** From a change above the grid until the grid has repainted. */
export async function* working() {
  const [short, long] = [await repaints(1000), await repaints(100_000)];
  for (const work of Object.keys(WORK)) {
    yield within(`Window, ${work}`, long[work], ['1,000 rows', short[work]], 2, 50);
  }
}

async function repaints(rows) {
  const dataDir = emptyData('data');
  run(cli(dataDir, 'import', list(rows, 'csv')));
  const app = await startApp({ dataDir });
  try {
    await app.call('import_promotions', { path: promotions() });
    await app.see('65000000CA01A12');
    const medians = {};
    for (const [work, step] of Object.entries(WORK)) {
      const times = [];
      for (let round = 0; round < ROUNDS; round++) {
        const { label, heading, ...typed } = step(round);
        const element = await (label
          ? app.find('field', label)
          : app.find('columnheader', heading));
        const time = await app.driver.executeAsyncScript(timeInPage, element, typed);
        if (time === null)
          throw new Error(`The grid did not change with ${work}, in round ${round}.`);
        times.push(time);
      }
      medians[work] = median(times);
      await app.fill('Search offers', '');
    }
    return medians;
  } finally {
    await app.stop();
  }
}

/** Runs in the page: acts, waits for other text in the grid's rows, then for the frame that shows it. */
async function timeInPage(element, { text, enter }, done) {
  const pause = () => new Promise((resume) => setTimeout(resume, 300));
  const grid = document.querySelector('[role=grid]');
  const rows = () =>
    [...grid.querySelectorAll('[role=gridcell]')].map((cell) => cell.textContent).join();
  const type = () => {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(element, text);
    element.dispatchEvent(new Event('input', { bubbles: true }));
  };
  if (enter) type();
  await pause();

  const [before, start] = [rows(), performance.now()];
  const observer = new MutationObserver(() => {
    if (rows() === before) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
  });
  setTimeout(() => done(null), 5000);
  observer.observe(grid, { childList: true, characterData: true, subtree: true });
  if (enter) element.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
  else if (text) type();
  else
    for (const name of ['pointerdown', 'pointerup'])
      element.dispatchEvent(new PointerEvent(name, { bubbles: true }));
}

/** From launching the program until the first table, or an empty window's one word, is painted. */
export async function* starting() {
  const data = emptyData('data');
  const contents = readFileSync(list(10_000, 'csv'), 'utf8');
  for (let month = 0; month < 24; month++) {
    writeFileSync(kept('month.csv'), contents.replaceAll('Bundle', `Bundle ${month}`));
    run(cli(data, 'import', kept('month.csv'), '--name', `Month ${month}`));
  }
  const times = await race(9, {
    ours: () => launch(['--data-dir', data], program('pricedesk')),
    empty: () => launch([], program('examples/empty_window')),
  });
  yield within('Start, 24 lists of 10,000 rows', times.ours, ['empty window', times.empty], 1.5);
}

async function launch(args, binary) {
  const { driver, close, launched } = await openSession(args, {}, binary);
  try {
    // Asking while it starts would take a core from it.
    await new Promise((resume) => setTimeout(resume, 1500));
    const shown = await until('the first paint', () =>
      driver.executeScript(
        () => performance.timeOrigin + performance.getEntriesByName('shown')[0].startTime,
      ),
    );
    return shown - launched;
  } finally {
    await close();
  }
}
