import { X } from 'lucide-react';
import { Toast as Radix } from 'radix-ui';
import { useEffect, useState } from 'react';
import { toAppError } from '@/ipc';
import { Button, IconButton } from './Button';
import { errorMessage, TONE_ICONS, type Tone } from './Status';
import { createStore } from './store';
import { remember, takeBack, withLastStep, type Undoable } from './undo';
import { MOD, useShortcut } from './useShortcut';
import styles from './Toasts.module.css';

interface ToastOptions {
  tone?: Tone;
  /** Adds an Undo button, and a step to the undo stack. The screen is read again once it has run. */
  undo?: () => Promise<unknown>;
  /** Adds a button for what the user is likely to do next. */
  offer?: Offer;
}

interface Offer {
  label: string;
  run: () => void;
}

interface Toast {
  id: number;
  message: string;
  tone?: Tone;
  step?: Undoable;
  offer?: Offer;
}

const MOST_SHOWN = 3;
const toasts = createStore<Toast[]>([]);
let lastId = 0;

/** Says briefly what has happened, in these very words: a sentence of the back end needs `worded` first. */
export function toast(message: string, options: ToastOptions = {}): void {
  const { tone, undo, offer } = options;
  const step = undo && { undo, what: `this: ${message.replace(/\.$/, '')}` };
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

function isProblem({ tone }: Toast): boolean {
  return tone === 'danger' || tone === 'warning';
}

/** How long a toast stays, in milliseconds: time to read it, and more to act on it. */
function lifetime(entry: Toast): number {
  const reading = 2500 + 40 * entry.message.length;
  return entry.step || entry.offer || isProblem(entry) ? reading + 7000 : reading;
}

/** Only the latest offer to undo shows. The one before it comes forward if that is taken up. */
function isBehind(entry: Toast, other: Toast): boolean {
  return entry.step !== undefined && other.step !== undefined && entry.id < other.id;
}

function dismiss(entry: Toast) {
  toasts.set(toasts.get().filter((other) => other !== entry && !isBehind(other, entry)));
}

function undo(step: Undoable | undefined) {
  if (!step) return toast('There is nothing to undo.', { tone: 'neutral' });
  toasts.set(toasts.get().filter((entry) => entry.step !== step));
  takeBack(step)?.then(() => toast(`Undone. That took back ${step.what}.`), toastError);
}

function ShownToast({ entry }: { entry: Toast }) {
  // Radix's own timer stands still while another window has the focus, and after a toast was closed by a click.
  const [hovered, setHovered] = useState(false);
  const [focused, setFocused] = useState(false);
  useEffect(() => {
    if (hovered || focused) return;
    const timer = setTimeout(() => dismiss(entry), lifetime(entry));
    return () => clearTimeout(timer);
  }, [entry, hovered, focused]);

  const tone = entry.tone ?? 'success';
  const Icon = TONE_ICONS[tone];
  return (
    <Radix.Root
      data-tone={tone}
      className={styles.toast}
      duration={Infinity}
      onOpenChange={() => dismiss(entry)}
      onPointerMove={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
      onFocus={() => setFocused(true)}
      onBlur={() => setFocused(false)}
    >
      <Icon />
      <Radix.Description className={styles.message} title={entry.message}>
        {entry.message}
      </Radix.Description>
      {entry.offer && (
        <Button
          size="sm"
          onClick={() => {
            dismiss(entry);
            entry.offer?.run();
          }}
        >
          {entry.offer.label}
        </Button>
      )}
      {entry.step && (
        <Button size="sm" title={`${MOD}+Z`} onClick={() => undo(entry.step)}>
          Undo
        </Button>
      )}
      <IconButton size="sm" icon={X} label="Dismiss" onClick={() => dismiss(entry)} />
    </Radix.Root>
  );
}

/** A strip below the screen. It takes room of its own, so that it hides nothing. */
export function Toasts() {
  useShortcut('Mod+z', () => withLastStep(undo));
  const all = toasts.useValue();
  const shown = all.filter((entry) => !all.some((other) => isBehind(entry, other)));
  return (
    <Radix.Provider>
      {shown.map((entry) => (
        <ShownToast key={entry.id} entry={entry} />
      ))}
      <Radix.Viewport className={styles.viewport} />
    </Radix.Provider>
  );
}
