import {
  Columns,
  DecimalInput,
  ErrorBanner,
  Field,
  IntegerInput,
  SaveStatus,
  Section,
  Select,
  TextArea,
  TextInput,
  type Option,
} from '@/components';
import { Editing, type RecordState } from '@/edits';
import type { Company, Paper } from '@/ipc';
import { LANGUAGES } from '@/locale';
import { companyRecord, isAtField, refusalOf } from './company';
import { CompanyFields } from './CompanyFields';
import { TemplateFields } from './TemplateFields';

const PAPERS: Option<Paper | null>[] = [
  { value: null, label: 'As usual in my region' },
  { value: 'a4', label: 'A4' },
  { value: 'letter', label: 'Letter' },
];

export function CompanySettings() {
  return <Editing record={companyRecord}>{(state) => <Form {...state} />}</Editing>;
}

function Form({ draft, stored, status, error }: RecordState<Company, Company>) {
  const { type, set } = companyRecord;
  const inTemplate = error?.code.startsWith('invalid-template');
  return (
    <>
      <Section
        title="Your company"
        description="The letterhead of your quotes. What you leave empty is left out."
        actions={<SaveStatus status={status} />}
      >
        <ErrorBanner error={inTemplate || isAtField(error) ? null : error} />
        <CompanyFields company={draft} error={error} onChange={type} />
      </Section>
      <Section
        title="Quotes"
        description="Each quote can have its own language, validity date and tax rate."
      >
        <Columns count={3}>
          <Field label="Usual language">
            <Select
              options={LANGUAGES}
              value={draft.language}
              onChange={(language) => set({ language })}
            />
          </Field>
          <Field label="Valid for" error={refusalOf('valid_days', error)}>
            <IntegerInput
              suffix="days"
              value={draft.valid_days}
              min={1}
              max={366}
              onChange={(days) => days !== null && set({ valid_days: days })}
            />
          </Field>
          <Field label="Paper">
            <Select options={PAPERS} value={draft.paper} onChange={(paper) => set({ paper })} />
          </Field>
          <Field label="Tax on new quotes" error={refusalOf('tax', error)}>
            <DecimalInput
              suffix="%"
              placeholder="None"
              value={draft.tax}
              onChange={(tax) => set({ tax })}
            />
          </Field>
          <Field label="Name of the tax" error={refusalOf('tax_label', error)}>
            <TextInput
              placeholder="Tax"
              value={draft.tax_label}
              onChange={(tax_label) => type({ tax_label })}
            />
          </Field>
        </Columns>
        <Field
          label="Terms"
          error={refusalOf('terms', error)}
          hint="Printed at the end of every quote whose language has no terms of its own."
        >
          <TextArea rows={5} value={draft.terms} onChange={(terms) => type({ terms })} />
        </Field>
      </Section>
      <TemplateFields company={draft} stored={stored} error={inTemplate ? error : null} />
    </>
  );
}
