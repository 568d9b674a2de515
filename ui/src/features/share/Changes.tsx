import { Badge, DataTable, Section, type Tone } from '@/components';
import type { ShareChange, ShareEffect, SharePreview } from '@/ipc';
import { formatNumber } from '@/locale';
import { RECORD_COLUMNS, Sentences } from './cells';

const EFFECTS: Record<ShareEffect, [string, Tone]> = {
  removed: ['Removed', 'warning'],
  'brought-back': ['Comes back', 'warning'],
  changed: ['Changed', 'accent'],
  added: ['New', 'success'],
};

/** What the import adds, changes and removes. */
export function Changes({ preview }: { preview: SharePreview }) {
  const { changes, added, changed, removed } = preview;
  const isCut = changes.length < added + changed + removed;
  return (
    <Section
      title="What changes"
      description={isCut && `The first ${formatNumber(changes.length)}, removals first.`}
    >
      <DataTable<ShareChange>
        label="What changes"
        rows={changes}
        columns={[
          ...RECORD_COLUMNS,
          { header: 'Details', cell: (it) => <Sentences notes={it.details} /> },
          {
            header: 'Change',
            width: 210,
            cell: ({ effect }) => <Badge tone={EFFECTS[effect][1]}>{EFFECTS[effect][0]}</Badge>,
          },
        ]}
      />
    </Section>
  );
}
