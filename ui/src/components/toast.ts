import { toAppError } from '@/ipc';
import { errorMessage, type Tone } from './Status';
import { createStore } from './store';
import { remember, takeBack, type Undoable } from './undo';

interface ToastOptions {
  tone?: Tone;
  /** Adds an Undo button, and a step to the undo stack. The screen is read again once it has run. */
  undo?: () => Promise<unknown>;
  /** Ends the sentence "That took back …", where the message would not. */
  what?: string;
  /** Adds a button for what the user is likely to do next. */
  offer?: Offer;
}

interface Offer {
  label: string;
  run: () => void;
}

export interface Toast {
  id: number;
  message: string;
  tone?: Tone;
  step?: Undoable;
  offer?: Offer;
}

const MOST_SHOWN = 3;
export const toasts = createStore<Toast[]>([]);
let lastId = 0;

/** Says briefly what has happened, in these very words: a sentence of the back end needs `worded` first. */
export function toast(message: string, options: ToastOptions = {}): void {
  const { tone, undo, offer, what = `this: ${message.replace(/\.$/, '')}` } = options;
  const step = undo && { undo, what };
  if (step) remember(step);
  show({ id: ++lastId, message, tone, step, offer });
}

/** Says what has happened, with a button for a step that is on the undo stack. */
export function offerUndo(message: string, step: Undoable): void {
  show({ id: ++lastId, message, step });
}

function show(entry: Toast) {
  // Plain news is outdated by the next. A problem, or the chance to undo, is not.
  const others = toasts
    .get()
    .filter((other) => other.step || (isProblem(other) && other.message !== entry.message));
  toasts.set([...others, entry].slice(-MOST_SHOWN));
}

/** Says what went wrong. A cancellation is the user's own doing, and passes in silence. */
export function toastError(thrown: unknown): void {
  if (toAppError(thrown).code !== 'cancelled') toast(errorMessage(thrown), { tone: 'danger' });
}

export function isProblem({ tone }: Toast): boolean {
  return tone === 'danger' || tone === 'warning';
}

/** Only the latest offer to undo shows. The one before it comes forward if that is taken up. */
export function isBehind(entry: Toast, other: Toast): boolean {
  return entry.step !== undefined && other.step !== undefined && entry.id < other.id;
}

export function dismiss(entry: Toast) {
  toasts.set(toasts.get().filter((other) => other !== entry && !isBehind(other, entry)));
}

export function undo(step: Undoable | undefined) {
  if (!step) return toast('There is nothing to undo.', { tone: 'neutral' });
  toasts.set(toasts.get().filter((entry) => entry.step !== step));
  takeBack(step)?.then(() => toast(`Undone. That took back ${step.what}.`), toastError);
}
