import { useRef, useState } from 'react';
import { toastError, type TextInputProps } from '@/components';
import { call, underWay, useCommand, type QuoteView } from '@/ipc';
import { formatMoney, worded } from '@/locale';
import { Typeahead } from './Typeahead';

interface Props extends Omit<TextInputProps, 'value' | 'onChange'> {
  quote: QuoteView;
  initial?: string;
  /** `seats` are digits that were typed after Enter, before the product was known. */
  onChoose: (product: string, seats?: string) => void;
}

/** Finds a product of the quote's price list by its name or offer id. */
export function ProductBox({ quote, initial = '', onChoose, ...input }: Props) {
  const [text, showText] = useState(initial);
  const latest = useRef(initial);
  const setText = (next: string) => showText((latest.current = next));
  const search = { list: quote.list, customer: quote.draft.customer, text };
  const query = useCommand('search_products', text.trim() ? search : null, { keepPrevious: true });
  const found = (text.trim() && query.data) || [];

  function choose(product: string, seats?: string) {
    setText('');
    onChoose(product, seats);
  }

  /** A quick typist is ahead of the list, whose first product is then that of fewer letters. */
  async function chooseFirst() {
    if (!text.trim()) return;
    const [first] = query.isFetching ? await call('search_products', search) : found;
    const ahead = latest.current.startsWith(text) ? latest.current.slice(text.length) : null;
    // Anything else in the box means that the user has thought again, or pressed Enter twice.
    if (first && ahead !== null && /^\d*$/.test(ahead)) choose(first.product, ahead || undefined);
  }

  return (
    <Typeahead
      {...input}
      markFirst
      listLabel="Products"
      value={text}
      onChange={setText}
      onEnter={() => void underWay(chooseFirst()).catch(toastError)}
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
