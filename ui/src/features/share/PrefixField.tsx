import { useState } from 'react';
import { errorMessage, Field, TextInput, useCommit } from '@/components';
import { useAction, useCommand } from '@/ipc';

/** What the user's new quote numbers begin with. It saves itself when it is left. */
export function PrefixField() {
  const stored = useCommand('quote_prefix', {});
  const [typed, setTyped] = useState<string>();
  const save = useAction('set_quote_prefix', {
    quiet: true,
    refreshes: ['quote_prefix'],
    onSuccess: (_, { prefix }) => setTyped((now) => (now === prefix ? undefined : now)),
  });
  function commit() {
    if (typed !== undefined) save.mutate({ prefix: typed });
    return true;
  }
  useCommit(commit);

  const error = save.error ?? stored.error;
  return (
    <Field
      label="Your prefix"
      hint={`Your new quotes are numbered like ${stored.data ?? 'Q'}-0042. Quotes that have a number keep it.`}
      error={error && errorMessage(error)}
    >
      <TextInput
        width={120}
        value={typed ?? stored.data ?? ''}
        onChange={setTyped}
        onBlur={commit}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          commit();
        }}
      />
    </Field>
  );
}
