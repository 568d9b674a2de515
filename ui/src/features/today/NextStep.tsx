import { Button, type ButtonProps } from '@/components';
import { settleRenewal } from '@/features/customers/RenewalState';
import { useAction, type Task } from '@/ipc';
import { formatNumber } from '@/locale';
import { navigate, openDialog } from '@/shell';

/** What the whole list is for, which a task's step has to keep to. */
export interface Scope {
  /** The list to quote a renewal from. */
  list: number | null;
  owner: string | null;
}

interface NextStepProps extends Pick<ButtonProps, 'variant' | 'aria-describedby'> {
  task: Task;
  /** How many tasks it stands for. */
  count: number;
  scope: Scope;
}

/** The button for a task's one next step. */
export function NextStep({ task, count, scope, ...button }: NextStepProps) {
  const { list, owner } = scope;
  const create = useAction('quote_renewal', {
    onSuccess: ({ id }) => navigate('quotes', { quote: id }),
  });
  const renewals = { renewals: true, owner: owner ?? undefined };
  const importList: Step = ['Open a price list', () => openDialog('import-list')];

  function step({ action } = task): Step | undefined {
    switch (action.kind) {
      case 'quote-renewal':
        if (list === null) return importList;
        return ['Quote the renewal', () => create.mutate({ customer: action.customer, list })];
      case 'quote-renewals':
        return [
          `Quote all ${formatNumber(count)}`,
          () =>
            navigate('customers', { ...renewals, month: action.month, select: action.customers }),
        ];
      case 'lose-renewal': {
        const { customer, anniversary, name } = task;
        if (customer === null || anniversary === null) return undefined;
        return ['Mark as lost', () => settleRenewal({ customer, anniversary }, name, 'lost')];
      }
      case 'show-renewals':
        return ['Open the renewals', () => navigate('customers', renewals)];
      case 'quote-seats':
        return [
          'Quote the seats',
          () => navigate('quotes', { create: true, customer: action.customer }),
        ];
      case 'open-customer':
        return ['Open the customer', () => navigate('customers', { customer: action.customer })];
      case 'open-quote':
        return ['Open the quote', () => navigate('quotes', { quote: action.quote })];
      case 'reprice':
        return [
          count > 1 ? `Reprice all ${formatNumber(count)}` : 'Reprice',
          () => navigate('quotes', { reprice: action.quotes, list: action.list }),
        ];
      case 'import-list':
        return importList;
      case 'fetch-list':
        return ['Fetch the list', () => openDialog('fetch', { connection: action.connection })];
      case 'show-each':
        return undefined;
    }
  }

  const [label, run] = step() ?? [];
  return (
    label && (
      <Button {...button} size="sm" busy={create.isPending} onClick={run}>
        {label}
      </Button>
    )
  );
}

type Step = [label: string, run: () => void];
