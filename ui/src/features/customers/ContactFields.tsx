import { Columns, Field, Stack, TextArea, TextInput } from '@/components';
import type { Addressee } from '@/ipc';
import { EmailField } from './EmailField';
import type { FormProps } from './form';
import styles from './Customers.module.css';

type Postal = Pick<Addressee, 'number' | 'contact' | 'email' | 'address' | 'vat_id'>;

interface AddressProps {
  value: Postal;
  onChange: (changes: Partial<Postal>) => void;
}

/** Whom documents go to, as a customer or a single quote has it. */
export function AddressFields({ value, onChange }: AddressProps) {
  const { address } = value;
  const text = (name: Exclude<keyof Postal, 'address'>) => ({
    value: value[name],
    onChange: (typed: string) => onChange({ [name]: typed }),
  });
  const part = (name: keyof Postal['address']) => ({
    value: address[name],
    onChange: (typed: string) => onChange({ address: { ...address, [name]: typed } }),
  });
  return (
    <Columns count={3}>
      <Field label="Contact">
        <TextInput {...text('contact')} />
      </Field>
      <EmailField {...text('email')} />
      <div className={styles.halves}>
        <Field label="Customer no.">
          <TextInput {...text('number')} />
        </Field>
        <Field label="VAT ID">
          <TextInput {...text('vat_id')} />
        </Field>
      </div>
      <Field label="Street">
        <TextArea rows={address.street.split('\n').length} {...part('street')} />
      </Field>
      <div className={styles.halves}>
        <Field label="Postcode">
          <TextInput {...part('postcode')} />
        </Field>
        <Field label="City">
          <TextInput {...part('city')} />
        </Field>
      </div>
      <Field label="Region">
        <TextInput {...part('region')} />
      </Field>
    </Columns>
  );
}

/** The customer's address, and what the reseller keeps to themselves. */
export function ContactFields({ customer: { profile }, set }: FormProps) {
  const change = (changes: Partial<typeof profile>) => set({ profile: { ...profile, ...changes } });
  return (
    <Stack>
      <AddressFields value={profile} onChange={change} />
      <div className={styles.thirds}>
        <Field label="Owner" hint="Who looks after them.">
          <TextInput value={profile.owner} onChange={(owner) => change({ owner })} />
        </Field>
        <Field label="Notes" hint="The customer never sees these.">
          <TextArea
            rows={Math.min(profile.notes.split('\n').length, 6)}
            value={profile.notes}
            onChange={(notes) => change({ notes })}
          />
        </Field>
      </div>
    </Stack>
  );
}
