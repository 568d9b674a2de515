import { changedField, EditedRecord } from '@/edits';
import { call, type Company } from '@/ipc';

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

export const companyRecord = new EditedRecord<Company>({
  key: ['company'],
  read: () => call('company', {}),
  write: (edit) => call('edit_company', { edit }),
  draftOf: (company) => company,
  describe: (change) => `the change to your company’s ${NAMES[changedField(change) ?? 'name']}`,
});
