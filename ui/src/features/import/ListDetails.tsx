import { Field, Select, TextInput } from '@/components';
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

interface ListDetailsProps {
  name: string;
  month: string | null;
  onChange: (change: { name: string } | { month: string }) => void;
}

/** The name and the month that a list is stored under. */
export function ListDetails({ name, month, onChange }: ListDetailsProps) {
  return (
    <>
      <Field inline label="Name">
        <TextInput width={230} value={name} onChange={(name) => onChange({ name })} />
      </Field>
      <Field inline label="Month">
        <Select
          width={160}
          placeholder="Not known"
          value={month ?? ''}
          options={months(month).map((value) => ({ value, label: formatMonth(value) }))}
          onChange={(month) => onChange({ month })}
        />
      </Field>
    </>
  );
}
