import { Text } from '@/components';
import type { EmailSource } from '@/ipc';
import styles from './Promotions.module.css';

const MOST_QUOTED = 6;

/** The words of the e-mail that a field was filled from, or why it was left blank. */
export function SourceWords({ source: { words, doubt } }: { source: EmailSource }) {
  if (words.length === 0 && !doubt) return 'Not in the e-mail.';
  const quoted = words.slice(0, MOST_QUOTED).map((text) => `“${text}”`);
  if (words.length > MOST_QUOTED) quoted.push('…');
  return (
    <span className={styles.source}>
      {quoted.join(', ')} {doubt && <Text tone="warning">{doubt}</Text>}
    </span>
  );
}
