import clsx from 'clsx';
import { CircleAlert, CircleCheck, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { toAppError } from '@/ipc';
import { worded, type Message } from '@/locale';
import { passFocusBack } from './focus';
import { RemedyButton } from './Remedy';
import styles from './Status.module.css';

export type Tone = 'neutral' | 'accent' | 'success' | 'warning' | 'danger';

/** Each tone has a shape too, so that colour is never the only signal. */
export const TONE_ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  accent: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

interface BadgeProps {
  tone?: Tone;
  icon?: LucideIcon;
  title?: string;
  children: ReactNode;
}

export function Badge({ tone = 'neutral', icon: Icon, title, children }: BadgeProps) {
  return (
    <span className={clsx(styles.badge, styles[tone])} title={title}>
      {Icon && <Icon />}
      {children}
    </span>
  );
}

/** Marks made-up data wherever it shows. */
export function DemoBadge() {
  return (
    <Badge tone="warning" title="Made-up data, not Adobe's prices">
      Demo
    </Badge>
  );
}

interface BannerProps {
  tone?: Tone;
  title?: string;
  action?: ReactNode;
  children?: ReactNode;
}

/** A message that stays for as long as it is true. */
export function Banner({ tone = 'neutral', title, action, children }: BannerProps) {
  const Icon = TONE_ICONS[tone];
  return (
    <div
      ref={passFocusBack}
      role={tone === 'danger' ? 'alert' : 'status'}
      className={clsx(styles.banner, styles[tone])}
    >
      <Icon />
      <div className={styles.message}>
        {title && <strong>{title} </strong>}
        {children}
      </div>
      {action}
    </div>
  );
}

/** The sentence of an error, for the user. */
export function errorMessage(error: unknown): string {
  return worded(toAppError(error));
}

/** An error in a form or a dialog. Nothing, while there is none. */
export function ErrorBanner({ error, action }: { error: unknown; action?: ReactNode }) {
  if (!error) return null;
  return (
    <Banner tone="danger" action={action ?? <RemedyButton code={toAppError(error).code} />}>
      {errorMessage(error)}
    </Banner>
  );
}

interface NotesProps<N> {
  notes: readonly N[];
  /** Unless given: a warning, or neutral for a note that only informs. */
  tone?: Tone | ((note: N) => Tone);
}

/** The back end's remarks on a price, a line or a file. */
export function Notes<N extends string | (Message & { severity?: string })>(props: NotesProps<N>) {
  const bySeverity = (note: N): Tone =>
    typeof note !== 'string' && note.severity === 'info' ? 'neutral' : 'warning';
  const { notes, tone = bySeverity } = props;
  if (notes.length === 0) return null;
  return (
    <ul className={styles.notes}>
      {notes.map((note, index) => {
        const own = typeof tone === 'function' ? tone(note) : tone;
        const Icon = TONE_ICONS[own];
        return (
          <li key={index} className={styles[own]}>
            <Icon />
            {typeof note === 'string' ? note : worded(note)}
          </li>
        );
      })}
    </ul>
  );
}
