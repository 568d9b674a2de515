import { Stack, Text, type Column } from '@/components';
import type { Note, SharedKind } from '@/ipc';
import { worded } from '@/locale';

const KINDS: Record<SharedKind, string> = { customer: 'Customer', quote: 'Quote', rule: 'Rule' };

/** The columns that name a record. */
export const RECORD_COLUMNS: Column<{ kind: SharedKind; name: string }>[] = [
  { header: 'Kind', width: 96, cell: ({ kind }) => <Text tone="muted">{KINDS[kind]}</Text> },
  { header: 'Record', width: '28%', cell: ({ name }) => name },
];

export function Sentences({ notes }: { notes: Note[] }) {
  return (
    <Stack gap={0}>
      {notes.map((note, place) => (
        <Text key={place}>{worded(note)}</Text>
      ))}
    </Stack>
  );
}
