import { Banner, Button } from '@/components';
import type { ListSummary } from '@/ipc';
import { formatMonth } from '@/locale';

interface PastMonthProps {
  /** The month of the quote's list, if it has passed. */
  month: string | null;
  inUse: ListSummary | undefined;
  onReprice: () => void;
}

/** Adobe's prices change by the month, so an older list can eat the margin unseen. */
export function PastMonth({ month, inUse, onReprice }: PastMonthProps) {
  if (!month) return null;
  const newer = inUse?.month && inUse.month > month;
  return (
    <Banner
      tone="warning"
      title={`These are the prices of ${formatMonth(month)}.`}
      action={
        newer && (
          <Button size="sm" onClick={onReprice}>
            Reprice from {formatMonth(inUse.month)}
          </Button>
        )
      }
    >
      Your cost may have changed since.{!newer && ' Open or fetch this month’s list, then reprice.'}
    </Banner>
  );
}
