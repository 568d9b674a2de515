import { ErrorBanner } from '@/components';
import { canAddOption, showAdded } from '@/features/quotes/options';
import { priceAfresh } from '@/features/quotes/quoteRecord';
import type { Editor } from '@/features/quotes/useEditor';
import { call, useCommand, useWork, type ChosenWay } from '@/ipc';
import { AdviserPanel } from './AdviserPanel';
import { PriceRise, RiseField } from './PriceRise';

/**
 * The adviser on an open quote. Taking a way changes the quote, as one step to undo.
 * A quote's own price rise holds in place of the remembered one.
 */
export function QuoteAdviser({ editor: { id, draft, view, set } }: { editor: Editor }) {
  const advice = useCommand('advise_quote', { id });
  const take = useWork(({ way, name }: { way: ChosenWay; name: string }) =>
    priceAfresh(id, () => call('take_way', { id, way }), {
      what: 'the cheaper way in',
      news: ({ number }) => `${number} is changed: ${name}.`,
    }),
  );
  // The option stays unnamed: a way's name is in English and may name a supplier, and the customer would read it.
  const add = useWork((way: ChosenWay) => call('add_way_as_option', { id, way, name: '' }), {
    onSuccess: showAdded,
  });
  if (advice.error || !advice.data) return <ErrorBanner error={advice.error} />;
  return (
    <AdviserPanel
      advice={advice.data}
      rise={
        draft.price_rise === null ? (
          <PriceRise />
        ) : (
          <RiseField value={draft.price_rise} onChange={(price_rise) => set({ price_rise })} />
        )
      }
      action="Use"
      busy={take.isPending || add.isPending}
      onTake={(way, name) => take.mutate({ way, name })}
      onAdd={canAddOption(view) ? (way) => add.mutate(way) : undefined}
    />
  );
}
