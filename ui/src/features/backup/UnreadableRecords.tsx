import { Banner, Button } from '@/components';
import { useCommand, type RecordKind, type UnreadableRecord } from '@/ipc';
import { formatCount } from '@/locale';
import { navigate } from '@/shell';
import styles from './UnreadableRecords.module.css';

const MOST_NAMED = 5;

/** The sentence that names damaged records. */
export function damaged(records: UnreadableRecord[]): string {
  const names = records.slice(0, MOST_NAMED).map((record) => record.name);
  if (records.length > MOST_NAMED) names.push(formatCount(records.length - MOST_NAMED, 'other'));
  return `Damaged, and cannot be read: ${names.join('; ')}.`;
}

/** Names the damaged records of a screen's kind above it. Nothing, while there are none. */
export function UnreadableRecords({ kind }: { kind: RecordKind }) {
  const records = useCommand('unreadable_records', { kind }).data ?? [];
  if (records.length === 0) return null;
  const backups = (
    <Button size="sm" onClick={() => navigate('settings', { section: 'backup' })}>
      Show backups
    </Button>
  );
  return (
    <div className={styles.above}>
      <Banner tone="warning" title={damaged(records)} action={backups}>
        Your other data is not affected.
      </Banner>
    </div>
  );
}
