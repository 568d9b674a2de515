import { useEffect, useState } from 'react';
import { call, useCommand, type QuotePages, type QuoteView } from '@/ipc';
import { useLocaleChoice } from '@/shell/appearance';

/** How long the quote has to rest before its pages are made again, in milliseconds. */
const PAUSE = 300;

/** One typesetting at a time, however fast the edits come. */
let typesetting: Promise<unknown> = Promise.resolve();

interface Outcome {
  of: QuoteView;
  pages?: QuotePages;
  error?: unknown;
}

/** Each option has an editor of its own, and all have the same pages. These show until the next are made. */
let latest: Outcome | undefined;

const hasOptionOf = (view: QuoteView, other: QuoteView) =>
  view.options.some(({ id }) => id === other.id);

/** The pages of a saved quote. They are no query, since every save would then wait for them. */
export function usePages(view: QuoteView) {
  const [locale] = useLocaleChoice();
  const company = useCommand('company', {}).data;
  const logo = useCommand('logo', {}).data;
  const [outcome, setOutcome] = useState(
    latest?.pages && hasOptionOf(view, latest.of) ? latest : undefined,
  );

  useEffect(() => {
    if (view.export_refusal) return;
    let wanted = true;
    async function typeset() {
      if (!wanted) return;
      const made = await call('quote_pages', { id: view.id, locale }).then(
        (pages) => ({ pages }),
        (error: unknown) => ({ error }),
      );
      if (!wanted) return;
      latest = { of: view, ...made };
      setOutcome(latest);
    }
    const timer = setTimeout(() => (typesetting = typesetting.then(typeset)), PAUSE);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [view, locale, company, logo]);

  return { pages: outcome?.pages, error: outcome?.error, isCurrent: outcome?.of === view };
}
