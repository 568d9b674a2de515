import { execFileSync } from 'node:child_process';
import { program } from '../window/support/programs.js';
import { kept, median, within } from './measure.js';

/** The kinds of desk. The 50,000 customers take too long to repeat. */
const ROUNDS = { whole: 3, rules: 3, crowd: 1, invoice: 3 };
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
  for (const [kind, length] of Object.entries(ROUNDS)) {
    const rounds = Array.from({ length }, () =>
      [1, 10].map((scale) => workThrough(kind, scale, 'cold').measures),
    );
    for (const [place, measure] of rounds[0][0].entries()) {
      const taken = (size) => median(rounds.map((round) => round[size][place].value));
      yield compared(measure, taken(1), taken(0));
    }
  }
  yield* memory('whole');
  yield* memory('invoice');
}

function* memory(kind) {
  const peaks = (scale) =>
    workThrough(kind, scale, 'warm').measures.filter((it) => it.kind === 'memory');
  const [smalls, larges] = [1, 10].map(peaks);
  for (const [place, { name, value: large }] of larges.entries()) {
    const small = smalls[place].value;
    yield {
      work: name,
      ours: `${large} MB`,
      baseline: `A tenth: ${small} MB`,
      ratio: `${(large / small).toFixed(2)}×`,
      target: `under ${MOST_MEGABYTES} MB`,
      met: large < MOST_MEGABYTES,
    };
  }
}
