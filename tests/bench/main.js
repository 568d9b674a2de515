// Prints each measure beside its baseline and its target. docs/speed.md has the method.

import { cpus } from 'node:os';
import { advising } from './advice.js';
import { batching } from './batch.js';
import { growing } from './desk.js';
import { fetching } from './fetching.js';
import { files } from './files.js';
import { starting, working } from './window.js';

const PARTS = {
  files,
  fetch: fetching,
  window: working,
  start: starting,
  advice: advising,
  batch: batching,
  desk: growing,
};
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in PARTS));
if (unknown) throw new Error(`No part is named ${unknown}. Choose from: ${Object.keys(PARTS)}.`);

console.log(`${cpus().length} cores, ${cpus()[0].model}\n`);
console.log('| Work | Pricedesk | Baseline | Ratio | Target | Met |\n|---|---|---|---|---|---|');
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  for await (const { work, ours, baseline, ratio, target, met } of PARTS[name]()) {
    console.log(`| ${[work, ours, baseline, ratio, target, met ? 'yes' : 'no'].join(' | ')} |`);
  }
}
