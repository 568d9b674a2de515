import { execFileSync } from 'node:child_process';
import { existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { program } from '../window/support/programs.js';

/** A file in the benchmark's folder, which is kept between runs. */
export const kept = (name) => path.resolve(program('../bench'), name);

export const python = (script, ...args) => [
  kept('venv/bin/python'),
  path.join(import.meta.dirname, script),
  ...args,
];

export const cli = (data, ...args) => [program('pricedesk-cli'), '--data-dir', data, ...args];

/** An empty data folder. */
export function emptyData(name) {
  rmSync(kept(name), { recursive: true, force: true });
  return kept(name);
}

/** Runs a program to its end, and returns the milliseconds that it took. */
export function run([file, ...args], env = {}) {
  const start = performance.now();
  execFileSync(file, args, {
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...process.env, ...env },
  });
  return performance.now() - start;
}

/** A made-up list of 30 columns, written on first use. */
export function list(rows, extension) {
  const [file, draft] = [kept(`list-${rows}.${extension}`), kept(`draft.${extension}`)];
  if (!existsSync(file)) {
    run(python('make_list.py', rows, draft));
    renameSync(draft, file);
  }
  return file;
}

/** A saved reply with the codes OFF_10 and OFF_15. */
export function promotions() {
  const flexDiscounts = [10, 15].map((value) => ({
    code: `OFF_${value}`,
    outcomes: [{ type: 'PERCENTAGE_DISCOUNT', discountValues: [{ value }] }],
  }));
  writeFileSync(kept('promotions.json'), JSON.stringify({ flexDiscounts }));
  return kept('promotions.json');
}

export const median = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];

/** The median time of each contender. They take turns, so that a busy moment hits all alike. */
export async function race(rounds, contenders) {
  const times = Object.keys(contenders).map((name) => [name, []]);
  for (let round = 0; round < rounds; round++) {
    for (const [name, taken] of times) taken.push(await contenders[name](round));
  }
  return Object.fromEntries(times.map(([name, taken]) => [name, median(taken)]));
}

const shown = (ms) =>
  ms < 1000 ? `${ms.toFixed(ms < 10 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(2)} s`;

function line(work, ours, [name, theirs], ratio, target, met) {
  return { work, ours: shown(ours), baseline: `${name}: ${shown(theirs)}`, ratio, target, met };
}

export function faster(work, ours, baseline, least) {
  const ratio = baseline[1] / ours;
  return line(
    work,
    ours,
    baseline,
    `${ratio.toFixed(1)}× faster`,
    `${least}× faster`,
    ratio >= least,
  );
}

export function within(work, ours, baseline, most, orUnder = 0) {
  const ratio = ours / baseline[1];
  const target = `within ${most}×${orUnder ? `, or under ${orUnder} ms` : ''}`;
  return line(
    work,
    ours,
    baseline,
    `${ratio.toFixed(2)}×`,
    target,
    ratio <= most || ours < orUnder,
  );
}
