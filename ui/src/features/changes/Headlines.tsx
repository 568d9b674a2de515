import { Stat, Stats } from '@/components';
import type { ChangeSummary, Impact } from '@/ipc';
import { BLANK, formatCount, formatNumber, formatPercent } from '@/locale';

export function Headlines({ summary, impacts }: { summary: ChangeSummary; impacts?: Impact[] }) {
  const { tally, unchanged } = summary;
  const quotes = impacts?.filter(({ quote }) => quote !== null).length ?? 0;
  return (
    <Stats>
      <Stat
        label="Repriced"
        value={formatNumber(tally.repriced)}
        hint={`${formatNumber(tally.dearer)} dearer, ${formatNumber(tally.cheaper)} cheaper`}
      />
      <Stat
        label="Average change"
        value={formatPercent(tally.average, { signed: true })}
        hint="Of the repriced offers"
      />
      <Stat
        label="Unchanged"
        value={formatNumber(unchanged)}
        hint={`${formatNumber(tally.added)} added, ${formatNumber(tally.removed)} removed`}
      />
      <Stat
        label="Affected"
        value={impacts ? formatNumber(impacts.length) : BLANK}
        hint={
          impacts &&
          `${formatCount(quotes, 'quote')}, ${formatCount(impacts.length - quotes, 'renewal')}`
        }
      />
    </Stats>
  );
}
