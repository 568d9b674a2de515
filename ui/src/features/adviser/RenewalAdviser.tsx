import { ErrorBanner, toast } from '@/components';
import { call, useAction, useCommand } from '@/ipc';
import { navigate } from '@/shell';
import { AdviserPanel } from './AdviserPanel';
import { PriceRise } from './PriceRise';

/** The adviser on a customer's open renewal. Taking a way makes a new quote of it. */
export function RenewalAdviser({ customer, list }: { customer: number; list: number }) {
  const advice = useCommand('advise_renewal', { customer, list });
  const quote = useAction('quote_renewal_way', {
    onSuccess: ({ id, number }) => {
      navigate('quotes', { quote: id });
      toast(`${number} is made.`, {
        undo: async () => {
          navigate('customers', { customer });
          await call('remove_quote', { id });
        },
      });
    },
  });
  if (advice.error || !advice.data) return <ErrorBanner error={advice.error} />;
  return (
    <AdviserPanel
      advice={advice.data}
      rise={<PriceRise />}
      action="Quote"
      busy={quote.isPending}
      onTake={(way) => quote.mutate({ list, way })}
    />
  );
}
