import { BadgeCheck, Trophy } from 'lucide-react';
import { Badge } from '@/components';
import type { QuoteView } from '@/ipc';
import { formatDate } from '@/locale';

/** Whether a quote is open, expired or won, and whether Adobe has seen its figures. */
export function QuoteStatus({ state, won, checked }: Pick<QuoteView, 'state' | 'won' | 'checked'>) {
  return (
    <>
      {won ? (
        <Badge tone="success" icon={Trophy} title={`Won on ${formatDate(won)}`}>
          Won
        </Badge>
      ) : (
        <Badge>{state === 'expired' ? 'Expired' : 'Open'}</Badge>
      )}
      {checked && (
        <Badge tone="accent" icon={BadgeCheck} title={`Checked on ${formatDate(checked)}`}>
          Checked with Adobe
        </Badge>
      )}
    </>
  );
}
