import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { toastError } from '@/components';
import { pickFile, type FileKind } from '@/ipc';

export const SPREADSHEET_EXTENSIONS = ['xlsx', 'xlsm', 'xls', 'ods', 'csv', 'tsv', 'txt'];

export const PRICE_LISTS = { name: 'Price lists', extensions: [...SPREADSHEET_EXTENSIONS, 'json'] };

/** Runs once, when the component appears. */
export function useOnce(run: () => void): void {
  const start = useEffectEvent(run);
  const started = useRef(false);
  useEffect(() => {
    if (started.current) return;
    started.current = true;
    start();
  }, []);
}

/** The file that a dialog was opened with, or else the one that the user picks. */
export function useChosenFile(
  given: string | undefined,
  title: string,
  kind: FileKind,
  onNone: () => void,
) {
  const [path, setPath] = useState(given);
  useOnce(() => {
    if (given) return;
    pickFile(title, [kind]).then((picked) => (picked ? setPath(picked) : onNone()), toastError);
  });
  return path;
}
