import { Checkbox, Columns, DateInput, Field, Row, Stack, Text, TextInput } from '@/components';
import { CurrencyPicker } from '@/features/rules/CurrencyPicker';
import type { SubSegment } from '@/ipc';
import { SUB_SEGMENTS, TRANSACTION_TIERS } from '@/locale';
import type { FormProps } from './form';
import { OptionalSelect } from './OptionalSelect';

/** What few customers have: a group, an unusual term, other currencies, or levels of their own. */
export function SpecialFields({ customer, set }: FormProps) {
  const { licences, consumables, linked_membership: membership } = customer;
  return (
    <Stack gap={4}>
      <Columns>
        <Stack gap={2}>
          <Checkbox
            label="In a linked membership"
            hint="The members’ seats count together for the level."
            checked={membership !== null}
            onChange={(is) => set({ linked_membership: is ? { id: null, name: '' } : null })}
          />
          {membership && (
            <Field inline label="Name of the group">
              <TextInput
                value={membership.name}
                onChange={(name) => set({ linked_membership: { ...membership, name } })}
              />
            </Field>
          )}
        </Stack>
        <Checkbox
          label="Large government agency"
          hint="It has a price list of its own, with the levels 06 to 09."
          checked={customer.large_agency}
          onChange={(large_agency) => set({ large_agency })}
        />
        <Checkbox
          label="First term longer than a year"
          hint="Up to 3 years, or 4 in education."
          checked={customer.extended_term}
          onChange={(extended_term) => set({ extended_term })}
        />
        <Checkbox
          label="Has left"
          hint="Gone to another reseller, or closed. Nothing renews."
          checked={customer.left}
          onChange={(left) => set({ left })}
        />
      </Columns>
      <SubSegments customer={customer} set={set} />
      <Columns count={4}>
        <Field
          label="Renewal date"
          hint="After an early renewal: the day on which the rest renews."
        >
          <DateInput
            value={customer.renewal_date}
            onChange={(renewal_date) => set({ renewal_date })}
          />
        </Field>
        <Field label="Home currency" hint="For a customer with deployments abroad.">
          <CurrencyPicker
            none="The list’s"
            value={customer.home_currency}
            onChange={(home_currency) => set({ home_currency })}
          />
        </Field>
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

function SubSegments({ customer: { segment, sub_segments: chosen }, set }: FormProps) {
  if (segment !== 'EDU' && chosen.length === 0) return null;
  const toggle = (kind: SubSegment) => (is: boolean) =>
    set({ sub_segments: is ? [...chosen, kind] : chosen.filter((other) => other !== kind) });
  return (
    <Row gap={4} role="group" aria-label="Kind of education">
      <Text tone="neutral">Kind of education</Text>
      {SUB_SEGMENTS.map(({ value, label }) => (
        <Checkbox
          key={value}
          label={label}
          checked={chosen.includes(value)}
          onChange={toggle(value)}
        />
      ))}
    </Row>
  );
}
