import { listen, TauriEvent } from '@tauri-apps/api/event';
import { open, save } from '@tauri-apps/plugin-dialog';
import { useEffect, useEffectEvent, useState } from 'react';
import { call } from './call';
import { environment, preference, setPreference } from './session';

export interface FileKind {
  name: string;
  extensions: string[];
}

export const WORKBOOK: FileKind[] = [{ name: 'Excel workbook', extensions: ['xlsx'] }];
export const WORKBOOK_OR_CSV: FileKind[] = [...WORKBOOK, { name: 'CSV', extensions: ['csv'] }];

/** Asks for a file to open. `null` when the user backs out. */
export function pickFile(title: string, kinds: FileKind[]): Promise<string | null> {
  return open({ title, filters: [...kinds, { name: 'All files', extensions: ['*'] }] });
}

/** Asks for a folder, starting from the one chosen last. `null` when the user backs out. */
export async function pickFolder(title: string): Promise<string | null> {
  // Without a folder to start from, GTK shows recent files, and takes no typed path there.
  const last = preference<string>('folder');
  const isThere = last !== null && (await call('file_exists', { path: last }));
  const defaultPath = isThere ? last : (environment().home_dir ?? undefined);
  const folder = await open({ title, defaultPath, directory: true, canCreateDirectories: true });
  if (folder) setPreference('folder', folder);
  return folder;
}

/** Asks where to save. `null` when the user backs out. */
export async function pickSavePath(title: string, name: string, kinds: FileKind[]) {
  let defaultPath = name.replace(/[\\/:*?"<>|]/g, '-');
  for (;;) {
    const path = await save({ title, defaultPath, filters: kinds });
    if (path === null || /\.[a-z]{2,4}$/i.test(path)) return path;
    // GTK adds no extension. If a file has the completed name, the dialog must ask about replacing it.
    defaultPath = `${path}.${kinds[0]?.extensions[0]}`;
    if (!(await call('file_exists', { path: defaultPath }))) return defaultPath;
  }
}

/** The last part of a path, on any system. */
export function fileName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

interface Drag {
  hovering: boolean;
  dropped?: string[];
}

const dropTargets: ((drag: Drag) => void)[] = [];

/** One listener for all targets, so that a new target misses no drop while it waits to be heard. */
export function watchFileDrops(): void {
  const tell = (drag: Drag) => dropTargets.at(-1)?.(drag);
  const here = { target: { kind: 'Webview', label: 'main' } } as const;
  void listen(TauriEvent.DRAG_ENTER, () => tell({ hovering: true }), here);
  void listen(TauriEvent.DRAG_LEAVE, () => tell({ hovering: false }), here);
  void listen<{ paths: string[] }>(
    TauriEvent.DRAG_DROP,
    ({ payload }) => tell({ hovering: false, dropped: payload.paths }),
    here,
  );
}

/**
 * Takes files dropped on the window, and tells whether one is being held over it.
 * Only the component that asked last gets them, so a screen or dialog overrides the frame.
 */
export function useFileDrop(onDrop: (paths: string[]) => void, wanted = true): boolean {
  const [hovering, setHovering] = useState(false);
  const drop = useEffectEvent(onDrop);

  useEffect(() => {
    if (!wanted) return;
    function target({ hovering, dropped }: Drag) {
      setHovering(hovering);
      if (dropped?.length) drop(dropped);
    }
    dropTargets.push(target);
    return () => void dropTargets.splice(dropTargets.indexOf(target), 1);
  }, [wanted]);

  return hovering;
}
