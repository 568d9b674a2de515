import { Banner, Button } from '@/components';
import type { ListSummary } from '@/ipc';
import { formatMonth } from '@/locale';

interface PastMonthProps {
  /** The month of the quote's list, if it has passed. */
  month: string | null;
  /** The same supplier's list for today. */
  newer: ListSummary | undefined;
  onReprice: () => void;
}

/** Adobe's prices change by the month, so an older list can eat the margin unseen. */
export function PastMonth({ month, newer, onReprice }: PastMonthProps) {
  if (!month) return null;
  return (
    <Banner
      tone="warning"
      title={`These are the prices of ${formatMonth(month)}.`}
      action={
        newer?.month && (
          <Button size="sm" onClick={onReprice}>
            Reprice from {formatMonth(newer.month)}
          </Button>
        )
      }
    >
      Your cost may have changed since.
      {!newer && ' Open or fetch this supplier’s list for this month, then reprice.'}
    </Banner>
  );
}
