import { refresh, saveAll, underWay, workUnderWay } from '@/ipc';
import { forgetTyping } from './typing';

/** One step of the undo stack. */
export interface Undoable {
  /** Ends the sentence "That took back …". */
  what: string;
  undo: () => Promise<unknown>;
  /** It shows on the screen, and is taken back there, without waiting for the store. */
  instant?: boolean;
}

const MOST_KEPT = 500;

const stack: Undoable[] = [];

/** Puts a step on the window's one undo stack. */
export function remember(step: Undoable): void {
  forgetTyping();
  stack.push(step);
  if (stack.length > MOST_KEPT) stack.shift();
}

export function lastStep(): Undoable | undefined {
  return stack.at(-1);
}

/** Takes a step off the stack, and tells whether it was there. */
export function forgetStep(step: Undoable): boolean {
  const place = stack.indexOf(step);
  if (place >= 0) stack.splice(place, 1);
  return place >= 0;
}

/** Takes a step back, wherever in the stack it stands. Gives nothing if it has been taken back before. */
export function takeBack(step: Undoable): Promise<unknown> | undefined {
  if (!forgetStep(step)) return;
  if (step.instant) return step.undo();
  return underWay(saveAll().then(step.undo)).then(() => refresh());
}

let waiting = 0;
let turn = Promise.resolve();

/** Calls `act` with the user's last step, which may be one that the back end is still working on. */
export function withLastStep(act: (step: Undoable | undefined) => void): void {
  if (waiting === 0 && !workUnderWay()) return act(lastStep());
  const earlier = new Set(stack);
  waiting += 1;
  turn = turn.then(workUnderWay).then(() => {
    waiting -= 1;
    act(stack.findLast((step) => earlier.has(step) || !step.instant));
  });
}
