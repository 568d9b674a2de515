import { CloudDownload, FolderOpen, Plus, SearchX, TicketPercent } from 'lucide-react';
import { useState } from 'react';
import {
  Badge,
  Button,
  CountryPicker,
  EmptyState,
  Field,
  Loaded,
  MasterDetail,
  MasterList,
  matches,
  Page,
  Screen,
  SearchInput,
  SegmentedControl,
  Spacer,
  toast,
} from '@/components';
import { UnreadableRecords } from '@/features/backup/UnreadableRecords';
import { call, environment, pickFile, useCommand, useWork, type ListedPromotion } from '@/ipc';
import { formatCount } from '@/locale';
import { ListPicker, navigate, openDialog, useCountry, useList, type ScreenProps } from '@/shell';
import { PromotionDetail } from './PromotionDetail';
import { Timeline } from './Timeline';
import { describeMarket, describeOutcome, describeTiming, keyOf, PHASES } from './wording';

const VIEWS = [
  { value: 'terms', label: 'Terms' },
  { value: 'timeline', label: 'Timeline' },
];

async function openSavedReply() {
  const path = await pickFile('Import promotions', [{ name: 'JSON files', extensions: ['json'] }]);
  if (path) toast(`Opened ${formatCount(await call('import_promotions', { path }), 'promotion')}.`);
}

export function PromotionsScreen({ params }: ScreenProps<'promotions'>) {
  const { list, query: lists } = useList();
  const [country, setCountry] = useCountry();
  const promotions = useCommand(
    'listed_promotions',
    lists.isPending ? null : { demo: list?.demo ?? false },
  );
  const [search, setSearch] = useState('');
  const [view, setView] = useState('terms');
  const [chosen, setChosen] = useState<string | number>();
  const open = useWork(openSavedReply);
  const any = Boolean(promotions.data?.length);
  const { today } = environment();
  const market = { country, currency: list?.currency };

  const add = (
    <Button
      variant={any ? 'secondary' : 'primary'}
      icon={Plus}
      onClick={() =>
        openDialog('promotion', { onSaved: (code) => navigate('promotions', { code }) })
      }
    >
      Add a promotion
    </Button>
  );
  const bringIn = (
    <>
      <Button icon={CloudDownload} onClick={() => openDialog('fetch', { promotionsOnly: true })}>
        Fetch…
      </Button>
      <Button
        icon={FolderOpen}
        title="A JSON file from Adobe or AppXite"
        onClick={() => open.mutate(undefined)}
      >
        Import…
      </Button>
    </>
  );
  const toolbar = (
    <>
      <SearchInput label="Search promotions" width={256} value={search} onChange={setSearch} />
      <Field inline label="Buyer’s country">
        <CountryPicker none="Not chosen" width={200} value={country} onChange={setCountry} />
      </Field>
      <Spacer />
      <SegmentedControl label="View" value={view} onChange={setView} options={VIEWS} />
    </>
  );

  function content(all: ListedPromotion[]) {
    if (all.length === 0) {
      return (
        <EmptyState
          icon={TicketPercent}
          title="No promotions yet"
          actions={
            <>
              {add}
              {bringIn}
            </>
          }
        >
          Paste one from an e-mail, fetch them from Adobe or AppXite, or import a JSON file from
          either.
        </EmptyState>
      );
    }
    const shown = all.filter(({ terms, phase }) =>
      matches(
        [
          terms.code,
          terms.name,
          terms.description,
          describeMarket(terms),
          PHASES[phase].label,
        ].join(' '),
        search,
      ),
    );
    const selected =
      shown.find((it) => keyOf(it) === chosen) ??
      shown.find(({ terms }) => terms.code.toUpperCase() === params.code?.toUpperCase()) ??
      shown[0];
    if (!selected) {
      return (
        <EmptyState
          icon={SearchX}
          title="No promotion matches"
          actions={<Button onClick={() => setSearch('')}>Clear the search</Button>}
        >
          Adobe lists no closed codes. If you were given one, type it on the Prices screen to look
          it up, or add it here.
        </EmptyState>
      );
    }
    if (view === 'timeline') {
      const show = (promotion: ListedPromotion) => {
        setChosen(keyOf(promotion));
        setView('terms');
      };
      return (
        <Page>
          <Timeline promotions={shown} market={market} onOpen={show} />
        </Page>
      );
    }
    const items = shown.map((it) => ({
      id: keyOf(it),
      title: it.terms.code,
      aside: <Badge tone={PHASES[it.phase].tone}>{PHASES[it.phase].label}</Badge>,
      subtitle: [describeOutcome(it.terms, market), describeTiming(it, today), it.terms.country]
        .filter(Boolean)
        .join(' · '),
    }));
    return (
      <MasterDetail
        master={
          <MasterList
            label="Promotions"
            items={items}
            selected={keyOf(selected)}
            onSelect={setChosen}
          />
        }
      >
        <PromotionDetail promotion={selected} list={list} />
      </MasterDetail>
    );
  }

  return (
    <Screen
      flush
      title="Promotions"
      context={list && <ListPicker />}
      actions={
        any && (
          <>
            {bringIn}
            {add}
          </>
        )
      }
      toolbar={any && toolbar}
    >
      <UnreadableRecords kind="promotion" />
      <Loaded query={promotions}>{content}</Loaded>
    </Screen>
  );
}
