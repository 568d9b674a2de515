import { Checkbox, Columns, DateInput, Field, IntegerInput, Select, Stack } from '@/components';
import type { Commitment } from '@/ipc';
import { COMMITMENT_STATUSES, REQUEST_STATUSES, statusName } from '@/locale';
import type { FormProps } from './form';

/** The three-year commitment, and those that have been asked for. */
export function CommitmentFields({ customer, set }: FormProps) {
  const { commitment, commitment_request, recommitment_request } = customer;
  return (
    <Stack gap={4}>
      <OneCommitment
        label="Has a three-year commitment"
        hint="Prices stay as they were on its first day."
        statuses={COMMITMENT_STATUSES}
        value={commitment}
        onChange={(commitment) => set({ commitment })}
      />
      <OneCommitment
        label={commitment ? 'Has asked to raise it' : 'Has asked for one'}
        hint="Once accepted, it holds from the order that reaches its minimum."
        statuses={REQUEST_STATUSES}
        value={commitment_request}
        onChange={(commitment_request) => set({ commitment_request })}
      />
      {(commitment ?? recommitment_request) && (
        <OneCommitment
          label="Has asked to recommit"
          hint="Once accepted, it takes over when the present one ends."
          statuses={REQUEST_STATUSES}
          value={recommitment_request}
          onChange={(recommitment_request) => set({ recommitment_request })}
        />
      )}
    </Stack>
  );
}

interface OneProps {
  label: string;
  hint: string;
  /** A new one starts with the first. */
  statuses: { value: string; label: string }[];
  value: Commitment | null;
  onChange: (value: Commitment | null) => void;
}

function OneCommitment({ label, hint, statuses, value, onChange }: OneProps) {
  const status = statuses[0]?.value ?? '';
  const blank = { status, start: null, end: null, licences: null, consumables: null };
  const change = (changes: Partial<Commitment>) => onChange({ ...blank, ...value, ...changes });
  return (
    <Stack gap={2} role="group" aria-label={label}>
      <Checkbox
        label={label}
        hint={hint}
        checked={value !== null}
        onChange={(has) => onChange(has ? blank : null)}
      />
      {value && (
        <Columns count={5}>
          <Field label="Status">
            <Select
              options={statuses}
              placeholder={statusName(value.status)}
              value={value.status}
              onChange={(status) => change({ status })}
            />
          </Field>
          <Field label="First day">
            <DateInput value={value.start} onChange={(start) => change({ start })} />
          </Field>
          <Field label="Last day">
            <DateInput
              placeholder="Worked out"
              value={value.end}
              onChange={(end) => change({ end })}
            />
          </Field>
          <Field label="Least licences">
            <IntegerInput value={value.licences} onChange={(licences) => change({ licences })} />
          </Field>
          <Field label="Least transactions">
            <IntegerInput
              value={value.consumables}
              onChange={(consumables) => change({ consumables })}
            />
          </Field>
        </Columns>
      )}
    </Stack>
  );
}
