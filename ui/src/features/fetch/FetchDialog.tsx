import { Dialog, ErrorBanner } from '@/components';
import { environment, useCommand } from '@/ipc';
import { useCountry, type DialogProps } from '@/shell';
import { firstChoices, unfiltered } from './choices';
import { FetchForm } from './FetchForm';

export function FetchDialog({ params, onClose }: DialogProps<'fetch'>) {
  const [country] = useCountry();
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
  // Without a fetch to repeat there is nothing to go on, so the dialog asks.
  const repeats = [last.data.prices, last.data.promotions].some(
    (it) => it?.connection === choices.connection,
  );
  return (
    <FetchForm
      params={{ ...params, now: params.now && repeats }}
      initial={params.now ? unfiltered(choices) : choices}
      connections={connections.data}
      regions={regions.data}
      onClose={onClose}
    />
  );
}
