import { useWork, call, pickFile } from '@/ipc';

export const BACKUP_FILE = [{ name: 'Pricedesk backup', extensions: ['db'] }];

/** Restores a backup, asking for its file if none is named. The window then starts again. */
export function useRestore() {
  return useWork(
    async (named: string | null) => {
      const path = named ?? (await pickFile('Restore a backup', BACKUP_FILE));
      if (path === null) return;
      await call('restore_backup', { path });
      location.reload();
    },
    { quiet: true, refreshes: [] },
  );
}
