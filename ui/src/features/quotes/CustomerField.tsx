import { UserCheck } from 'lucide-react';
import { Field, matches, toastError, useTypedText } from '@/components';
import { call, underWay, type CustomerSummary } from '@/ipc';
import { formatDate } from '@/locale';
import { namesakeIds, plainName as plain, useCustomersFor } from '@/shell';
import { Typeahead } from './Typeahead';
import type { Editor } from './useEditor';

const MOST_SUGGESTED = 30;

/** What was typed for another buyer must not stand in for this one's own facts. */
const linkTo = ({ id }: CustomerSummary) => ({
  customer: id,
  customer_name: '',
  country: null,
  level: null,
  anniversary: null,
});

const namesakes = (all: CustomerSummary[], text: string) =>
  all.filter((it) => plain(it.name) === plain(text));

function soleNamesake(all: CustomerSummary[], text: string) {
  const found = namesakes(all, text);
  return found.length === 1 ? found[0] : undefined;
}

/** A stored customer, or just a name. It counts when the box is left: another customer reprices the quote. */
export function CustomerField({ editor: { draft, view, set } }: { editor: Editor }) {
  const customers = useCustomersFor(view);
  const linked = draft.customer !== null;
  const name = linked
    ? (customers?.find(({ id }) => id === draft.customer)?.name ?? view.customer_name)
    : draft.customer_name;

  /** For a typist who is quicker than the list of customers. */
  async function linkLater(text: string) {
    const found = soleNamesake(await call('customers_to_choose', { demo: view.demo }), text);
    if (found) set((now) => (now.customer_name === text ? linkTo(found) : {}));
  }

  const typed = useTypedText((text) => {
    if (linked && plain(text) === plain(name)) return;
    const found = soleNamesake(customers ?? [], text);
    set(found ? linkTo(found) : { customer: null, customer_name: text });
    if (!customers) underWay(linkLater(text)).catch(toastError);
    return undefined;
  });

  const text = typed.text ?? name;
  const searching = !linked || plain(text) !== plain(name);
  const isExact = (it: CustomerSummary) => Number(plain(it.name) === plain(text));
  const namesakeId = namesakeIds(customers ?? []);
  const suggestions = (customers ?? [])
    .filter((other) => !searching || matches(`${other.name} ${other.number}`, text))
    .sort((a, b) => isExact(b) - isExact(a))
    .slice(0, MOST_SUGGESTED)
    .map((other) => ({
      label: other.name,
      detail: [
        other.number,
        namesakeId(other),
        other.left && 'Has left',
        other.level && `Level ${other.level}`,
        other.anniversary ? `Anniversary ${formatDate(other.anniversary)}` : 'No order yet',
      ]
        .filter(Boolean)
        .join(' · '),
      choose() {
        typed.type(null);
        if (other.id !== draft.customer) set(linkTo(other));
      },
    }));
  const sharing = searching ? namesakes(customers ?? [], text).length : 0;
  const markFirst = searching && text.trim() !== '' && sharing < 2;

  return (
    <Field
      label="Customer"
      error={sharing > 1 ? `${sharing} customers have this name. Choose one.` : null}
      hint={searching ? 'Choose one, or just type a name.' : 'With their own history and rules.'}
    >
      <Typeahead
        {...typed.handlers}
        autoFocus={!name}
        listLabel="Customers"
        icon={searching ? undefined : UserCheck}
        value={text}
        suggestions={suggestions}
        markFirst={markFirst}
        onEnter={(listed) => listed && markFirst && suggestions[0]?.choose()}
        onChange={typed.type}
      />
    </Field>
  );
}
