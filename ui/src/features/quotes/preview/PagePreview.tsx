import { FileText, PanelRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  Dialog,
  EmptyState,
  ErrorBanner,
  IconButton,
  LoadingState,
  Text,
  useNarrow,
} from '@/components';
import { usePreference, type QuotePages, type QuoteView } from '@/ipc';
import { formatCount, wordedText } from '@/locale';
import { usePages } from './usePages';
import styles from './PagePreview.module.css';

/** From this width on, the pages show until the user hides them. */
const ROOMY = '(min-width: 1400px)';

const useShown = () => usePreference('quote-preview', matchMedia(ROOMY).matches);

/** Shows or hides the pages. A narrow window has no room for them beside the lines, so there they get a dialog. */
export function PreviewToggle({ view }: { view: QuoteView }) {
  const [wanted, setWanted] = useShown();
  const narrow = useNarrow();
  const [open, setOpen] = useState(false);
  const shown = wanted && !narrow;
  return (
    <>
      <IconButton
        icon={narrow ? FileText : PanelRight}
        label={shown ? 'Hide the preview' : 'Show the preview'}
        className={shown ? styles.pressed : undefined}
        onClick={() => (narrow ? setOpen(true) : setWanted(!wanted))}
      />
      {open && (
        <Dialog light size="lg" title={`Preview of ${view.number}`} onClose={() => setOpen(false)}>
          <PagePreview view={view} large />
        </Dialog>
      )}
    </>
  );
}

/** The editor, and beside it the pages of the customer's copy. */
export function WithPreview({ view, children }: { view: QuoteView; children: ReactNode }) {
  const [wanted] = useShown();
  const shown = !useNarrow() && wanted;
  return (
    <div className={styles.split} data-shown={shown}>
      {children}
      {shown && <PagePreview view={view} />}
    </div>
  );
}

function PagePreview({ view, large }: { view: QuoteView; large?: boolean }) {
  const { pages, error, isCurrent } = usePages(view);
  return (
    <aside
      aria-label="Preview"
      aria-busy={!isCurrent && !view.export_refusal}
      className={large ? styles.sheets : styles.pane}
    >
      {view.export_refusal ? (
        <EmptyState icon={FileText} title="No pages yet">
          They show here once the quote can be exported.
          {view.options.length > 1 &&
            ` ${wordedText(view.export_refusal, view.export_refusal_parts)}`}
        </EmptyState>
      ) : error ? (
        <ErrorBanner error={error} />
      ) : pages ? (
        <Pages {...pages} large={large} />
      ) : (
        <LoadingState label="Preparing the preview…" />
      )}
    </aside>
  );
}

function Pages({ pages, count, large }: QuotePages & { large?: boolean }) {
  const [enlarged, setEnlarged] = useState<number | null>(null);
  const name = (place: number) => `Page ${place + 1} of ${count}`;
  return (
    <>
      {pages.map((url, place) =>
        large ? (
          <img key={place} tabIndex={0} className={styles.enlarged} src={url} alt={name(place)} />
        ) : (
          <button
            key={place}
            type="button"
            title="Enlarge"
            className={styles.page}
            onClick={() => setEnlarged(place)}
          >
            <img src={url} alt={name(place)} decoding="async" />
          </button>
        ),
      )}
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
