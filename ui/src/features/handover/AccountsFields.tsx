import { Columns, Field, IntegerInput, Select, TextInput } from '@/components';
import type { AccountsSettings, DayOrder, InvoicePreview } from '@/ipc';
import { taxLabel, taxType, withTaxType } from './accounts';

const DATE_ORDERS: { value: DayOrder; label: string }[] = [
  { value: 'year-first', label: 'Year first (2026-12-31)' },
  { value: 'day-first', label: 'Day first (31/12/2026)' },
  { value: 'month-first', label: 'Month first (12/31/2026)' },
];

interface Props {
  accounts: AccountsSettings;
  onChange: (changes: Partial<AccountsSettings>) => void;
  preview?: InvoicePreview;
  xero: boolean;
  /** Marks what Xero needs and lacks. */
  insist: boolean;
}

/** The settings that these sales need. */
export function AccountsFields({ accounts, onChange, preview, xero, insist }: Props) {
  const lacking = (value: string, advice: string) => (insist && !value.trim() ? advice : null);
  return (
    <Columns>
      <Field
        label="Account code"
        error={lacking(accounts.account_code, 'Xero needs an account code.')}
      >
        <TextInput
          value={accounts.account_code}
          placeholder={xero ? undefined : 'Optional'}
          onChange={(account_code) => onChange({ account_code })}
        />
      </Field>
      {preview?.has_own_lines && (
        <Field label="Account code for own lines">
          <TextInput
            value={accounts.own_lines_account_code}
            placeholder="The same"
            onChange={(own_lines_account_code) => onChange({ own_lines_account_code })}
          />
        </Field>
      )}
      {preview?.tax_cases.map((taxed) => (
        <Field
          key={taxLabel(taxed)}
          label={taxLabel(taxed)}
          error={lacking(taxType(accounts, taxed), 'Type the rate’s name as Xero shows it.')}
        >
          <TextInput
            value={taxType(accounts, taxed)}
            placeholder={xero ? 'The rate’s name in Xero' : 'Optional'}
            onChange={(name) => onChange(withTaxType(accounts, taxed, name))}
          />
        </Field>
      ))}
      <Field label="Days to pay">
        <IntegerInput
          live
          max={366}
          value={accounts.payment_days}
          onChange={(days) => days !== null && onChange({ payment_days: days })}
        />
      </Field>
      {xero && (
        <Field label="Dates">
          <Select
            value={accounts.date_order}
            options={DATE_ORDERS}
            onChange={(date_order) => onChange({ date_order })}
          />
        </Field>
      )}
    </Columns>
  );
}
