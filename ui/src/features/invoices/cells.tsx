import type { ReactNode } from 'react';
import { Badge, Text, TONE_ICONS, type Tone } from '@/components';
import type { InvoiceFinding, InvoiceParty } from '@/ipc';
import styles from './Invoices.module.css';

const FINDINGS: Record<InvoiceFinding, [string, Tone]> = {
  overcharge: ['Overcharge', 'danger'],
  undercharge: ['Undercharge', 'warning'],
  duplicate: ['Duplicate', 'danger'],
  'unit-price': ['Unit price', 'warning'],
  'not-ordered': ['Not ordered', 'danger'],
  unclear: ['Unclear', 'warning'],
  total: ['Total', 'warning'],
  'not-sold': ['Not sold', 'danger'],
  'not-billed': ['Not billed', 'warning'],
  'other-supplier': ['Other supplier', 'warning'],
  seats: ['Other seats', 'danger'],
  level: ['Other level', 'danger'],
  days: ['Other days', 'danger'],
  price: ['Other price', 'danger'],
};

export function FindingBadge({ finding }: { finding: InvoiceFinding }) {
  const [label, tone] = FINDINGS[finding];
  return (
    <Badge tone={tone} icon={TONE_ICONS[tone]}>
      {label}
    </Badge>
  );
}

/** A cell's main text, cut to its column, over a smaller line. */
export function TwoLines({ main, children }: { main: string; children: ReactNode }) {
  return (
    <div className={styles.twoLines}>
      <span title={main}>{main}</span>{' '}
      <Text small tone="muted">
        {children}
      </Text>
    </div>
  );
}

export function partyName({ id, name }: InvoiceParty): string {
  return name || id || 'Not named';
}
