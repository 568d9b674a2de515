import { errorMessage, Field, TextInput, useTypedText } from '@/components';
import { useAction, useCommand } from '@/ipc';

/** What the user's new quote numbers begin with. It saves itself when it is left. */
export function PrefixField() {
  const stored = useCommand('quote_prefix', {});
  const save = useAction('set_quote_prefix', { quiet: true, refreshes: ['quote_prefix'] });
  const { text, type, handlers } = useTypedText((prefix) => void save.mutate({ prefix }));
  const unsaved = save.isPending || save.isError ? save.variables.prefix : undefined;
  const error = save.error ?? stored.error;
  return (
    <Field
      label="Your prefix"
      hint={`Your new quotes are numbered like ${stored.data ?? 'Q'}-0042. Quotes that have a number keep it.`}
      error={error && errorMessage(error)}
    >
      <TextInput
        {...handlers}
        width={120}
        value={text ?? unsaved ?? stored.data ?? ''}
        onChange={type}
      />
    </Field>
  );
}
