import { X } from 'lucide-react';
import { Toast as Radix } from 'radix-ui';
import { refresh, toAppError } from '@/ipc';
import { localise } from '@/locale';
import { Button, IconButton } from './Button';
import { TONE_ICONS, type Tone } from './Status';
import { createStore } from './store';
import { MOD, useShortcut } from './useShortcut';
import styles from './Toasts.module.css';

interface ToastOptions {
  tone?: Tone;
  /** Adds an Undo button. The screen is read again once it has run. */
  undo?: () => Promise<unknown>;
}

type Toast = ToastOptions & { id: number; message: string };

const MOST_SHOWN = 3;
const toasts = createStore<Toast[]>([]);
/** Deletions stay undoable by keyboard after their toast has gone. */
const undoable: Toast[] = [];
let lastId = 0;

/** Says briefly what has happened. */
export function toast(message: string, options: ToastOptions = {}): void {
  const entry = { ...options, id: ++lastId, message: localise(message) };
  if (entry.undo) undoable.push(entry);
  const others = toasts.get().filter((other) => other.undo || other.message !== entry.message);
  toasts.set([...others, entry].slice(-MOST_SHOWN));
}

/** Says what went wrong. A cancellation is the user's own doing, and passes in silence. */
export function toastError(thrown: unknown): void {
  const { code, message } = toAppError(thrown);
  if (code !== 'cancelled') toast(message, { tone: 'danger' });
}

function dismiss(entry: Toast) {
  toasts.set(toasts.get().filter((other) => other !== entry));
}

function undo(entry: Toast | undefined) {
  if (!entry?.undo) return;
  undoable.splice(undoable.indexOf(entry), 1);
  dismiss(entry);
  entry.undo().then(async () => {
    await refresh();
    toast('Undone.');
  }, toastError);
}

export function Toasts() {
  useShortcut('Mod+z', () => undo(undoable.at(-1)));
  return (
    <Radix.Provider>
      {toasts.useValue().map((entry) => {
        const tone = entry.tone ?? 'success';
        const Icon = TONE_ICONS[tone];
        return (
          <Radix.Root
            key={entry.id}
            data-tone={tone}
            className={styles.toast}
            duration={entry.undo || tone === 'danger' ? 15_000 : 5000}
            onOpenChange={() => dismiss(entry)}
          >
            <Icon />
            <Radix.Description className={styles.message}>{entry.message}</Radix.Description>
            {entry.undo && (
              <Button size="sm" title={`${MOD}+Z`} onClick={() => undo(entry)}>
                Undo
              </Button>
            )}
            <IconButton size="sm" icon={X} label="Dismiss" onClick={() => dismiss(entry)} />
          </Radix.Root>
        );
      })}
      <Radix.Viewport className={styles.viewport} />
    </Radix.Provider>
  );
}
