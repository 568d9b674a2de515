import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './Button';
import styles from './Screen.module.css';

interface ScreenProps {
  title: string;
  /** An arrow before the title, to the screen that this one was opened from. */
  back?: { label: string; onClick: () => void };
  /** Beside the title: the switch between its views, the list in use, a badge, a count. */
  context?: ReactNode;
  actions?: ReactNode;
  toolbar?: ReactNode;
  /** The content runs from edge to edge and scrolls by itself. */
  flush?: boolean;
  children: ReactNode;
}

/** The frame of every screen. */
export function Screen({ title, back, context, actions, toolbar, flush, children }: ScreenProps) {
  return (
    <>
      <header className={styles.header}>
        {back && <IconButton icon={ArrowLeft} className={styles.back} {...back} />}
        <h1>{title}</h1>
        {context}
        <div className={styles.actions}>{actions}</div>
      </header>
      {toolbar && <Toolbar>{toolbar}</Toolbar>}
      {flush ? <div className={styles.flush}>{children}</div> : <Page>{children}</Page>}
    </>
  );
}

export function Toolbar({ children }: { children: ReactNode }) {
  return <div className={styles.toolbar}>{children}</div>;
}

/** Padded content that scrolls, its children one below the other. */
export function Page({ children }: { children: ReactNode }) {
  return (
    <div className={styles.page} tabIndex={0}>
      {children}
    </div>
  );
}
