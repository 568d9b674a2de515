import { execFileSync } from 'node:child_process';
import { program } from '../window/support/programs.js';
import { within } from './measure.js';

/** The example times itself: starting a program would take longer than the work. */
export function* advising() {
  const { advice, quote } = JSON.parse(execFileSync(program('examples/advice')).toString());
  yield within('Advice: 20 lines, 3 suppliers, 50 codes', advice, ['One pricing', quote], 20, 50);
}
