import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { Button, ErrorState, LoadingState, Screen } from '@/components';
import { RepriceDialog } from '@/features/batch/RepriceDialog';
import { ReviewScreen } from '@/features/batch/ReviewScreen';
import { call, useWork, type QuoteView } from '@/ipc';
import { navigate, NoList, useCountry, useList, type ScreenProps } from '@/shell';
import { AddToQuoteDialog } from './AddToQuoteDialog';
import { EMPTY_DRAFT, linesOf, upgradeOf } from './drafts';
import { QuoteEditor } from './QuoteEditor';
import { QuoteList } from './QuoteList';
import { addLines, quoteRecord } from './quoteRecord';

type Props = ScreenProps<'quotes'>;

/** The list of quotes, or the one that the parameters ask for. */
export function QuotesScreen({ params }: Props) {
  const { list, query } = useList();
  const [toReprice, setToReprice] = useState(params.reprice);
  if (params.review && params.quote === undefined) return <ReviewScreen />;
  if (params.quote === undefined && !params.create) {
    return (
      <>
        <QuoteList />
        {params.addOffers && <AddToQuoteDialog params={params} />}
        {toReprice && (
          <RepriceDialog
            quotes={toReprice}
            list={params.list}
            onClose={() => setToReprice(undefined)}
          />
        )}
      </>
    );
  }
  if (params.create && !list) {
    return (
      <Screen title="Quotes">
        {query.isPending ? (
          <LoadingState />
        ) : (
          <NoList>A quote takes its prices from a price list.</NoList>
        )}
      </Screen>
    );
  }
  return <OpenedQuote params={params} list={list?.id} />;
}

/** Reads or makes the quote, once. */
function OpenedQuote({ params, list }: Props & { list?: number }) {
  const [country] = useCountry();
  const { quote: id, customer = null, addOffers = [], code, upgrade } = params;
  const open = useWork(
    async (): Promise<QuoteView> => {
      if (id === undefined) {
        if (list === undefined) throw new Error('Open a price list first.');
        const kind = upgrade ? 'upgrade' : 'order';
        const lines = upgrade
          ? linesOf(['']).map((line) => ({ ...line, ...upgradeOf(upgrade) }))
          : linesOf(addOffers, code);
        const made = await call('create_quote', {
          list,
          draft: {
            ...EMPTY_DRAFT,
            kind,
            customer,
            country: customer === null ? country : null,
            lines,
          },
        });
        return quoteRecord(made.id).show(made);
      }
      const view = await quoteRecord(id).load();
      addLines(id, linesOf(addOffers, code));
      return view;
    },
    { quiet: true, refreshes: id === undefined ? undefined : [] },
  );

  const started = useRef(false);
  const start = useEffectEvent(() => open.mutate(undefined));
  useEffect(() => {
    if (!started.current) start();
    started.current = true;
  }, []);

  if (open.data) return <QuoteEditor opened={open.data} review={params.review} />;
  return (
    <Screen
      title="Quotes"
      actions={open.error && <Button onClick={() => navigate('quotes')}>All quotes</Button>}
    >
      {open.error ? (
        <ErrorState
          title="The quote could not be opened"
          error={open.error}
          onRetry={() => open.mutate(undefined)}
        />
      ) : (
        <LoadingState />
      )}
    </Screen>
  );
}
