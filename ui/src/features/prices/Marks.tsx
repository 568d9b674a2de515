import { Badge, type Tone } from '@/components';
import type { Mark, MarkKind } from '@/ipc';
import { wordedText } from '@/locale';
import styles from './cells.module.css';

/** The marks that decide who can buy an offer stand out as badges. */
const BADGES: Partial<Record<MarkKind, Tone>> = {
  segment: 'neutral',
  'volume-code': 'neutral',
  withdrawn: 'danger',
};

const words = ({ text, parts }: Mark) => wordedText(text, parts);

/** A name and its marks on one line. */
export function described(name: string, marks: Mark[]): string {
  return [name, ...marks.map(words)].filter(Boolean).join(' · ');
}

/** Some suppliers put the language after a semicolon, where a narrow column would cut it off. */
export function splitName(product: string): { name: string; rest: string } {
  const [, name = product, rest = ''] = /^([^;]+;)\s(.+)$/.exec(product) ?? [];
  return { name, rest };
}

/** What tells an offer from others of its name. */
export function Marks({ marks }: { marks: Mark[] }) {
  return marks.map((mark, place) =>
    BADGES[mark.kind] ? (
      <Badge key={place} tone={BADGES[mark.kind]}>
        {mark.text}
      </Badge>
    ) : (
      <span key={place} className={styles.mark} data-kind={mark.kind} title={words(mark)}>
        {words(mark)}
      </span>
    ),
  );
}
