import { useState, type ReactNode } from 'react';
import { Tabs } from '@/components';
import type { ImportReport, MappingView } from '@/ipc';
import { FileTable } from './FileTable';
import styles from './Review.module.css';
import { UnreadRows } from './UnreadRows';

interface ReviewProps {
  controls: ReactNode;
  /** Questions, errors and notes. */
  messages: ReactNode;
  mapping: MappingView | null;
  report: ImportReport;
  /** What the import would give, once the file can be read. */
  result: { label: string; count: number; table: ReactNode } | null;
  /** What it would do to stored records. With `first`, that shows until another tab is chosen. */
  changes?: { count: number; table: ReactNode; first: boolean } | null;
  busy: boolean;
}

/** The choices beside the file, what it gives, and the rows that it would leave out. */
export function Review({
  controls,
  messages,
  mapping,
  report,
  result,
  changes,
  busy,
}: ReviewProps) {
  const [chosen, setChosen] = useState<string | null>(null);
  const tabs = [
    mapping && {
      value: 'file',
      label: mapping.sheets.length > 1 ? `Your file: ${mapping.sheet}` : 'Your file',
      content: <FileTable mapping={mapping} />,
    },
    result && { value: 'result', label: result.label, count: result.count, content: result.table },
    changes && { value: 'changes', label: 'Changes', count: changes.count, content: changes.table },
    report.count > 0 && {
      value: 'unread',
      label: 'Rows left out',
      count: report.count,
      content: <UnreadRows fill report={report} />,
    },
  ].filter((tab) => !!tab);
  const shown =
    tabs.find((tab) => tab.value === (chosen ?? (changes?.first && 'changes'))) ?? tabs[0];

  return (
    <div className={styles.review}>
      <div className={styles.controls}>{controls}</div>
      <div className={styles.result} aria-busy={busy}>
        {messages}
        {shown && (
          <Tabs label="Preview" tabs={tabs} value={shown.value} onChange={setChosen}>
            {shown.content}
          </Tabs>
        )}
      </div>
    </div>
  );
}
