import { FileDown } from 'lucide-react';
import { useEffect, type ComponentType } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { EmptyState, ErrorState, preloadWanted, Remedies, toastError } from '@/components';
import { useFileDrop } from '@/ipc';
import { useAppearance } from './appearance';
import { features } from './features';
import { dialog, openDialog, route } from './navigation';
import { REMEDIES } from './remedies';
import { Sidebar } from './Sidebar';
import { Toasts } from './Toasts';
import styles from './App.module.css';

function CurrentScreen() {
  const { id, params, visit } = route.useValue();
  const Screen = features.map((feature) => feature.screens?.[id]).find(Boolean) as
    ComponentType<{ params: object }> | undefined;
  return (
    <ErrorBoundary
      key={visit}
      fallbackRender={({ error, resetErrorBoundary }) => (
        <ErrorState error={error} onRetry={resetErrorBoundary} />
      )}
    >
      {Screen && <Screen params={params} />}
    </ErrorBoundary>
  );
}

function CurrentDialog() {
  const open = dialog.useValue();
  if (!open) return null;
  const Dialog = features.map((feature) => feature.dialogs?.[open.id]).find(Boolean) as
    ComponentType<{ params: object; onClose: () => void }> | undefined;
  // A dialog may have opened the next one before it closes itself.
  const close = () => dialog.get() === open && dialog.set(null);
  return (
    <ErrorBoundary key={open.visit} fallback={null} onError={toastError}>
      {Dialog && <Dialog params={open.params} onClose={close} />}
    </ErrorBoundary>
  );
}

function DropTarget() {
  const hovering = useFileDrop(([path]) =>
    openDialog(/\.desk$/i.test(path ?? '') ? 'share-import' : 'import-list', { path }),
  );
  if (!hovering) return null;
  return (
    <div className={styles.drop}>
      <EmptyState icon={FileDown} title="Drop to open">
        A price list, a saved promotions reply or a colleague’s file.
      </EmptyState>
    </div>
  );
}

export function App() {
  useAppearance();
  // Once the first screen is painted.
  useEffect(() => void requestAnimationFrame(() => setTimeout(preloadWanted, 1)), []);
  return (
    <div className={styles.app}>
      <Sidebar />
      {/* The toasts stay outside `main`, so that a dialog hides all of that from screen readers. */}
      <div className={styles.column}>
        <main tabIndex={-1} className={styles.main}>
          <DropTarget />
          <Remedies value={REMEDIES}>
            <CurrentScreen />
          </Remedies>
        </main>
        <Toasts />
      </div>
      <CurrentDialog />
    </div>
  );
}
