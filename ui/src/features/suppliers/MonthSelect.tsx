import { Select } from '@/components';
import { environment } from '@/ipc';
import { formatMonth } from '@/locale';

const MONTHS_AHEAD = 3;
const MONTHS_OFFERED = 40;

/** The months around today, the latest first, and `own` if it is not among them. */
function months(own: string | null): string[] {
  const today = new Date(environment().today);
  const near = Array.from({ length: MONTHS_OFFERED }, (_, back) =>
    new Date(Date.UTC(today.getUTCFullYear(), today.getUTCMonth() + MONTHS_AHEAD - back))
      .toISOString()
      .slice(0, 'YYYY-MM'.length),
  );
  return [...new Set(own ? [...near, own] : near)].sort().reverse();
}

interface MonthSelectProps {
  value: string | null;
  onChange: (month: string) => void;
  width?: number;
}

/** The month that a list is for. */
export function MonthSelect({ value, ...rest }: MonthSelectProps) {
  const options = months(value).map((month) => ({ value: month, label: formatMonth(month) }));
  return <Select placeholder="Not known" value={value ?? ''} options={options} {...rest} />;
}
