import type { UseQueryResult } from '@tanstack/react-query';
import { CircleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { toAppError, type JobProgress } from '@/ipc';
import { formatNumber } from '@/locale';
import { Button, Spinner } from './Button';
import { useRemedy } from './Remedy';
import { errorMessage } from './Status';
import styles from './States.module.css';

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  /** What to do next. */
  children?: ReactNode;
  actions?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, actions }: EmptyProps) {
  return (
    <div className={styles.state}>
      <span className={styles.icon}>
        <Icon />
      </span>
      <h2>{title}</h2>
      {children && <div className={styles.text}>{children}</div>}
      {actions && <div className={styles.actions}>{actions}</div>}
    </div>
  );
}

/** Appears after a moment, so that a quick answer shows no flicker. */
export function LoadingState({ label = 'Loading…' }: { label?: string }) {
  return (
    <div role="status" className={styles.loading}>
      <Spinner />
      {label}
    </div>
  );
}

/** Keeps the place of headline figures while only the first of their rows are known. */
export function StatsToCome({ label }: { label: string }) {
  return (
    <div role="status" className={styles.toCome}>
      <Spinner />
      {label}
    </div>
  );
}

interface ErrorProps {
  error: unknown;
  title?: string;
  onRetry?: () => void;
}

export function ErrorState({ error, title = 'This could not be shown', onRetry }: ErrorProps) {
  const remedy = useRemedy(toAppError(error).code);
  return (
    <EmptyState
      icon={CircleAlert}
      title={title}
      actions={
        remedy ? (
          <Button variant="primary" onClick={() => remedy.run()}>
            {remedy.label}
          </Button>
        ) : (
          onRetry && <Button onClick={() => onRetry()}>Try again</Button>
        )
      }
    >
      <p role="alert">{errorMessage(error)}</p>
    </EmptyState>
  );
}

interface LoadedProps<T> {
  query: UseQueryResult<T>;
  label?: string;
  children: (data: T) => ReactNode;
}

/** A query's loading state, its error state, or its answer. */
export function Loaded<T>({ query, label, children }: LoadedProps<T>) {
  if (query.isError) return <ErrorState error={query.error} onRetry={query.refetch} />;
  if (query.isPending) return <LoadingState label={label} />;
  return children(query.data);
}

interface ProgressProps {
  label: string;
  progress?: JobProgress | null;
  onCancel?: () => void;
}

export function Progress({ label, progress, onCancel }: ProgressProps) {
  const percent = progress?.total
    ? Math.min(100, (100 * progress.done) / progress.total)
    : undefined;
  return (
    <div className={styles.progress}>
      <span>{label}</span>
      <span className={styles.count}>
        {progress && formatNumber(progress.done)}
        {progress?.total ? ` of ${formatNumber(progress.total)}` : ''}
      </span>
      {onCancel && (
        <Button size="sm" onClick={onCancel}>
          Cancel
        </Button>
      )}
      <div role="progressbar" aria-label={label} aria-valuenow={percent} className={styles.track}>
        <div style={{ width: `${percent ?? 30}%` }} />
      </div>
    </div>
  );
}
