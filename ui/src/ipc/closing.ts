import { listen } from '@tauri-apps/api/event';
import { getCurrentWindow } from '@tauri-apps/api/window';

/** Answers the user's wish to close the window. If `save` says that something is unsaved, it stays open. */
export function closeOnceSaved(save: () => Promise<boolean>, onUnsaved: () => void): void {
  void listen('closing', async () => {
    if (await save()) await getCurrentWindow().close();
    else onUnsaved();
  });
}
