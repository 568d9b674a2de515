import { useState } from 'react';
import { DecimalInput, Field, Select } from '@/components';
import { environment, usePreference, type ListSummary, type RenewalFilter } from '@/ipc';
import { formatMonth } from '@/locale';
import { bySupplier, useList, type ScreenProps } from '@/shell';

const SPANS = [30, 60, 90];
const DAY = 86_400_000;

/** A number of days ahead, or a month as `2027-02`. */
type Period = number | string;

/** The first day of the month that is so many after `month`. */
function firstDay(month: string, later: number): Date {
  const day = new Date(`${month}-01T00:00:00Z`);
  day.setUTCMonth(day.getUTCMonth() + later);
  return day;
}

/** The filter of the renewals. It starts from what the screen was opened with. */
export function useRenewalFilter(params: ScreenProps<'customers'>['params']) {
  const [usualDays, setUsualDays] = usePreference('renewals-within', 90);
  const [usualBelow, setUsualBelow] = usePreference<string | null>('renewals-below', null);
  const [period, setPeriod] = useState<Period>(params.month ?? usualDays);
  // A month that is opened to be quoted must show all its renewals.
  const [below, setBelow] = useState(params.month ? null : usualBelow);
  const [owner, setOwner] = useState(params.owner ?? null);
  const [supplier, setSupplier] = useState<number | null>(null);
  const isMonth = typeof period === 'string';
  const filter: RenewalFilter = {
    ...(isMonth ? { month: period } : { within_days: period }),
    owner,
    supplier,
    margin_below: below,
  };
  const daysUntil = (day: Date) => (day.getTime() - Date.parse(environment().today)) / DAY;
  return {
    filter,
    period,
    /** How far ahead the period ends. */
    days: isMonth ? Math.max(0, daysUntil(firstDay(period, 1))) : period,
    words: isMonth ? `in ${formatMonth(period)}` : `within ${period} days`,
    setOwner,
    setSupplier,
    setPeriod(next: Period) {
      setPeriod(next);
      if (typeof next === 'number') setUsualDays(next);
    },
    setBelow(next: string | null) {
      setBelow(next);
      setUsualBelow(next);
    },
  };
}

interface Props {
  choices: ReturnType<typeof useRenewalFilter>;
  list: ListSummary;
  owners: readonly string[];
}

export function RenewalFilters({ choices, list, owners }: Props) {
  const { owner = null, supplier = null, margin_below = null } = choices.filter;
  const suppliers = bySupplier(useList().lists).filter(({ demo }) => demo === list.demo);
  // From last month, whose renewals may still be overdue.
  const months = Array.from({ length: 14 }, (_, place) =>
    firstDay(environment().today.slice(0, 7), place - 1)
      .toISOString()
      .slice(0, 7),
  );
  const listed = owners.find((it) => it.toLowerCase() === owner?.toLowerCase());
  return (
    <>
      <Select<Period>
        aria-label="Due"
        width={144}
        options={[
          ...SPANS.map((value) => ({ value, label: `Within ${value} days` })),
          ...months.map((value) => ({ value, label: formatMonth(value) })),
        ]}
        value={choices.period}
        onChange={choices.setPeriod}
      />
      {(owners.length > 0 || owner !== null) && (
        <Select
          aria-label="Owner"
          width={116}
          placeholder={owner ?? undefined}
          options={[
            { value: null, label: 'Any owner' },
            ...owners.map((value) => ({ value, label: value })),
            { value: '', label: 'No owner' },
          ]}
          value={listed ?? owner}
          onChange={choices.setOwner}
        />
      )}
      {(suppliers.length > 1 || supplier !== null) && (
        <Select
          aria-label="Supplier"
          width={130}
          options={[
            { value: null, label: 'Any supplier' },
            ...suppliers.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          value={supplier}
          onChange={choices.setSupplier}
        />
      )}
      <Field inline label="Margin below">
        <DecimalInput
          live
          placeholder="Any"
          suffix="%"
          width={72}
          value={margin_below}
          onChange={choices.setBelow}
        />
      </Field>
    </>
  );
}
