import { useEffect, useEffectEvent } from 'react';

/** The key that `Mod` stands for on this system. */
export const MOD = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';

/** Keys that a text box has its own use for. */
const EDITING = /^(.|Mod\+[acvxz])$/;

/**
 * Runs on a key such as `Mod+k` or `?`, anywhere in the window but a dialog.
 * Typing and editing keys are left to the text box that has the focus.
 */
export function useShortcut(keys: string, run: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const pressed = `${event.ctrlKey || event.metaKey ? 'Mod+' : ''}${event.key.toLowerCase()}`;
    if (pressed !== keys || event.altKey || event.defaultPrevented) return;
    const target = event.target as Element;
    if (target.closest('[role="dialog"]')) return;
    const typing = target.matches('textarea, input:not([type="checkbox"], [type="radio"])');
    if (typing && EDITING.test(keys)) return;
    event.preventDefault();
    run();
  });
  useEffect(() => {
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, []);
}
