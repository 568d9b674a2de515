import { X } from 'lucide-react';
import { useState } from 'react';
import {
  Button,
  Loaded,
  Notes,
  PAGE_ROWS,
  Row,
  SearchInput,
  Select,
  Spacer,
  Tabs,
  useNarrow,
  usePageStart,
} from '@/components';
import {
  useCommand,
  useLook,
  type ChangeOrder,
  type ChangeSummary,
  type DifferenceKind,
  type ListPair,
  type OfferKey,
  type Tally,
} from '@/ipc';
import { Differences } from './Differences';
import { FamilyChart } from './FamilyChart';
import { Headlines } from './Headlines';
import { History } from './History';
import { Impacts } from './Impacts';
import { offerKey } from './offerKey';
import styles from './Changes.module.css';

const KINDS = [
  { value: 'repriced', label: 'Repriced' },
  { value: 'added', label: 'Added' },
  { value: 'removed', label: 'Removed' },
] as const;

const ORDERS: { value: ChangeOrder; label: string }[] = [
  { value: 'largest-rise', label: 'Largest rise first' },
  { value: 'largest-fall', label: 'Largest fall first' },
  { value: 'list', label: 'In the list’s order' },
];

function firstWithRows(tally: Tally): DifferenceKind {
  return KINDS.find(({ value }) => tally[value] > 0)?.value ?? 'repriced';
}

interface ComparisonProps {
  pair: ListPair;
  summary: ChangeSummary;
  /** The offer whose history shows first. */
  offer?: string;
}

export function Comparison({ pair, summary, offer }: ComparisonProps) {
  const [tab, setTab] = useState<DifferenceKind | 'impacts'>(firstWithRows(summary.tally));
  const [family, setFamily] = useState<string | null>(null);
  const [search, setSearch] = useState('');
  const [order, setOrder] = useState<ChangeOrder>('largest-rise');
  const [picked, setPicked] = useState<OfferKey | undefined>(
    offer ? offerKey({ offer_id: offer }) : undefined,
  );
  const narrow = useNarrow();
  const [start, setStart] = usePageStart([pair, tab === 'impacts']);
  const impacts = useLook('impact_page', { pair, start, count: PAGE_ROWS }, { keepPrevious: true });
  const allImpacts = impacts.data?.is_whole ? impacts.data : undefined;
  const tallyOf = (name: string | null) =>
    summary.families.find((it) => it.family === name)?.tally ?? summary.tally;

  const query = { kind: tab === 'impacts' ? 'repriced' : tab, family, search, order } as const;
  const top = useCommand(
    'change_page',
    { pair, query, start: 0, count: 1 },
    { keepPrevious: true },
  );
  const first = top.data?.rows[0];
  const selected = picked ?? (first && offerKey(first));

  function chooseFamily(name: string | null) {
    setFamily(name);
    setPicked(undefined);
    if (tab === 'impacts' || tallyOf(name)[tab] === 0) setTab(firstWithRows(tallyOf(name)));
  }

  return (
    <div className={styles.comparison}>
      <div className={styles.main}>
        <Headlines summary={summary} impacts={allImpacts} />
        <Notes
          notes={summary.notes.filter(({ code }) => code !== 'demo')}
          tone={({ severity }) => (severity === 'warning' ? 'warning' : 'neutral')}
        />
        <Tabs
          label="Kinds of change"
          value={tab}
          onChange={setTab}
          tabs={[
            ...KINDS.map((kind) => ({ ...kind, count: tallyOf(family)[kind.value] })),
            { value: 'impacts', label: 'Quotes and renewals', count: allImpacts?.total },
          ]}
        >
          {tab === 'impacts' ? (
            <Loaded query={impacts}>{(page) => <Impacts page={page} onStart={setStart} />}</Loaded>
          ) : (
            <>
              <Row>
                <SearchInput
                  label="Search changes"
                  width={240}
                  value={search}
                  onChange={setSearch}
                />
                {family !== null && (
                  <Button
                    icon={X}
                    className={styles.family}
                    aria-label={`Show all families, not only ${family}`}
                    onClick={() => chooseFamily(null)}
                  >
                    <span>{family}</span>
                  </Button>
                )}
                <Spacer />
                {tab === 'repriced' && (
                  <Select
                    aria-label="Order"
                    width={170}
                    options={ORDERS}
                    value={order}
                    onChange={setOrder}
                  />
                )}
              </Row>
              <Differences
                key={JSON.stringify({ ...query, search: null })}
                pair={pair}
                query={query}
                currency={summary.currency}
                selected={selected}
                onSelect={setPicked}
              />
            </>
          )}
        </Tabs>
      </div>
      {!(narrow && tab === 'impacts') && (
        <aside aria-label="Charts" className={styles.charts}>
          <FamilyChart summary={summary} chosen={family} onChoose={chooseFamily} />
          <History list={pair.new} offer={selected} onOffer={setPicked} />
        </aside>
      )}
    </div>
  );
}
