import {
  Checkbox,
  Columns,
  CountryPicker,
  DateInput,
  Field,
  IntegerInput,
  Select,
  Stack,
  TextInput,
} from '@/components';
import { useCommand, type Commitment } from '@/ipc';
import { LICENCE_LEVELS, SEGMENTS, TRANSACTION_TIERS } from '@/locale';
import type { FormProps } from './form';

const COMMITTED: Commitment = {
  status: 'COMMITTED',
  start: null,
  end: null,
  licences: null,
  consumables: null,
};

/** A choice that may be left open. A value that Adobe has added since shows as its code. */
function OptionalSelect(props: {
  none: string;
  options: { value: string; label: string }[];
  value: string | null;
  onChange: (value: string | null) => void;
}) {
  const { none, options, value, onChange } = props;
  return (
    <Select
      options={[{ value: null, label: none }, ...options]}
      placeholder={value ?? undefined}
      value={value}
      onChange={onChange}
    />
  );
}

/** Who the customer is, and where they stand. */
export function AccountFields({ customer, set }: FormProps) {
  const suppliers = useCommand('suppliers_to_choose', { customer: customer.id }).data ?? [];
  return (
    <Columns count={3}>
      <Field label="Name">
        <TextInput value={customer.name} onChange={(name) => set({ name })} />
      </Field>
      <Field label="Anniversary" hint="Rolls forward by itself.">
        <DateInput value={customer.anniversary} onChange={(anniversary) => set({ anniversary })} />
      </Field>
      <Field label="Level">
        <OptionalSelect
          none="None yet"
          options={LICENCE_LEVELS}
          value={customer.licences.level}
          onChange={(level) => set({ licences: { ...customer.licences, level } })}
        />
      </Field>
      <Field label="Country">
        <CountryPicker
          none="Not given"
          value={customer.country}
          onChange={(country) => set({ country })}
        />
      </Field>
      <Field label="Segment">
        <OptionalSelect
          none="Not given"
          options={SEGMENTS}
          value={customer.segment}
          onChange={(segment) => set({ segment })}
        />
      </Field>
      <Field label="Adobe ID" hint="For checks with Adobe.">
        <TextInput value={customer.adobe_id ?? ''} onChange={(adobe_id) => set({ adobe_id })} />
      </Field>
      {(suppliers.length > 1 || customer.supplier !== null) && (
        <Field label="Usual supplier" hint="Quotes and renewals take its prices.">
          <Select
            placeholder="One without a list"
            options={[
              { value: null, label: 'The list in use' },
              ...suppliers.map(({ id, name }) => ({ value: id, label: name })),
            ]}
            value={customer.supplier}
            onChange={(supplier) => set({ supplier })}
          />
        </Field>
      )}
    </Columns>
  );
}

/** What few customers have: a commitment, a tier for transactions, a high-volume code. */
export function TermsFields({ customer, set }: FormProps) {
  const { commitment, licences, consumables } = customer;
  const commit = (changes: Partial<Commitment>) =>
    set({ commitment: { ...COMMITTED, ...commitment, ...changes } });
  return (
    <Stack>
      <Checkbox
        label="Has a three-year commitment"
        hint="Prices then come from a stored 3YC list, as they were on its first day."
        checked={commitment !== null}
        onChange={(has) => set({ commitment: has ? COMMITTED : null })}
      />
      {commitment && (
        <Columns count={4}>
          <Field label="First day">
            <DateInput value={commitment.start} onChange={(start) => commit({ start })} />
          </Field>
          <Field label="Last day">
            <DateInput value={commitment.end} onChange={(end) => commit({ end })} />
          </Field>
          <Field label="Licences committed">
            <IntegerInput value={commitment.licences} onChange={(it) => commit({ licences: it })} />
          </Field>
          <Field label="Transactions committed">
            <IntegerInput
              value={commitment.consumables}
              onChange={(it) => commit({ consumables: it })}
            />
          </Field>
        </Columns>
      )}
      <Columns count={4}>
        <Field label="Transaction tier">
          <OptionalSelect
            none="None"
            options={TRANSACTION_TIERS}
            value={consumables.level}
            onChange={(level) => set({ consumables: { ...consumables, level } })}
          />
        </Field>
        <Field label="High-volume code">
          <TextInput
            value={licences.discount_code ?? ''}
            onChange={(code) =>
              set({ licences: { ...licences, discount_code: code.trim() || null } })
            }
          />
        </Field>
      </Columns>
    </Stack>
  );
}
