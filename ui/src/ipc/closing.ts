import { listen } from '@tauri-apps/api/event';
import { getCurrentWindow } from '@tauri-apps/api/window';

/** Stores what has been typed, and tells whether the store took it. */
type Save = () => Promise<boolean>;

const saves = new Set<Save>();

/** Has the window wait for `save` before it closes. Returns what calls that off. */
export function saveBeforeClosing(save: Save): () => void {
  saves.add(save);
  return () => saves.delete(save);
}

/** Answers the user's wish to close the window. If something cannot be saved, it stays open. */
export function closeOnceSaved(onUnsaved: () => void): void {
  void listen('closing', async () => {
    // A box hands over its text when it is left.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    const saved = await Promise.all([...saves].map((save) => save()));
    if (saved.every(Boolean)) await getCurrentWindow().close();
    else onUnsaved();
  });
}
