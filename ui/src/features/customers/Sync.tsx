import { CloudDownload } from 'lucide-react';
import {
  Banner,
  Button,
  ErrorBanner,
  Menu,
  Notes,
  Progress,
  Stack,
  toast,
  type MenuItem,
} from '@/components';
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

type Sync = ReturnType<typeof useSync>;

/** A way to sync for each connection to Adobe. Without one, the way leads to adding it. */
export function useSyncItems(sync: Sync): MenuItem[] {
  const usable = useAdobeConnections();
  const item = {
    label: 'Sync from Adobe',
    icon: CloudDownload,
    disabled: !usable || sync.isPending,
  };
  if (!usable?.length) return [{ ...item, onSelect: () => openDialog('connection') }];
  return usable.map(({ name }) => ({
    ...item,
    description: usable.length > 1 ? name : undefined,
    onSelect: () => sync.start({ connection: name }),
  }));
}

function useAdobeConnections() {
  const { list } = useList();
  const adobe = useCommand('connections', {}).data?.filter((it) => it.service.kind === 'adobe');
  const own = adobe?.filter(({ demo }) => !demo);
  return own?.length === 0 && list?.demo ? adobe : own;
}

/** Takes the only way to sync, or offers a choice of several. */
export function SyncButton({ items }: { items: MenuItem[] }) {
  const [first, second] = items;
  const button = (onClick?: () => void) => (
    <Button icon={CloudDownload} disabled={first?.disabled} onClick={onClick}>
      Sync from Adobe
    </Button>
  );
  return second ? <Menu trigger={button()} items={items} /> : button(first?.onSelect);
}

/** A sync's progress, its failure, or what is worth a look. */
export function SyncOutcome({ sync }: { sync: Sync }) {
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
