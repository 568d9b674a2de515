import { Columns, Field, Stack, TextArea, TextInput } from '@/components';
import type { Company } from '@/ipc';
import { LogoField } from './LogoField';

interface Props {
  company: Company;
  onChange: (changes: Partial<Company>) => void;
}

/** Who a quote is from. */
export function CompanyFields({ company, onChange }: Props) {
  const text = (label: string, key: 'name' | 'email' | 'phone' | 'website' | 'tax_id') => (
    <Field label={label}>
      <TextInput value={company[key]} onChange={(value) => onChange({ [key]: value })} />
    </Field>
  );
  return (
    <Columns>
      <Stack>
        {text('Company name', 'name')}
        <Field label="Address">
          <TextArea value={company.address} onChange={(address) => onChange({ address })} />
        </Field>
        <LogoField />
      </Stack>
      <Stack>
        {text('E-mail', 'email')}
        {text('Phone', 'phone')}
        {text('Website', 'website')}
        {text('VAT or tax ID', 'tax_id')}
      </Stack>
    </Columns>
  );
}
