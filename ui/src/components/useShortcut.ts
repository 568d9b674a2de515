import { useEffect, useEffectEvent } from 'react';
import { commitTyping, holdsOwnTyping } from './typing';

/** The key that `Mod` stands for on this system. */
export const MOD = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';

/** Keys that a text box has its own use for. */
const EDITING = /^(.|Mod\+[acvx])$/;

/**
 * Runs on a key such as `Mod+k` or `?`, anywhere in the window but a dialog.
 * Typing and editing keys are left to the text box that has the focus, and so is Undo while
 * that box holds typing of its own. What was typed counts before the shortcut runs.
 */
export function useShortcut(keys: string, run: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const pressed = `${event.ctrlKey || event.metaKey ? 'Mod+' : ''}${event.key.toLowerCase()}`;
    if (pressed !== keys || event.altKey || event.defaultPrevented) return;
    const target = event.target as Element;
    if (target.closest('[role="dialog"]')) return;
    const typing = target.matches('textarea, input:not([type="checkbox"], [type="radio"])');
    if (typing && (keys === 'Mod+z' ? holdsOwnTyping(target) : EDITING.test(keys))) return;
    event.preventDefault();
    commitTyping();
    run();
  });
  useEffect(() => {
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, []);
}
