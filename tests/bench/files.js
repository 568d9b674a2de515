import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { program } from '../window/support/programs.js';
import {
  cli,
  emptyData,
  faster,
  kept,
  list,
  promotions,
  python,
  race,
  run,
  within,
} from './measure.js';

/** Reading a list, pricing it with a code and writing the table. */
export async function* files() {
  const pricing = ['--markup', 20, '--promotions', promotions(), '--code', 'OFF_15'];
  const data = emptyData('data');
  const ours = (rows, kind) =>
    cli(data, 'price', list(rows, kind), ...pricing, '--out', kept(`ours.${kind}`));
  const script = (kind) => python('baseline.py', list(100_000, kind), kept(`python.${kind}`));
  const office = (rows) => [
    'soffice',
    '--headless',
    '--convert-to',
    'xlsx',
    '--outdir',
    kept('office'),
    list(rows, 'xlsx'),
  ];
  const timed = (command) => () => run(command);
  // First starts make a profile and a store, which no later one does.
  [office(1000), ours(1000, 'csv')].forEach((command) => run(command));

  const xlsx = await race(3, {
    tenth: timed(ours(10_000, 'xlsx')),
    ours: timed(ours(100_000, 'xlsx')),
    bare: timed([program('examples/bare_copy'), list(100_000, 'xlsx'), kept('bare.xlsx')]),
    python: timed(script('xlsx')),
    office: timed(office(100_000)),
  });
  yield faster('XLSX to XLSX', xlsx.ours, ['Python', xlsx.python], 5);
  yield faster('XLSX to XLSX', xlsx.ours, ['LibreOffice', xlsx.office], 5);
  yield within('XLSX to XLSX', xlsx.ours, ['bare libraries', xlsx.bare], 1.5);
  yield within('XLSX, ten times the rows', xlsx.ours, ['10,000 rows', xlsx.tenth], 12);

  const csv = await race(9, {
    tenth: timed(ours(10_000, 'csv')),
    ours: timed(ours(100_000, 'csv')),
    python: timed(script('csv')),
  });
  assert.deepEqual(figures('ours.csv'), figures('python.csv'), 'both must do the same job');
  yield faster('CSV to CSV', csv.ours, ['Python', csv.python], 1);
  yield within('CSV, ten times the rows', csv.ours, ['10,000 rows', csv.tenth], 12);

  for (const kind of ['xlsx', 'csv']) {
    const [used, theirs] = [peak(ours(100_000, kind)), peak(script(kind))];
    yield {
      work: `Memory, ${kind.toUpperCase()}`,
      ours: `${used} MB`,
      baseline: `Python: ${theirs} MB`,
      ratio: `${(used / theirs).toFixed(1)}×`,
      target: 'at most 300 MB',
      met: used <= 300,
    };
  }
}

/** The nine figures of each of the 100,000 offers in a written table. */
function figures(name) {
  const offers = readFileSync(kept(name), 'utf8')
    .split('\n')
    .filter((row) => /^"?\d{8}CA/.test(row));
  assert.equal(offers.length, 100_000);
  return offers.map((row) => row.match(/\d+\.\d\d/g).join());
}

/** The most memory that a program held, in megabytes. */
function peak(command) {
  run(['time', '--format=%M', `--output=${kept('peak')}`, ...command]);
  return Math.round((readFileSync(kept('peak'), 'utf8') * 1024) / 1e6);
}
