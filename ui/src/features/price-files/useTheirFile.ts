import { createStore, toastError } from '@/components';
import { pickFile, refresh, useFileDrop, WORKBOOK } from '@/ipc';

/** Outlasts the screen, so that a look at the prices does not lose it. */
const theirFile = createStore<string | null>(null);

/** The user's own price file, chosen or dropped, and the way to ask for another. */
export function useTheirFile(): [string | null, () => void] {
  function take(path: string | null | undefined) {
    if (!path) return;
    theirFile.set(path);
    // The same file may have been edited since it was last read.
    void refresh(['fill_price_file', 'check_price_file']);
  }
  useFileDrop(([path]) => take(path));
  const choose = () =>
    void pickFile('Choose your CloudBlue price file', WORKBOOK).then(take, toastError);
  return [theirFile.useValue(), choose];
}
