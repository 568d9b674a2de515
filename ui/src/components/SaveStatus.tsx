import { Text } from './Layout';

const WORDS = { idle: '', saving: 'Saving…', saved: 'Saved', failed: 'Not saved' };

/** Whether the store has a record's edits. */
export function SaveStatus({ status }: { status: keyof typeof WORDS }) {
  return (
    <Text role="status" small tone={status === 'failed' ? 'danger' : 'muted'}>
      {WORDS[status]}
    </Text>
  );
}
