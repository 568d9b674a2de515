import { FileText, PanelRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Dialog, EmptyState, ErrorBanner, IconButton, LoadingState, Text } from '@/components';
import { usePreference, type QuotePages, type QuoteView } from '@/ipc';
import { formatCount } from '@/locale';
import { usePages } from './usePages';
import styles from './PagePreview.module.css';

/** From this width on, the pages show until the user hides them. */
const ROOMY = '(min-width: 1400px)';

const useShown = () => usePreference('quote-preview', matchMedia(ROOMY).matches);

export function PreviewToggle() {
  const [shown, setShown] = useShown();
  return (
    <IconButton
      icon={PanelRight}
      label={shown ? 'Hide the preview' : 'Show the preview'}
      className={shown ? styles.pressed : undefined}
      onClick={() => setShown(!shown)}
    />
  );
}

/** The editor, and beside it the pages of the customer's copy. */
export function WithPreview({ view, children }: { view: QuoteView; children: ReactNode }) {
  const [shown] = useShown();
  return (
    <div className={styles.split} data-shown={shown}>
      {children}
      {shown && <PagePreview view={view} />}
    </div>
  );
}

function PagePreview({ view }: { view: QuoteView }) {
  const { pages, error, isCurrent } = usePages(view);
  return (
    <aside
      aria-label="Preview"
      aria-busy={!isCurrent && !view.export_refusal}
      className={styles.pane}
    >
      {view.export_refusal ? (
        <EmptyState icon={FileText} title="No pages yet">
          They show here once the quote can be exported.
        </EmptyState>
      ) : error ? (
        <ErrorBanner error={error} />
      ) : pages ? (
        <Pages {...pages} />
      ) : (
        <LoadingState label="Setting the pages…" />
      )}
    </aside>
  );
}

function Pages({ pages, count }: QuotePages) {
  const [enlarged, setEnlarged] = useState<number | null>(null);
  const name = (place: number) => `Page ${place + 1} of ${count}`;
  return (
    <>
      {pages.map((url, place) => (
        <button
          key={place}
          type="button"
          title="Enlarge"
          className={styles.page}
          onClick={() => setEnlarged(place)}
        >
          <img src={url} alt={name(place)} decoding="async" />
        </button>
      ))}
      {count > pages.length && (
        <Text small tone="muted">
          The PDF has {formatCount(count - pages.length, 'more page')}.
        </Text>
      )}
      {enlarged !== null && enlarged < pages.length && (
        <Dialog light size="lg" title={name(enlarged)} onClose={() => setEnlarged(null)}>
          <img
            tabIndex={0}
            className={styles.enlarged}
            src={pages[enlarged]}
            alt={name(enlarged)}
          />
        </Dialog>
      )}
    </>
  );
}
