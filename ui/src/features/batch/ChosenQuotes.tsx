import { ListChecks, RefreshCw } from 'lucide-react';
import { useState } from 'react';
import { Button, SelectionBar, Text, type Selection } from '@/components';
import type { QuoteSummary } from '@/ipc';
import { formatNumber } from '@/locale';
import { navigate } from '@/shell';
import { openReview, useLastReview } from './batches';
import { RepriceDialog } from './RepriceDialog';

/** Whether the customer's answer is still to come. */
export const isUndecided = ({ state }: Pick<QuoteSummary, 'state'>) =>
  ['open', 'sent', 'expired'].includes(state);

/** What can be done with the ticked quotes of the list. */
export function ChosenQuotes({
  selection,
}: {
  selection: Selection<QuoteSummary, { quote: number }>;
}) {
  const quotes = selection.chosen.map((row) => row.quote);
  if (quotes.length === 0) return null;
  return (
    <SelectionBar>
      <Text strong>{formatNumber(quotes.length)} selected</Text>
      <Button variant="ghost" onClick={() => selection.setAll(false)}>
        Clear
      </Button>
      <RepriceButton quotes={quotes} />
      <Button icon={ListChecks} onClick={() => openReview(quotes)}>
        Review and save…
      </Button>
    </SelectionBar>
  );
}

/** `list` is one whose month to price for. */
export function RepriceButton({ quotes, list }: { quotes: number[]; list?: number }) {
  const [asked, setAsked] = useState<number[] | null>(null);
  return (
    <>
      <Button icon={RefreshCw} disabled={quotes.length === 0} onClick={() => setAsked(quotes)}>
        Reprice…
      </Button>
      {asked && <RepriceDialog quotes={asked} list={list} onClose={() => setAsked(null)} />}
    </>
  );
}

export function LastReviewButton() {
  if (useLastReview().length === 0) return null;
  return (
    <Button icon={ListChecks} onClick={() => navigate('quotes', { review: true })}>
      Last review
    </Button>
  );
}
