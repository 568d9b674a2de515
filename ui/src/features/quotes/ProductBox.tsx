import { useState } from 'react';
import { toastError, type TextInputProps } from '@/components';
import { call, useCommand, type QuoteView } from '@/ipc';
import { formatMoney, worded } from '@/locale';
import { Typeahead } from './Typeahead';

interface Props extends Omit<TextInputProps, 'value' | 'onChange'> {
  quote: QuoteView;
  initial?: string;
  onChoose: (product: string) => void;
}

/** Finds a product of the quote's price list by its name or offer id. */
export function ProductBox({ quote, initial = '', onChoose, ...input }: Props) {
  const [text, setText] = useState(initial);
  const search = { list: quote.list, customer: quote.draft.customer, text };
  const query = useCommand('search_products', text.trim() ? search : null, { keepPrevious: true });
  const found = (text.trim() && query.data) || [];

  function choose(product: string) {
    setText('');
    onChoose(product);
  }

  /** A quick typist is ahead of the list, whose first product is then that of fewer letters. */
  async function chooseFirst() {
    if (!text.trim()) return;
    const [first] = query.isFetching ? await call('search_products', search) : found;
    if (first) choose(first.product);
  }

  return (
    <Typeahead
      {...input}
      markFirst
      listLabel="Products"
      value={text}
      onChange={setText}
      onEnter={() => void chooseFirst().catch(toastError)}
      nothing={
        (query.error && worded(query.error)) ??
        (query.isFetching ? undefined : 'No product in this price list has that name or offer ID.')
      }
      suggestions={found.map((match) => ({
        label: match.description,
        detail: match.offer_id,
        aside: formatMoney(match.unit_price, match.currency),
        choose: () => choose(match.product),
      }))}
    />
  );
}
