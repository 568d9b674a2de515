import { FileText } from 'lucide-react';
import { Button, type ButtonProps } from '@/components';
import { useAction, type Renewal } from '@/ipc';
import { navigate } from '@/shell';

/** Opens the renewal's quote, making it first if there is none. */
export function QuoteRenewal(props: ButtonProps & { renewal: Renewal; list: number }) {
  const { renewal, list, ...button } = props;
  const { customer, name, quote } = renewal;
  const create = useAction('quote_renewal', {
    onSuccess: ({ id }) => navigate('quotes', { quote: id }),
  });
  if (renewal.state === 'lost' || (renewal.won && quote === null)) return null;
  const label = quote === null ? 'Quote the renewal' : 'Open the quote';
  // In a table the customer's name needs the room.
  const short = quote === null ? 'Quote' : 'Open';
  return (
    <Button
      {...button}
      style={{ minWidth: 74 }}
      icon={FileText}
      aria-label={`${label} of ${name}`}
      busy={create.isPending}
      onClick={() =>
        quote === null ? create.mutate({ customer, list }) : navigate('quotes', { quote })
      }
    >
      {button.size === 'sm' ? short : label}
    </Button>
  );
}
