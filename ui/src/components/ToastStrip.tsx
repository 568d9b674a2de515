import { X } from 'lucide-react';
import { Toast as Radix } from 'radix-ui';
import { useEffect, useState } from 'react';
import { Button, IconButton } from './Button';
import { TONE_ICONS } from './Status';
import { dismiss, isBehind, isProblem, toasts, undo, type Toast } from './toast';
import { MOD } from './useShortcut';
import styles from './Toasts.module.css';

/** How long a toast stays, in milliseconds: time to read it, and more to act on it. */
function lifetime(entry: Toast): number {
  const reading = 2500 + 40 * entry.message.length;
  return entry.step || entry.offer || isProblem(entry) ? reading + 7000 : reading;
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
export function ToastStrip() {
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
