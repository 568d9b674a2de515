import { changedField, EditedRecord } from '@/edits';
import { call, type AppError, type Company } from '@/ipc';
import { worded } from '@/locale';

const NAMES: Record<keyof Company, string> = {
  name: 'name',
  address: 'address',
  email: 'e-mail address',
  phone: 'phone number',
  website: 'website',
  tax_id: 'tax ID',
  paper: 'paper size',
  valid_days: 'days of validity',
  tax: 'tax on new quotes',
  tax_label: 'name of the tax',
  terms: 'terms',
  templates: 'templates',
  language: 'language',
};

/** Whether a field shows this refusal, so that no banner has to. */
export const isAtField = (error: AppError | null) => error?.code === 'invalid-company';

/** Why this field is not saved. */
export const refusalOf = (field: keyof Company, error: AppError | null) =>
  error && isAtField(error) && error.column === field ? worded(error) : null;

export const companyRecord = new EditedRecord<Company>({
  key: ['company'],
  read: () => call('company', {}),
  write: (edit) => call('edit_company', { edit }),
  draftOf: (company) => company,
  describe: (change) => `the change to your company’s ${NAMES[changedField(change) ?? 'name']}`,
});
