import clsx from 'clsx';
import { useId, type ComponentProps, type ReactNode } from 'react';
import type { Tone } from './Status';
import styles from './Layout.module.css';

interface FlexProps extends ComponentProps<'div'> {
  /** In steps of 4 px. */
  gap?: number;
  align?: 'start' | 'center' | 'end' | 'baseline' | 'stretch';
  /** Takes the room that is left. */
  grow?: boolean;
}

function Flex({ gap = 2, align, grow, className, style, ...rest }: FlexProps) {
  return (
    <div
      {...rest}
      className={clsx(className, grow && styles.grow)}
      style={{ gap: gap * 4, alignItems: align, ...style }}
    />
  );
}

/** Children one below the other. */
export function Stack({ className, ...rest }: FlexProps) {
  return <Flex gap={3} {...rest} className={clsx(styles.stack, className)} />;
}

/** Children side by side. */
export function Row({ wrap, className, ...rest }: FlexProps & { wrap?: boolean }) {
  return <Flex {...rest} className={clsx(styles.row, wrap && styles.wrap, className)} />;
}

/** Pushes what follows to the end of a row. */
export function Spacer() {
  return <span className={styles.grow} />;
}

/** Equal columns, for fields or cards. */
export function Columns({ count = 2, children }: { count?: number; children: ReactNode }) {
  return (
    <div
      className={styles.columns}
      style={{ gridTemplateColumns: `repeat(${count}, minmax(0, 1fr))` }}
    >
      {children}
    </div>
  );
}

interface TextProps extends ComponentProps<'span'> {
  tone?: Tone | 'muted';
  small?: boolean;
  strong?: boolean;
  /** Stays on one line. */
  unbroken?: boolean;
}

export function Text({ tone, small, strong, unbroken, className, ...rest }: TextProps) {
  return (
    <span
      {...rest}
      className={clsx(
        tone && styles[tone],
        small && styles.small,
        strong && styles.strong,
        unbroken && styles.unbroken,
        className,
      )}
    />
  );
}

interface SectionProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A heading over its content. */
export function Section({ title, description, actions, children }: SectionProps) {
  const id = useId();
  return (
    <section aria-labelledby={id} className={styles.section}>
      <div className={styles.heading}>
        <div className={styles.grow}>
          <h2 id={id}>{title}</h2>
          {description && <p>{description}</p>}
        </div>
        {actions}
      </div>
      {children}
    </section>
  );
}

/** A bordered box. */
export function Card({ className, ...rest }: ComponentProps<'div'>) {
  return <div {...rest} className={clsx(styles.card, className)} />;
}

interface StatProps {
  label: string;
  value: ReactNode;
  hint?: ReactNode;
  tone?: Tone;
}

/** A headline figure, inside `Stats`. */
export function Stat({ label, value, hint, tone }: StatProps) {
  return (
    <div className={styles.stat}>
      <dt>{label}</dt>
      <dd className={clsx(styles.figure, tone && styles[tone])}>{value}</dd>
      {hint && <dd className={clsx(styles.muted, styles.small)}>{hint}</dd>}
    </div>
  );
}

export function Stats({ children }: { children: ReactNode }) {
  return <dl className={styles.stats}>{children}</dl>;
}

/** Names and their values. A pair without a value is left out. */
export function Facts({ items }: { items: readonly (readonly [string, ReactNode])[] }) {
  return (
    <dl className={styles.facts}>
      {items
        .filter(([, value]) => value != null && value !== false && value !== '')
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
