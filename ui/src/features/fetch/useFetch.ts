import { useEffect, useEffectEvent, useState } from 'react';
import { refresh, useJob, type Result } from '@/ipc';
import { selectList, useCountry } from '@/shell';
import type { Choices } from './choices';

export interface Parts {
  prices: boolean;
  promotions: boolean;
}

/** What has been stored so far. The list stays stored even if the promotions then fail. */
export interface Fetched {
  prices?: Result<'fetch_price_list'>;
  promotions?: Result<'fetch_promotions'>;
}

/** The choices are remembered even when the fetch fails. */
const onError = () => refresh(['last_fetch']);

/** Fetches a price list and then its promotions. Closing the dialog cancels whichever runs. */
export function useFetch(keepsList: boolean, onDone: (fetched: Fetched) => void) {
  const [country, setCountry] = useCountry();
  const [fetched, setFetched] = useState<Fetched>({});
  const prices = useJob('fetch_price_list', { quiet: true });
  const promotions = useJob('fetch_promotions', { quiet: true });

  function start(choices: Choices, parts: Parts) {
    const { connection, segment } = choices;
    const finish = (all: Fetched) => {
      setFetched(all);
      onDone(all);
    };
    const fetchPromotions = (before: Fetched) => {
      if (!parts.promotions) return finish(before);
      setFetched(before);
      const { filters } = choices.promotions;
      // A comma typed last leaves an empty id behind.
      const tidied = { ...filters, offer_ids: filters.offer_ids.filter(Boolean) };
      const request = { ...choices.promotions, filters: tidied, connection, segment };
      promotions.start(
        { request },
        {
          onError,
          onSuccess: (result) => {
            // A fetched promotion applies to buyers in its own country alone.
            if (country === null) setCountry(request.country);
            finish({ ...before, promotions: result });
          },
        },
      );
    };

    setFetched({});
    prices.reset();
    promotions.reset();
    if (!parts.prices) return fetchPromotions({});
    prices.start(
      { request: { ...choices.prices, connection, segment } },
      {
        onError,
        onSuccess: (result) => {
          // A 3YC list only backs quotes, and a past month only comparisons.
          const onlyBacks = result.list.list_type === '3YC' || result.superseded;
          if (!keepsList && !onlyBacks) selectList(result.list.id);
          fetchPromotions({ prices: result });
        },
      },
    );
  }

  const cancel = useEffectEvent(() => [prices, promotions].forEach((job) => job.cancel()));
  useEffect(() => () => cancel(), []);

  const running = [
    { label: 'Fetching the price list', job: prices },
    { label: 'Fetching promotions', job: promotions },
  ].find(({ job }) => job.isPending);
  return { start, running, fetched, error: prices.error ?? promotions.error };
}
