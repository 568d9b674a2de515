import { UserCheck } from 'lucide-react';
import { Field, toastError, useTypedText } from '@/components';
import { call, underWay, type CustomerSummary } from '@/ipc';
import { formatDate } from '@/locale';
import {
  customerSearch,
  namesakeId,
  plainName as plain,
  useCustomer,
  useCustomerSearch,
} from '@/shell';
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
  const linked = draft.customer !== null;
  const stored = useCustomer(draft.customer);
  const name = linked ? (stored?.name ?? view.customer_name) : draft.customer_name;

  /** For a typist who is quicker than the search. */
  function linkLater(
    text: string,
    choose: (found: CustomerSummary[]) => CustomerSummary | undefined,
  ) {
    const linking = call('customer_page', customerSearch(view.demo, text)).then(({ rows }) => {
      const found = choose(rows);
      if (found)
        set((now) => (now.customer === null && now.customer_name === text ? linkTo(found) : {}));
    });
    underWay(linking).catch(toastError);
  }
  const typed = useTypedText((committed): undefined => {
    if (linked && plain(committed) === plain(name)) return;
    const isKnown = isComplete && committed === search;
    const found = isKnown ? soleNamesake(customers, committed) : undefined;
    set(found ? linkTo(found) : { customer: null, customer_name: committed });
    if (!isKnown) linkLater(committed, (all) => soleNamesake(all, committed));
  });
  const text = typed.text ?? name;
  const searching = !linked || plain(text) !== plain(name);
  const search = searching ? text : '';
  const { found: customers, isComplete } = useCustomerSearch(view.demo, search);

  const suggestions = customers.slice(0, MOST_SUGGESTED).map((other) => ({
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
  const sharing = searching ? namesakes(customers, text).length : 0;
  const markFirst = searching && text.trim() !== '' && sharing < 2;

  function takeFirst(listed: boolean) {
    if (!markFirst) return;
    if (!isComplete)
      linkLater(text, (all) => (namesakes(all, text).length < 2 ? all[0] : undefined));
    else if (listed) suggestions[0]?.choose();
  }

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
        onEnter={takeFirst}
        onChange={typed.type}
      />
    </Field>
  );
}
