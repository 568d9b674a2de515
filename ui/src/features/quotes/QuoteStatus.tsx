import { BadgeCheck, CircleX, Clock, History, Send, Trophy, type LucideIcon } from 'lucide-react';
import { Badge, type Tone } from '@/components';
import type { QuoteState, QuoteView } from '@/ipc';
import { formatDate } from '@/locale';

export const STATES: Record<QuoteState, { label: string; tone?: Tone; icon?: LucideIcon }> = {
  open: { label: 'Open' },
  sent: { label: 'Sent', tone: 'accent', icon: Send },
  won: { label: 'Won', tone: 'success', icon: Trophy },
  lost: { label: 'Lost', icon: CircleX },
  expired: { label: 'Expired', tone: 'warning', icon: Clock },
  superseded: { label: 'Superseded', icon: History },
};

type Props = Pick<QuoteView, 'state' | 'won' | 'lost' | 'sent' | 'checked'> & {
  replaced?: boolean;
};

/** Where a quote stands, and whether Adobe has seen its figures. */
export function QuoteStatus(props: Props) {
  const { state, checked } = props;
  const { label, ...look } = STATES[state];
  return (
    <>
      <Badge {...look} title={since(props)}>
        {label}
      </Badge>
      {props.replaced && (
        <Badge title="A later win for the same renewal counts in its place">Replaced</Badge>
      )}
      {checked && (
        <Badge tone="accent" icon={BadgeCheck} title={`Checked on ${formatDate(checked)}`}>
          Checked with Adobe
        </Badge>
      )}
    </>
  );
}

function since({ won, lost, sent }: Props): string | undefined {
  if (won) return `Won on ${formatDate(won)}`;
  if (lost) return `Lost on ${formatDate(lost.date)}. ${lost.reason}`.trim();
  return sent ? `Sent on ${formatDate(sent)}` : undefined;
}
