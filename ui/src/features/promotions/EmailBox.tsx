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
    (terms.products.length > 0 || terms.every_product) && 'the products',
  ].filter((name) => typeof name === 'string');
  if (found.length === 0) return 'No terms could be read from this text. Type them below.';
  return `Found ${words.format(found)}. Check each against the words below it.`;
}

interface EmailBoxProps {
  /** The list whose product names are looked for. */
  list: number | null;
  /** What the text says. Nothing, while there is none or it cannot be read. */
  terms: EmailTerms | undefined;
  onRead: (terms: EmailTerms | undefined) => void;
}

export function EmailBox({ list, terms, onRead }: EmailBoxProps) {
  const [text, setText] = useState('');
  const read = useAction('read_promotion_email', { quiet: true, refreshes: [] });
  return (
    <Field
      label="Paste the e-mail"
      hint={describe(terms)}
      error={read.error && errorMessage(read.error)}
    >
      <TextArea
        rows={3}
        value={text}
        onChange={(next) => {
          setText(next);
          // Given here, the callback runs for the latest text alone.
          read.mutate(
            { text: next, list },
            { onSettled: (terms) => onRead(next.trim() ? terms : undefined) },
          );
        }}
      />
    </Field>
  );
}
