import type { ReactNode } from 'react';
import { Notes, Row, Stack, Text } from '@/components';
import type { Note, PriceFileMode, PriceFileProblem } from '@/ipc';
import styles from './PriceFiles.module.css';
import { Verdict } from './Problems';
import { MODES } from './wording';

interface HeadingProps {
  title: string;
  /** Follows the mode in the line under the title. */
  detail: string;
  file: { mode: PriceFileMode; problems: PriceFileProblem[]; notes: Note[] };
  /** The buttons. */
  children: ReactNode;
}

/** A price file's name, verdict and notes, beside what can be done with it. */
export function Heading({ title, detail, file, children }: HeadingProps) {
  return (
    <Stack className={styles.heading}>
      <Row>
        <Stack grow gap={0}>
          <Row>
            <h2 title={title}>{title}</h2>
            <Verdict problems={file.problems} />
          </Row>
          <Text tone="muted">
            {MODES[file.mode].label} mode · {detail}
          </Text>
        </Stack>
        {children}
      </Row>
      <Notes notes={file.notes} />
    </Stack>
  );
}
