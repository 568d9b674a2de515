import { Files, ListChecks } from 'lucide-react';
import { Button, Progress, SelectionBar, Text, type Selection } from '@/components';
import { useJob, type OpenRenewal, type Renewal } from '@/ipc';
import { formatCount, formatNumber } from '@/locale';
import { announce, openReview } from './batches';

/** Quotes the ticked renewals that have no quote, and opens the review of them all. */
export function QuoteRenewals({
  selection,
  list,
}: {
  selection: Selection<Renewal, OpenRenewal>;
  list: number;
}) {
  const { chosen, possible } = selection;
  const job = useJob('quote_renewals', {
    onSuccess({ batch, quotes, made, skipped }) {
      openReview(quotes, skipped);
      if (made > 0) announce(`${formatCount(made, 'renewal')} quoted.`, batch);
    },
  });
  if (job.isPending) {
    return (
      <SelectionBar>
        <Progress label="Quoting the renewals…" progress={job.progress} onCancel={job.cancel} />
      </SelectionBar>
    );
  }
  if (possible === 0) return null;
  if (chosen.length === 0) {
    return (
      <SelectionBar>
        <Text tone="muted">Select renewals to quote them at once, or to review their quotes.</Text>
        <Button onClick={() => selection.setAll(true)}>Select all {formatNumber(possible)}</Button>
      </SelectionBar>
    );
  }
  const unquoted = chosen.filter((row) => row.quote === null).length;
  const quoted = chosen.length - unquoted;
  const renewals = chosen.map(({ customer, anniversary }) => ({ customer, anniversary }));
  return (
    <SelectionBar>
      <span>
        <Text strong>{formatNumber(chosen.length)} selected</Text>
        {quoted > 0 && <Text tone="muted"> · {formatNumber(quoted)} quoted already</Text>}
      </span>
      <Button variant="ghost" onClick={() => selection.setAll(false)}>
        Clear
      </Button>
      <Button
        variant="primary"
        icon={unquoted > 0 ? Files : ListChecks}
        onClick={() => job.start({ renewals, list })}
      >
        {unquoted > 0
          ? `Quote ${formatCount(unquoted, 'renewal')}`
          : `Review ${formatCount(quoted, 'quote')}`}
      </Button>
    </SelectionBar>
  );
}
