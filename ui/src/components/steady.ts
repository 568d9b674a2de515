import { useEffect, useState } from 'react';
import { createStore } from './store';

/** How many things the user is aiming at: a button that is held down, or an open list. */
const aims = createStore(0);

function aim(): () => void {
  aims.set(aims.get() + 1);
  return () => aims.set(aims.get() - 1);
}

/** Keeps the layout steady while a list is open. */
export function useAiming(open: boolean): void {
  useEffect(() => (open ? aim() : undefined), [open]);
}

/** Keeps the layout steady from a press to its release: a button that moves in between gets no click. */
export function watchPresses(): void {
  let release: (() => void) | undefined;
  const end = () => {
    release?.();
    release = undefined;
  };
  addEventListener('pointerdown', ({ target }) => {
    end();
    if ((target as Element).closest('button')) release = aim();
  });
  for (const event of ['pointerup', 'pointercancel', 'blur']) addEventListener(event, end);
}

/** The value, which stays as it was while the user aims at something that a change could push away. */
export function useSteady<T>(value: T): T {
  const aiming = aims.useValue() > 0;
  const [held, setHeld] = useState(value);
  if (!aiming && held !== value) setHeld(value);
  return aiming ? held : value;
}
