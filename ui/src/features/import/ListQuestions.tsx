import { Banner, Button, Row } from '@/components';
import type { ImportOptions, ListPreview, ListSummary } from '@/ipc';
import { formatCount, formatMonth, wordedText } from '@/locale';
import styles from './Review.module.css';

/** Something that the user must decide about a list that can be read. */
export interface ListQuestion {
  title: string;
  cause: string;
  answers: { label: string; run: () => void }[];
}

/** A stored list in a sentence. */
export function mention({ name, supplier_name, month, offer_count }: ListSummary): string {
  const facts = [supplier_name, month && formatMonth(month), formatCount(offer_count, 'offer')];
  return `“${name}” (${facts.filter(Boolean).join(', ')})`;
}

/** Whose file it is, where several suppliers' look like it. */
export function supplierQuestion(
  { possible_suppliers: names }: ListPreview,
  choose: (options: Partial<ImportOptions>) => void,
): ListQuestion | null {
  if (names.length === 0) return null;
  return {
    title: 'Whose list is this?',
    cause: 'It looks like the files of several suppliers. If it is another’s, name it on the left.',
    answers: names.map((supplier) => ({ label: supplier, run: () => choose({ supplier }) })),
  };
}

/** Whether costs that are hard to believe are right. */
export function doubtQuestion(
  { doubt }: ListPreview,
  { choices }: ImportOptions,
  choose: (options: Partial<ImportOptions>) => void,
): ListQuestion | null {
  if (!doubt) return null;
  const { price_per } = doubt;
  const cause = wordedText(doubt.cause, doubt.cause_parts);
  const accept = { label: 'They are right', run: () => choose({ accept_prices: true }) };
  if (!price_per) {
    const advice = 'Check the cost’s column and how the numbers are written.';
    return {
      title: 'Can these costs be right?',
      cause: `${cause} ${advice}`,
      answers: [accept],
    };
  }
  const reread = {
    label: price_per === 'month' ? 'Per month: multiply by 12' : 'Per year: do not multiply',
    run: () => choose({ choices: { ...choices, price_per } }),
  };
  return {
    title: `Are these prices per ${price_per}?`,
    cause,
    answers: [reread, accept],
  };
}

/** Whether the import is to take a stored list's place. */
export function replaceQuestion(
  stored: ListSummary,
  why: string,
  answers: { replace: () => void; keep: () => void },
): ListQuestion {
  return {
    title: 'Replace the stored list?',
    cause: `${mention(stored)} ${why}.`,
    answers: [
      { label: 'Replace it', run: answers.replace },
      { label: 'Keep both', run: answers.keep },
    ],
  };
}

export function QuestionBanner({ title, cause, answers }: ListQuestion) {
  return (
    <Banner tone="accent" title={title}>
      <p>{cause}</p>
      <Row wrap role="group" aria-label={title} className={styles.answers}>
        {answers.map(({ label, run }) => (
          <Button key={label} size="sm" onClick={run}>
            {label}
          </Button>
        ))}
      </Row>
    </Banner>
  );
}
