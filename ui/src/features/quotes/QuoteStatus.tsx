import { BadgeCheck, Trophy } from 'lucide-react';
import { Badge } from '@/components';
import { formatDate } from '@/locale';

/** Whether a quote is open or won, and whether Adobe has seen its figures. */
export function QuoteStatus({ won, checked }: { won: string | null; checked: string | null }) {
  return (
    <>
      {won ? (
        <Badge tone="success" icon={Trophy} title={`Won on ${formatDate(won)}`}>
          Won
        </Badge>
      ) : (
        <Badge>Open</Badge>
      )}
      {checked && (
        <Badge tone="accent" icon={BadgeCheck} title={`Checked on ${formatDate(checked)}`}>
          Checked with Adobe
        </Badge>
      )}
    </>
  );
}
