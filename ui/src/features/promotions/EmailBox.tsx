import { useState } from 'react';
import { errorMessage, Field, TextArea } from '@/components';
import { useAction, type EmailTerms } from '@/ipc';

const words = new Intl.ListFormat('en');

function describe(terms: EmailTerms | undefined): string {
  if (!terms) return 'Pricedesk fills in what it can read. Or type the terms below.';
  const found = [
    terms.code && 'the code',
    (terms.percent ?? terms.amount_off) && 'the discount',
    terms.start && 'the first day',
    terms.end && 'the last day',
    terms.products.length > 0 && 'the products',
  ].filter((name) => typeof name === 'string');
  if (found.length === 0) return 'No terms could be read from this text. Type them below.';
  const next =
    terms.products.length > 0
      ? 'Check them against the e-mail.'
      : 'No product was recognised: if the code is not for every product, limit it below.';
  return `Found ${words.format(found)}. ${next}`;
}

interface EmailBoxProps {
  /** The list whose product names are looked for. */
  list: number | null;
  onRead: (terms: EmailTerms) => void;
}

export function EmailBox({ list, onRead }: EmailBoxProps) {
  const [text, setText] = useState('');
  const read = useAction('read_promotion_email', { quiet: true, refreshes: [] });
  return (
    <Field
      label="Paste the e-mail"
      hint={describe(text ? read.data : undefined)}
      error={read.error && errorMessage(read.error)}
    >
      <TextArea
        rows={2}
        value={text}
        onChange={(next) => {
          setText(next);
          // Given here, the callback runs for the latest text alone.
          read.mutate({ text: next, list }, { onSuccess: onRead });
        }}
      />
    </Field>
  );
}
