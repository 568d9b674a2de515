import { Stat, Stats } from '@/components';
import type { ChangeSummary, ImpactPage } from '@/ipc';
import { BLANK, formatCount, formatNumber, formatPercent } from '@/locale';

export function Headlines({ summary, impacts }: { summary: ChangeSummary; impacts?: ImpactPage }) {
  const { tally, unchanged } = summary;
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
        value={impacts ? formatNumber(impacts.total) : BLANK}
        hint={
          impacts &&
          `${formatCount(impacts.quotes, 'quote')}, ${formatCount(impacts.total - impacts.quotes, 'renewal')}`
        }
      />
    </Stats>
  );
}
