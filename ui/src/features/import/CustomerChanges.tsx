import { Badge, DataTable, Stack, Text } from '@/components';
import type { CustomerChange, ImportEffect, SeatChange } from '@/ipc';
import { formatCount, formatNumber } from '@/locale';

function seatWords({ name, before, after }: SeatChange) {
  if (after === 0) return `${name} ends, with ${formatCount(before, 'seat')}`;
  if (before === 0) return `${name}: ${formatCount(after, 'seat')}`;
  return `${name}: from ${formatNumber(before)} to ${formatCount(after, 'seat')}`;
}

function Kind({ added, seats }: CustomerChange) {
  if (added) return <Badge tone="success">New</Badge>;
  if (seats.some(({ after }) => after === 0)) return <Badge tone="warning">Ends seats</Badge>;
  return <Badge tone="accent">Changes</Badge>;
}

function What({ seats, renewing, details }: CustomerChange) {
  const lines = [
    ...seats.map(seatWords),
    ...renewing.map(
      (it) => `${it.name}: renews ${formatNumber(it.after)}, not ${formatNumber(it.before)}`,
    ),
    ...(details.length > 0 ? [`New ${details.join(', ')}`] : []),
  ];
  return (
    <Stack gap={0}>
      {lines.map((line, place) => (
        <Text key={place}>{line}</Text>
      ))}
    </Stack>
  );
}

/** What an import would add, change and end. */
export function CustomerChanges({ changes }: { changes: CustomerChange[] }) {
  return (
    <DataTable<CustomerChange>
      fill
      label="What the import changes"
      rows={changes}
      empty="The file holds no news, so nothing changes."
      columns={[
        { header: 'Customer', cell: (it) => it.name },
        { header: 'Change', width: 110, cell: (it) => <Kind {...it} /> },
        { header: 'What', cell: (it) => <What {...it} /> },
      ]}
    />
  );
}

/** The effect in one line. */
export function summary({ added, changed, unchanged, ended }: ImportEffect) {
  const parts = [
    `${formatCount(added, 'customer')} added`,
    `${formatNumber(changed)} changed`,
    unchanged > 0 && `${formatNumber(unchanged)} as before`,
    ended > 0 && `${formatCount(ended, 'subscription')} ended`,
  ];
  return parts.filter(Boolean).join(', ');
}
