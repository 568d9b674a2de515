import { useState } from 'react';
import { DateRange, Select } from '@/components';
import { environment, type QuoteQuery, type QuoteState } from '@/ipc';
import { STATES } from '../QuoteStatus';
import { daysOf, PERIODS, type Period } from './periods';

/** A superseded revision is listed only on request: its quote is there already. */
export const EVERY_QUOTE: QuoteQuery = {
  search: '',
  states: ['open', 'sent', 'won', 'lost', 'expired'],
  owner: null,
  from: null,
  to: null,
};

const STATE_OPTIONS = [
  { value: null, label: 'Any status' },
  ...Object.entries(STATES).map(([state, { label }]) => ({ value: state as QuoteState, label })),
];

interface Props {
  query: QuoteQuery;
  owners: readonly string[];
  onChange: (changes: Partial<QuoteQuery>) => void;
}

export function ListFilters({ query, owners, onChange }: Props) {
  const [period, setPeriod] = useState<Period>('any');
  const [only, ...others] = query.states;
  return (
    <>
      <Select
        aria-label="Status"
        width={128}
        options={STATE_OPTIONS}
        value={others.length > 0 ? null : (only ?? null)}
        onChange={(state) => onChange({ states: state ? [state] : EVERY_QUOTE.states })}
      />
      {(owners.length > 0 || query.owner !== null) && (
        <Select
          aria-label="Owner"
          width={140}
          options={[
            { value: null, label: 'Any owner' },
            ...owners.map((owner) => ({ value: owner, label: owner })),
            { value: '', label: 'No owner' },
          ]}
          value={query.owner}
          onChange={(owner) => onChange({ owner })}
        />
      )}
      <Select<Period>
        aria-label="Created"
        width={128}
        options={PERIODS}
        value={period}
        onChange={(chosen) => {
          setPeriod(chosen);
          if (chosen !== 'own') onChange(daysOf(chosen, environment().today));
        }}
      />
      {period === 'own' && <DateRange from={query.from} to={query.to} onChange={onChange} />}
    </>
  );
}
