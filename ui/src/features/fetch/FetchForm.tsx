import { CloudDownload, Plus } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import {
  Banner,
  Button,
  Checkbox,
  Columns,
  Dialog,
  ErrorBanner,
  Field,
  Notes,
  Progress,
  Select,
  Spacer,
  Stack,
  toast,
} from '@/components';
import { call, type Connection, type Result } from '@/ipc';
import { formatCount, SEGMENTS, worded } from '@/locale';
import { navigate, openDialog, type DialogProps } from '@/shell';
import type { Choices } from './choices';
import { PriceFields } from './PriceFields';
import { PromotionFields } from './PromotionFields';
import { useFetch, type Fetched, type Parts } from './useFetch';
import styles from './Fetch.module.css';

function describe({ prices, promotions }: Fetched): string {
  const counts = [
    prices && formatCount(prices.list.offer_count, 'offer'),
    promotions && formatCount(promotions.promotions.length, 'promotion'),
  ].filter(Boolean);
  const sentences = [
    counts.length > 0 && `Fetched ${counts.join(' and ')}.`,
    prices?.earlier && `This replaces “${prices.earlier.name}”.`,
    prices?.superseded && 'A later month is stored, so the list in use stays.',
  ];
  return sentences.filter(Boolean).join(' ');
}

const notesOf = ({ prices, promotions }: Fetched) => [
  ...(prices?.notes ?? []),
  ...(promotions?.notes ?? []),
];

/** With the filters open, the top of the form may have scrolled out of view. */
const reveal = (element: HTMLElement | null) => element?.scrollIntoView({ block: 'nearest' });

interface FetchFormProps extends DialogProps<'fetch'> {
  initial: Choices;
  initialParts: Parts;
  connections: Connection[];
  regions: Result<'regions'>;
}

export function FetchForm(props: FetchFormProps) {
  const { params, initial, initialParts, connections, regions, onClose } = props;
  const [choices, setChoices] = useState(initial);
  const [wanted, setWanted] = useState(initialParts);
  const connection = connections.find(({ name }) => name === choices.connection);
  const hasPrices = connection?.service.kind === 'adobe';
  const parts = { ...wanted, prices: wanted.prices && hasPrices };

  function leave(fetched: Fetched) {
    onClose();
    if (params.show) navigate(fetched.prices ? 'prices' : 'promotions');
  }

  const { start, running, fetched, error } = useFetch(params.like !== undefined, (all) => {
    if (notesOf(all).some(({ severity }) => severity === 'warning')) return;
    const change = all.prices?.earlier && all.prices.change;
    const undo = change ? () => call('undo_list_change', { change }) : undefined;
    const remarks = notesOf(all).map(worded);
    toast([describe(all), ...remarks].join(' '), { undo });
    leave(all);
  });
  const outcome = describe(fetched);

  const startAtOnce = useEffectEvent(() => params.now && start(choices, parts));
  useEffect(() => void startAtOnce(), []);

  const footer = running ? (
    <div className={styles.progress}>
      <Progress
        label={running.label}
        progress={running.job.progress}
        onCancel={running.job.cancel}
      />
    </div>
  ) : (
    <>
      <Button variant="ghost" icon={Plus} onClick={() => openDialog('connection')}>
        Add a connection
      </Button>
      <Spacer />
      <Button onClick={() => (outcome ? leave(fetched) : onClose())}>
        {outcome ? 'Done' : 'Cancel'}
      </Button>
      <Button
        autoFocus
        type="submit"
        variant="primary"
        icon={CloudDownload}
        disabled={!parts.prices && !parts.promotions}
      >
        Fetch
      </Button>
    </>
  );

  return (
    <Dialog
      size="lg"
      title="Fetch prices and promotions"
      description="They are stored on this computer, and work offline from then on."
      footer={footer}
      onClose={onClose}
      onSubmit={() => running ?? start(choices, parts)}
    >
      {!running && (outcome || error) && (
        <Stack ref={reveal}>
          {outcome && <Banner tone="success">{outcome}</Banner>}
          <Notes notes={notesOf(fetched)} />
          <ErrorBanner
            error={error}
            action={
              (error?.code === 'secrets-needed' || error?.code === 'credentials-refused') && (
                <Button
                  size="sm"
                  onClick={() => openDialog('connection', { name: choices.connection })}
                >
                  {error.code === 'secrets-needed' ? 'Type the secret' : 'Edit the connection'}
                </Button>
              )
            }
          />
        </Stack>
      )}
      <fieldset disabled={running !== undefined} className={styles.fields}>
        <Columns>
          <Field
            label="Connection"
            hint={connection?.demo && 'Made-up data. Its promotions apply to demo lists only.'}
          >
            <Select
              value={choices.connection}
              onChange={(name) => setChoices({ ...choices, connection: name })}
              options={connections.map(({ name, demo }) => ({
                value: name,
                label: demo ? 'Simulated Adobe (demo)' : name,
              }))}
            />
          </Field>
          <Field label="Segment">
            <Select
              value={choices.segment}
              options={SEGMENTS}
              onChange={(segment) => setChoices({ ...choices, segment })}
            />
          </Field>
        </Columns>
        <Columns>
          <div role="group" aria-label="Price list" className={styles.part}>
            <Checkbox
              label={<strong>Price list</strong>}
              hint={
                hasPrices
                  ? undefined
                  : 'AppXite has promotions only. Open your distributor’s price list as a file.'
              }
              checked={parts.prices}
              disabled={!hasPrices}
              onChange={(prices) => setWanted({ ...wanted, prices })}
            />
            {parts.prices && (
              <PriceFields
                value={choices.prices}
                regions={regions}
                onChange={(prices) => setChoices({ ...choices, prices })}
              />
            )}
          </div>
          <div role="group" aria-label="Promotions" className={styles.part}>
            <Checkbox
              label={<strong>Promotions</strong>}
              checked={parts.promotions}
              onChange={(promotions) => setWanted({ ...wanted, promotions })}
            />
            {parts.promotions && (
              <PromotionFields
                value={choices.promotions}
                onChange={(promotions) => setChoices({ ...choices, promotions })}
              />
            )}
          </div>
        </Columns>
      </fieldset>
    </Dialog>
  );
}
