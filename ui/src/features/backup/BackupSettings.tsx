import { useState } from 'react';
import {
  Banner,
  Button,
  DataTable,
  Dialog,
  DialogButtons,
  ErrorBanner,
  Loaded,
  Row,
  Section,
  Text,
  toast,
} from '@/components';
import {
  call,
  environment,
  fileName,
  pickFile,
  pickSavePath,
  useCommand,
  useWork,
  type Backup,
  type BackupReason,
} from '@/ipc';
import { formatDateTime, formatNumber } from '@/locale';
import { CopyDiagnostics } from './CopyDiagnostics';
import { damaged } from './UnreadableRecords';
import { BACKUP_FILE, useRestore } from './useRestore';

const REASONS: Record<BackupReason, string> = {
  daily: 'Daily',
  manual: 'By hand',
  'before-upgrade': 'Before an update',
  'before-restore': 'Before a restore',
  'before-share': 'Before a colleague’s file',
};

interface Choice {
  path: string;
  name: string;
}

const choiceOf = ({ path, made_at }: Backup): Choice => ({
  path,
  name: `the backup of ${formatDateTime(made_at)}`,
});

export function BackupSettings() {
  const backups = useCommand('backups', {});
  const [chosen, choose] = useState<Choice | null>(null);
  const backUp = useWork(async (toFile: boolean) => {
    const name = `Pricedesk ${environment().today}.db`;
    const path = toFile ? await pickSavePath('Back up to a file', name, BACKUP_FILE) : null;
    if (toFile && path === null) return;
    await call('back_up', { path });
    toast(path === null ? 'Backed up.' : `Backed up to ${fileName(path)}.`);
  });

  async function chooseFile() {
    const path = await pickFile('Restore a backup', BACKUP_FILE);
    if (path !== null) choose({ path, name: fileName(path) });
  }

  const restoreButton = (backup: Backup) => (
    <Button size="sm" onClick={() => choose(choiceOf(backup))}>
      Restore
    </Button>
  );

  return (
    <>
      <Section
        title="Backups"
        description="Pricedesk backs up once a day and before every update, and keeps five of each kind and the last sound one. Keep a copy on another disk too. Secrets stay in the keychain and are in no backup."
      >
        <Damage onRestore={(backup) => choose(choiceOf(backup))} />
        <Row wrap>
          <Button variant="primary" busy={backUp.isPending} onClick={() => backUp.mutate(false)}>
            Back up now
          </Button>
          <Button onClick={() => backUp.mutate(true)}>Back up to a file…</Button>
          <Button onClick={() => void chooseFile()}>Restore from a file…</Button>
        </Row>
        <Loaded query={backups}>
          {(rows) => (
            <DataTable
              label="Backups"
              rows={rows}
              rowKey={(backup) => backup.path}
              empty="No backups yet. The first is made once you have stored something."
              columns={[
                { header: 'Made', cell: (backup) => formatDateTime(backup.made_at) },
                { header: 'Kind', cell: (backup) => REASONS[backup.reason] },
                {
                  header: 'Size',
                  numeric: true,
                  cell: ({ bytes }) => `${formatNumber(Math.ceil(bytes / 1000))} kB`,
                },
                { header: 'Restore', hideHeader: true, width: 96, cell: restoreButton },
              ]}
            />
          )}
        </Loaded>
      </Section>
      <Section
        title="Diagnostics"
        description="The version, the state of your data and the end of the log, to send with a question. They hold no secrets and no prices."
      >
        <Row>
          <CopyDiagnostics />
        </Row>
      </Section>
      {chosen && <RestoreDialog choice={chosen} onClose={() => choose(null)} />}
    </>
  );
}

/** Names the damaged records, if there are any, and offers the last backup that has them whole. */
function Damage({ onRestore }: { onRestore: (backup: Backup) => void }) {
  const records = useCommand('unreadable_records', { kind: null }).data ?? [];
  const sound = useCommand('last_sound_backup', records.length > 0 ? {} : null).data;
  if (records.length === 0) return null;
  const restore = sound && (
    <Button size="sm" onClick={() => onRestore(sound)}>
      Restore the last sound backup
    </Button>
  );
  return (
    <Banner tone="warning" title={damaged(records)} action={restore}>
      {sound && `The last sound backup is of ${formatDateTime(sound.made_at)}.`}
      {sound === null && 'The data folder holds no sound backup.'}
    </Banner>
  );
}

function RestoreDialog({ choice, onClose }: { choice: Choice; onClose: () => void }) {
  const restore = useRestore();
  return (
    <Dialog
      title={`Restore ${choice.name}?`}
      size="sm"
      onClose={onClose}
      onSubmit={() => restore.mutate(choice.path)}
      footer={
        <DialogButtons onCancel={onClose} busy={restore.isPending}>
          Restore backup
        </DialogButtons>
      }
    >
      <Text>
        Lists, rules, customers and quotes go back to how they were then. What you have now is
        backed up first, so you can return to it.
      </Text>
      <ErrorBanner error={restore.error} />
    </Dialog>
  );
}
