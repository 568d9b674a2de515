import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { cli, emptyData, kept, race, run, within } from './measure.js';

const QUOTES = 100;
const PRODUCTS = 500;
/** Quotes are numbered by anniversary, four to a day. This is one of the second day's, with two lines. */
const TYPICAL_QUOTE = '5';
const LANGUAGES = ['en', 'de', 'fr', 'nl'];

const offer = (product, level) => `${65300000 + product}CA0${level}A12`;

function write(name, headings, rows) {
  writeFileSync(kept(name), [headings, ...rows].join('\n'));
  return kept(name);
}

function list() {
  const rows = Array.from({ length: PRODUCTS }, (_, product) =>
    [1, 2, 3, 4].map((level) => {
      const cost = 200 + product - 5 * level;
      return `${offer(product, level)},Product ${product} for Teams,${cost}.40,${cost + 60}.00,EUR`;
    }),
  );
  return write('batch-list.csv', 'SKU,Product,Cost,MSRP,Currency', rows.flat());
}

/** Each has one to four products, so no two quotes are alike. */
function customers() {
  const rows = Array.from({ length: QUOTES }, (_, place) =>
    Array.from({ length: 1 + (place % 4) }, (_, line) =>
      [
        `Studio ${place} Ltd,office@studio${place}.example,High Street ${place},Leeds`,
        LANGUAGES[Math.floor(place / 4) % LANGUAGES.length],
        `2027-02-${String(1 + (place % 28)).padStart(2, '0')}`,
        offer((place * 7 + line * 31) % PRODUCTS, 1),
        1 + ((place + line) % 9),
      ].join(),
    ),
  );
  const headings = 'Customer,E-mail,Street,City,Language,Anniversary,SKU,Seats';
  return write('batch-customers.csv', headings, rows.flat());
}

/** Both sides start the program and work from saved quotes. The batch also writes a draft beside each PDF. */
export async function* batching() {
  mkdirSync(kept(''), { recursive: true });
  const data = emptyData('batch-data');
  const command = (...args) => run(cli(data, '--today', '2026-12-15', ...args));
  command('import', list());
  command('import-customers', customers());
  command('renewals', '--month', '2027-02', '--quote');

  const { one, all } = await race(5, {
    one: () => command('quotes', 'export', TYPICAL_QUOTE, '--out', kept('batch-one.pdf')),
    all() {
      const folder = emptyData('batch-out');
      const time = command('renewals', '--month', '2027-02', '--out', folder);
      if (readdirSync(folder).length !== 2 * QUOTES)
        throw new Error(`Files are missing in ${folder}.`);
      return time;
    },
  });
  yield within(`${QUOTES} PDFs with their drafts`, all, ['One PDF from a cold start', one], 30);
}
