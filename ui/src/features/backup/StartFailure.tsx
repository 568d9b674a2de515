import { DatabaseBackup } from 'lucide-react';
import { Button, EmptyState, ErrorBanner, ErrorState } from '@/components';
import { call, useCommand, useWork, type AppError } from '@/ipc';
import { formatDateTime } from '@/locale';
import { CopyDiagnostics } from './CopyDiagnostics';
import { useRestore } from './useRestore';

/** The whole window, when the store cannot be opened. */
export function StartFailure({ error }: { error: AppError }) {
  if (error.code === 'store-damaged') return <Recovery />;
  return (
    <ErrorState title="Pricedesk could not start" error={error} onRetry={() => location.reload()} />
  );
}

function Recovery() {
  const backups = useCommand('backups', {}).data;
  const sound = useCommand('last_sound_backup', {});
  const latest = sound.isPending ? undefined : (sound.data ?? backups?.[0]);
  const restore = useRestore();
  const afresh = useWork(() => call('start_afresh', {}).then(() => location.reload()), {
    quiet: true,
    refreshes: [],
  });
  return (
    <EmptyState
      icon={DatabaseBackup}
      title="Pricedesk’s data file is damaged"
      actions={
        <>
          {latest && (
            <Button
              variant="primary"
              busy={restore.isPending}
              onClick={() => restore.mutate(latest.path)}
            >
              Restore the last backup
            </Button>
          )}
          <Button onClick={() => restore.mutate(null)}>Restore from a file…</Button>
          <Button onClick={() => afresh.mutate(undefined)}>Start afresh</Button>
          <CopyDiagnostics />
        </>
      }
    >
      <p>
        {latest && `The last usable backup was made on ${formatDateTime(latest.made_at)}. `}
        {backups?.length === 0 && 'The data folder holds no backup. '}
        Whichever you choose, the damaged file is set aside in the data folder, not overwritten.
      </p>
      <ErrorBanner error={restore.error ?? afresh.error} />
    </EmptyState>
  );
}
