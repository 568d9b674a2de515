import { Checkbox, Columns, CountryPicker, Field, TextInput } from '@/components';
import { AddressFields } from '@/features/customers/ContactFields';
import { addressLines } from '@/features/customers/wording';
import type { Addressee } from '@/ipc';
import type { Editor } from './useEditor';

/** Whom the quote goes to: the customer, or on request somebody else. */
export function AddresseeFields({ editor: { draft, view, set, type } }: { editor: Editor }) {
  const own = draft.addressee;
  const usual = view.quote.addressee;
  const inALine = [usual.name, usual.contact, ...addressLines(usual.address), usual.email];
  const changed = (changes: Partial<Addressee>) => ({ addressee: own && { ...own, ...changes } });
  return (
    <>
      <Checkbox
        label="An address of its own"
        hint={!own && inALine.filter(Boolean).join(', ')}
        checked={own !== null}
        onChange={(wanted) => set({ addressee: wanted ? usual : null })}
      />
      {own && (
        <>
          <Columns count={3}>
            <Field label="Addressed to">
              <TextInput
                placeholder={view.customer_name}
                value={own.name}
                onChange={(name) => type(changed({ name }))}
              />
            </Field>
            <Field label="Country of the address">
              <CountryPicker
                none="Not given"
                value={own.country}
                onChange={(country) => set(changed({ country }))}
              />
            </Field>
          </Columns>
          <AddressFields value={own} onChange={(changes) => type(changed(changes))} />
        </>
      )}
    </>
  );
}
