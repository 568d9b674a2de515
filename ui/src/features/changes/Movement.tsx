import { Text } from '@/components';
import { formatPercent } from '@/locale';

/** A change of cost, with its sign: a rise is a warning to a reseller. */
export function Movement({ percent }: { percent: string | null }) {
  const direction = Math.sign(Number(percent));
  const tone = direction > 0 ? 'warning' : direction < 0 ? 'success' : 'muted';
  return <Text tone={tone}>{formatPercent(percent, { signed: true })}</Text>;
}
