import { ArrowLeftRight, CloudDownload, FolderOpen, GitCompareArrows } from 'lucide-react';
import { useState } from 'react';
import { Button, EmptyState, IconButton, Loaded, Row, Screen, Text } from '@/components';
import { useCommand, type ListPair, type ListSummary } from '@/ipc';
import { formatMonth } from '@/locale';
import { ListPicker, NoList, openDialog, useList, type ScreenProps } from '@/shell';
import { Comparison } from './Comparison';
import { ExportButton } from './ExportButton';
import styles from './Changes.module.css';

export function ChangesScreen({ params }: ScreenProps<'changes'>) {
  const { list, lists, query } = useList();
  if (list) return <ChosenLists key={list.id} inUse={list} lists={lists} offer={params.offer} />;
  return (
    <Screen title="Changes">
      <Loaded query={query}>
        {() => <NoList>Open two months’ lists to see what was added, removed and repriced.</NoList>}
      </Loaded>
    </Screen>
  );
}

interface ChosenListsProps {
  inUse: ListSummary;
  lists: ListSummary[];
  offer?: string;
}

function ChosenLists({ inUse, lists, offer }: ChosenListsProps) {
  const usual = useCommand('usual_pair', { list: inUse.id });
  const [chosen, setChosen] = useState<Partial<ListPair>>({});
  const stored = (id?: number) => lists.find((list) => list.id === id)?.id;
  const old = stored(chosen.old) ?? stored(usual.data?.old);
  const latest = stored(chosen.new) ?? stored(usual.data?.new) ?? inUse.id;
  const pair = old === undefined || old === latest ? null : { old, new: latest };
  const summary = useCommand('change_summary', pair && { pair });

  return (
    <Screen
      flush
      title="Changes"
      context={
        <Row className={styles.lists}>
          <Text tone="muted">From</Text>
          <ListPicker
            label="Old list"
            value={old}
            onChange={(id) => setChosen({ old: id, new: latest })}
          />
          <Text tone="muted">to</Text>
          <ListPicker
            label="New list"
            value={latest}
            onChange={(id) => setChosen({ old, new: id })}
          />
          <IconButton
            icon={ArrowLeftRight}
            label="Swap the lists"
            disabled={!pair}
            onClick={() => setChosen({ old: latest, new: old })}
          />
        </Row>
      }
      actions={pair && summary.isSuccess && <ExportButton pair={pair} lists={lists} />}
    >
      {pair ? (
        <Loaded query={summary} label="Comparing the lists…">
          {(data) => (
            <Comparison key={`${pair.old}-${pair.new}`} pair={pair} summary={data} offer={offer} />
          )}
        </Loaded>
      ) : (
        <Loaded query={usual}>{() => <NoPair list={inUse} others={lists.length > 1} />}</Loaded>
      )}
    </Screen>
  );
}

function monthBefore(month: string): string {
  const first = new Date(`${month}-01`);
  first.setUTCMonth(first.getUTCMonth() - 1);
  return first.toISOString().slice(0, 7);
}

function NoPair({ list, others }: { list: ListSummary; others: boolean }) {
  const month = list.source === 'fetch' && list.month && monthBefore(list.month);
  return (
    <EmptyState
      icon={GitCompareArrows}
      title={others ? 'Choose two different lists' : 'One more list is needed'}
      actions={
        <>
          {month && (
            <Button
              variant="primary"
              icon={CloudDownload}
              onClick={() => openDialog('fetch', { like: { list, month } })}
            >
              Fetch {formatMonth(month)}
            </Button>
          )}
          <Button
            variant={month ? 'secondary' : 'primary'}
            icon={FolderOpen}
            onClick={() => openDialog('import-list')}
          >
            Open a price list
          </Button>
        </>
      }
    >
      {others ? 'Choose an old and a new list above, or open' : 'Open'} another month’s list in the
      same currency to see what was added, removed and repriced.
    </EmptyState>
  );
}
