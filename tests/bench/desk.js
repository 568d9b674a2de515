import { execFileSync } from 'node:child_process';
import { program } from '../window/support/programs.js';
import { kept, median, within } from './measure.js';

const ROUNDS = 3;
const MOST_MEGABYTES = 300;

function workThrough(kind, scale, mode) {
  const args = [kept('desks'), kind, String(scale), mode];
  const stdio = ['ignore', 'pipe', 'inherit'];
  return JSON.parse(execFileSync(program('examples/desk'), args, { stdio }).toString());
}

function compared({ kind, name }, large, small) {
  if (kind === 'screen') return within(name, large, ['A tenth', small], 3, 100);
  if (kind === 'job') return within(name, large, ['A tenth', small], 12);
  const line = within(name, large, ['A tenth', small], 1.5);
  return { ...line, ours: `${large} bytes`, baseline: `A tenth: ${small} bytes` };
}

/** Each desk beside one a tenth of its size. They take turns, so that a busy moment hits both alike. */
export function* growing() {
  for (const kind of ['whole', 'rules', 'crowd', 'invoice']) {
    const rounds = Array.from({ length: ROUNDS }, () =>
      [1, 10].map((scale) => workThrough(kind, scale, 'cold').measures),
    );
    for (const [place, measure] of rounds[0][0].entries()) {
      const taken = (size) => median(rounds.map((round) => round[size][place].value));
      yield compared(measure, taken(1), taken(0));
    }
  }
  yield* memory('whole', 'Memory, after all of the desk’s work in one process');
  yield* memory('invoice', 'Memory, for the invoice of 50,000 lines (G6)');
}

function* memory(kind, work) {
  const [small, large] = [1, 10].map((scale) => workThrough(kind, scale, 'warm').megabytes);
  if (large === null) return;
  yield {
    work,
    ours: `${large} MB`,
    baseline: `A tenth: ${small} MB`,
    ratio: `${(large / small).toFixed(2)}×`,
    target: `under ${MOST_MEGABYTES} MB`,
    met: large < MOST_MEGABYTES,
  };
}
