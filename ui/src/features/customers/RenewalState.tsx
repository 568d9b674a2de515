import { CalendarCheck, CircleX, Undo2 } from 'lucide-react';
import { Badge, toast, toastError, type MenuItem, type Tone } from '@/components';
import {
  call,
  change,
  underWay,
  type RenewalKey,
  type Renewal,
  type RenewalOutcome,
  type RenewalState,
} from '@/ipc';
import { formatMoney } from '@/locale';

const STATES: Record<Exclude<RenewalState, 'due'>, [string, Tone]> = {
  quoted: ['Quoted', 'accent'],
  overdue: ['Overdue', 'warning'],
  won: ['Won', 'success'],
  lost: ['Lost', 'neutral'],
};

/** Most renewals are simply due. Only the others are marked, so that they stand out. */
export function StateBadge({ state }: { state: RenewalState }) {
  if (state === 'due') return null;
  const [label, tone] = STATES[state];
  return <Badge tone={tone}>{label}</Badge>;
}

/** What the customer paid for the term that ends; empty where nothing was sold for it. */
export const lastYear = ({ last_year }: Renewal) =>
  last_year.map(({ amount, currency }) => formatMoney(amount, currency)).join(' + ');

/** Reopens a renewal that was marked with `outcome`. */
export function reopenRenewal(renewal: RenewalKey, name: string, outcome: RenewalOutcome): void {
  async function reopen() {
    await change('reopen_renewal', { renewal });
    toast(`The renewal of ${name} is open again.`, {
      undo: () => call('settle_renewal', { renewal, outcome }),
    });
  }
  underWay(reopen()).catch(toastError);
}

/** Marks a renewal that has no won quote, and says so with an Undo. */
export function settleRenewal(renewal: RenewalKey, name: string, outcome: RenewalOutcome): void {
  async function settle() {
    await change('settle_renewal', { renewal, outcome });
    toast(`The renewal of ${name} is marked as ${outcome}.`, {
      undo: () => call('reopen_renewal', { renewal }),
    });
  }
  underWay(settle()).catch(toastError);
}

/** The ways to settle a renewal without a quote, or to reopen it. */
export function settleItems({
  customer,
  anniversary,
  name,
  state,
}: RenewalKey & Pick<Renewal, 'name' | 'state'>): MenuItem[] {
  const renewal = { customer, anniversary };
  const settle = (outcome: RenewalOutcome) => () => settleRenewal(renewal, name, outcome);
  const lose = {
    label: 'Mark the renewal as lost',
    description: 'The subscriptions end at the anniversary',
    icon: CircleX,
    onSelect: settle('lost'),
  };
  const confirm = {
    label: 'It renewed as it was',
    description: 'The seats stay, and no sale is recorded',
    icon: CalendarCheck,
    onSelect: settle('renewed'),
  };
  const reopen = {
    label: 'Reopen the renewal',
    icon: Undo2,
    onSelect: () => reopenRenewal(renewal, name, 'lost'),
  };
  return { due: [lose], quoted: [lose], overdue: [confirm, lose], won: [], lost: [reopen] }[state];
}
