import { Columns, Field, Stack, TextArea, TextInput } from '@/components';
import type { AppError, Company } from '@/ipc';
import { refusalOf } from './company';
import { LogoField } from './LogoField';

interface Props {
  company: Company;
  error: AppError | null;
  onChange: (changes: Partial<Company>) => void;
}

/** Who a quote is from. */
export function CompanyFields({ company, error, onChange }: Props) {
  const text = (label: string, key: 'name' | 'email' | 'phone' | 'website' | 'tax_id') => (
    <Field label={label} error={refusalOf(key, error)}>
      <TextInput value={company[key]} onChange={(value) => onChange({ [key]: value })} />
    </Field>
  );
  return (
    <Columns>
      <Stack>
        {text('Company name', 'name')}
        <Field label="Address" error={refusalOf('address', error)}>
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
