import { listen } from '@tauri-apps/api/event';

/** Answers the user's wish to close the window. If `save` says that something is unsaved, it stays open. */
export function closeOnceSaved(save: () => Promise<boolean>, onUnsaved: () => void): void {
  void listen('closing', async () => {
    if (!(await save())) return onUnsaved();
    const { getCurrentWindow } = await import('@tauri-apps/api/window');
    await getCurrentWindow().close();
  });
}
