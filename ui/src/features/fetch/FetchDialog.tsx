import { Dialog, ErrorBanner } from '@/components';
import { environment, useCommand } from '@/ipc';
import { useCountry, useList, type DialogProps } from '@/shell';
import { firstChoices, likeList, unfiltered } from './choices';
import { FetchForm } from './FetchForm';

export function FetchDialog({ params, onClose }: DialogProps<'fetch'>) {
  const [country] = useCountry();
  const { list } = useList();
  const connections = useCommand('connections', {});
  const regions = useCommand('regions', {});
  const last = useCommand('last_fetch', {});
  if (!connections.data || !regions.data || !last.data) {
    const error = connections.error ?? regions.error ?? last.error;
    return (
      error && (
        <Dialog title="Fetch" onClose={onClose}>
          <ErrorBanner error={error} />
        </Dialog>
      )
    );
  }

  const choices = firstChoices({
    last: last.data,
    connections: connections.data,
    asked: params.connection,
    month: environment().today.slice(0, 7),
    country: country ?? 'US',
  });
  const form = { connections: connections.data, regions: regions.data, onClose };
  if (params.like) {
    const initial = likeList(choices, params.like);
    const now = form.connections.some(({ name }) => name === initial.connection);
    const parts = { prices: true, promotions: false };
    return (
      <FetchForm {...form} params={{ ...params, now }} initialParts={parts} initial={initial} />
    );
  }
  const isConnected = (name?: string) => form.connections.some((it) => it.name === name);
  const series = params.now && list?.source === 'fetch' && isConnected(list.source_name) && list;
  // Without a list or a fetch to repeat there is nothing to go on, so the dialog asks.
  const repeats = [last.data.prices, last.data.promotions].some(
    (it) => it?.connection === choices.connection,
  );
  const now = params.now && (!!series || repeats);
  // The demo's promotions would show nowhere without one of its lists.
  const needsList = choices.connection === 'demo' && !list?.demo;
  const parts = { prices: !params.promotionsOnly || needsList, promotions: true };
  const whole = series ? likeList(choices, { list: series, month: choices.prices.month }) : choices;
  return (
    <FetchForm
      params={{ ...params, now }}
      initialParts={parts}
      initial={params.now ? unfiltered(whole) : choices}
      {...form}
    />
  );
}
