import { CountryPicker, DateInput, Field, Select, TextInput } from '@/components';
import { useCommand } from '@/ipc';
import { LICENCE_LEVELS, SEGMENTS } from '@/locale';
import type { FormProps } from './form';
import { OptionalSelect } from './OptionalSelect';
import styles from './Customers.module.css';

/** Who the customer is, and where they stand. */
export function AccountFields({ customer, set }: FormProps) {
  const suppliers = useCommand('suppliers_to_choose', { customer: customer.id }).data ?? [];
  return (
    <div className={styles.account}>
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
      <Field label="Adobe ID">
        <TextInput
          placeholder="For checks with Adobe"
          value={customer.adobe_id ?? ''}
          onChange={(adobe_id) => set({ adobe_id })}
        />
      </Field>
      {(suppliers.length > 1 || customer.supplier !== null) && (
        <Field label="Usual supplier">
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
    </div>
  );
}
