import { CloudDownload } from 'lucide-react';
import { Banner, Button, ErrorBanner, Menu, Notes, Progress, Stack, toast } from '@/components';
import { useCommand, useJob } from '@/ipc';
import { formatCount, formatNumber } from '@/locale';
import { openDialog, useList } from '@/shell';
import styles from './Customers.module.css';

export function useSync() {
  return useJob('sync_customers', {
    quiet: true,
    onSuccess: ({ added, updated }) =>
      toast(`${formatCount(added, 'customer')} added, ${formatNumber(updated)} updated.`),
  });
}

interface SyncProps {
  sync: ReturnType<typeof useSync>;
}

/** Syncs through the only connection to Adobe; offers a choice of several, and to add a first one. */
export function SyncButton({ sync }: SyncProps) {
  const { list } = useList();
  const adobe = useCommand('connections', {}).data?.filter((it) => it.service.kind === 'adobe');
  const own = adobe?.filter(({ demo }) => !demo) ?? [];
  const usable = own.length === 0 && list?.demo ? (adobe ?? []) : own;
  const items = usable.map(({ name }) => ({
    label: name,
    onSelect: () => sync.start({ connection: name }),
  }));
  const button = (onClick?: () => void) => (
    <Button icon={CloudDownload} busy={sync.isPending} disabled={!adobe} onClick={onClick}>
      Sync from Adobe
    </Button>
  );
  if (items.length > 1) return <Menu trigger={button()} items={items} />;
  return button(items[0]?.onSelect ?? (() => openDialog('connection')));
}

/** A sync's progress, its failure, or what is worth a look. */
export function SyncOutcome({ sync }: SyncProps) {
  const notes = sync.data?.notes ?? [];
  if (!sync.isPending && !sync.error && notes.length === 0) return null;
  const dismiss = (
    <Button size="sm" onClick={sync.reset}>
      Dismiss
    </Button>
  );
  return (
    <Stack className={styles.notice}>
      {sync.isPending && (
        <Progress label="Reading customers" progress={sync.progress} onCancel={sync.cancel} />
      )}
      <ErrorBanner error={sync.error} action={dismiss} />
      {notes.length > 0 && (
        <Banner tone="warning" title="Worth a look." action={dismiss}>
          <Notes notes={notes} />
        </Banner>
      )}
    </Stack>
  );
}
