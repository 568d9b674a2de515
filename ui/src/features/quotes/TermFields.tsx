import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { Button, Checkbox, Row, Spacer, Stack } from '@/components';
import { formatDate } from '@/locale';
import { CommitmentCard } from './CommitmentCard';
import { ThreeYears } from './ThreeYears';
import type { Editor } from './useEditor';

/** The terms that few quotes have. Each shows only where it can apply. */
export function TermFields({ editor }: { editor: Editor }) {
  const { draft, view, set } = editor;
  const { choices, quote } = view;
  const locked = !view.editable;
  const [yearsShown, showYears] = useState(false);
  const minimum = useRef<HTMLInputElement>(null);
  const hasProducts = draft.lines.some((line) => line.product !== '');
  const isFar = quote.faults.some(({ code }) => code === 'anniversary-far');
  // The tick shows at once, and not only when the store has priced it.
  const isEarly =
    draft.order_date === view.draft.order_date
      ? quote.early
      : draft.order_date === choices.early_from;

  function commit(commits: boolean) {
    flushSync(() => set({ commit: commits ? choices.least_commitment : null }));
    minimum.current?.focus();
    minimum.current?.select();
  }

  return (
    <Stack gap={2}>
      <Row wrap gap={5}>
        {(draft.kind !== 'upgrade' || draft.commit !== null) && (
          <Checkbox
            label={choices.commitment ? 'Raise the commitment' : 'Three-year commitment'}
            disabled={locked}
            checked={draft.commit !== null}
            onChange={commit}
          />
        )}
        {choices.early_from && (view.editable || quote.early) && (
          <Checkbox
            label={`Renew early, on ${formatDate(quote.early ? view.draft.order_date : choices.early_from)}`}
            disabled={locked}
            checked={isEarly}
            onChange={(early) => set({ order_date: early ? choices.early_from : null })}
          />
        )}
        {(isFar || draft.extended_term || view.draft.extended_term) && (
          <Checkbox
            label="First term longer than a year"
            disabled={locked}
            checked={draft.extended_term}
            onChange={(extended_term) => set({ extended_term })}
          />
        )}
        <Spacer />
        {hasProducts && (
          <Button
            size="sm"
            variant="link"
            aria-expanded={yearsShown}
            onClick={() => showYears(!yearsShown)}
          >
            {yearsShown ? 'Hide three years’ figures' : 'Three years’ figures'}
          </Button>
        )}
      </Row>
      {(draft.commit !== null || quote.commitment) && (
        <CommitmentCard minimum={minimum} editor={editor} />
      )}
      {yearsShown && hasProducts && <ThreeYears editor={editor} />}
    </Stack>
  );
}
