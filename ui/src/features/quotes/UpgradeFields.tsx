import { ArrowRight } from 'lucide-react';
import { useState } from 'react';
import { Combobox, Field, matches, Select, type Option } from '@/components';
import { subscriptionName } from '@/features/customers/wording';
import { useCommand, type DraftLine, type QuoteView } from '@/ipc';
import { formatCount, productOf } from '@/locale';
import { linesOf, upgradeOf } from './drafts';
import { addLines } from './quoteRecord';
import { onLine, type Editor } from './useEditor';
import { useUpgradePaths } from './useUpgradePaths';
import styles from './QuoteEditor.module.css';

/** Which seats move to which product. An upgrade has one line, which the first choice here makes. */
export function UpgradeFields({ editor }: { editor: Editor }) {
  const { id, draft, view } = editor;
  const [line] = draft.lines;
  const from = line?.upgrade_from ?? null;
  const paths = useUpgradePaths(view, from);
  const priced = view.quote.lines.filter(({ number }) => number === line?.number);
  const { subscriptions } = view.choices;
  const held = subscriptions.find(
    ({ offer_id, deployment }) =>
      productOf(offer_id) === from && (deployment?.id ?? null) === line?.deployment,
  );

  function change(changes: Partial<DraftLine>) {
    if (line) editor.set(onLine(line.number, changes));
    else
      addLines(
        id,
        linesOf(['']).map((blank) => ({ ...blank, ...changes })),
      );
  }

  const creditedName = priced.find(({ credit }) => credit)?.product ?? from ?? undefined;
  return (
    <div className={styles.upgrade}>
      <Field label="From" hint="The rest of its term is credited.">
        {subscriptions.length > 0 ? (
          <Select
            placeholder={creditedName}
            options={subscriptions.map((value) => ({
              value,
              label: `${subscriptionName(value)}, ${formatCount(value.quantity, 'seat')}`,
            }))}
            value={held}
            onChange={(chosen) => chosen && change(upgradeOf(chosen))}
          />
        ) : (
          <ProductChoice
            quote={view}
            value={from}
            name={creditedName}
            onChange={(upgrade_from) => change({ upgrade_from })}
          />
        )}
      </Field>
      <ArrowRight />
      <Field label="To" hint={paths.hint}>
        <ProductChoice
          quote={view}
          suggested={paths.options}
          value={line?.product || null}
          name={line?.product ? (priced[0]?.product ?? line.product) : undefined}
          onChange={(product) => change({ product, unit_price: null, unit_cost: null })}
        />
      </Field>
    </div>
  );
}

interface ChoiceProps {
  quote: QuoteView;
  /** Offered before anything is typed, and first afterwards. */
  suggested?: Option<string>[];
  value: string | null;
  name: string | undefined;
  onChange: (product: string) => void;
}

function ProductChoice({ quote, suggested = [], value, name, onChange }: ChoiceProps) {
  const [text, setText] = useState('');
  const search = { list: quote.list, customer: quote.draft.customer, text };
  const query = useCommand('search_products', text.trim() ? search : null, { keepPrevious: true });
  const first = suggested.filter(({ label }) => matches(label, text));
  const found = ((text.trim() && query.data) || [])
    .filter(({ product }) => first.every((option) => option.value !== product))
    .map((match) => ({
      value: match.product,
      label: match.description,
      description: match.offer_id,
    }));
  return (
    <Combobox
      searchLabel="Find a product"
      listWidth={420}
      shown={name}
      options={[...first, ...found]}
      value={value ?? undefined}
      onSearch={setText}
      onChange={onChange}
    />
  );
}
