import { useEffectEvent, useLayoutEffect } from 'react';

/** Hands over what a control holds, and tells whether it could. */
type Commit = () => boolean;

const commits = new Set<Commit>();

/** Has every control hand over what was typed into it, and tells whether all could. */
export function commitTyping(): boolean {
  return [...commits].map((commit) => commit()).every(Boolean);
}

/** Runs `commit` on the ways out of a control that move no focus: a shortcut, or closing the window. */
export function useCommit(commit: Commit): void {
  const latest = useEffectEvent(commit);
  useLayoutEffect(() => {
    const entry = () => latest();
    commits.add(entry);
    return () => void commits.delete(entry);
  }, []);
}

let typedIn: EventTarget | null = null;
let moves = 0;

/** Follows which box holds typing that has not become an edit. */
export function watchTyping(): void {
  document.addEventListener('input', ({ target }) => (typedIn = target), true);
  document.addEventListener('focusout', () => {
    forgetTyping();
    moves += 1;
  });
}

/** How often the focus has moved. Keystrokes with the same count went into one box, in one go. */
export function focusMoves(): number {
  return moves;
}

export function forgetTyping(): void {
  typedIn = null;
}

/** Whether Undo belongs to this box, as it does to a search box that was just typed in. */
export function holdsOwnTyping(box: Element): boolean {
  return box === typedIn;
}
