import {
  Columns,
  DecimalInput,
  ErrorBanner,
  Field,
  IntegerInput,
  Loaded,
  SaveStatus,
  Section,
  Select,
  TextArea,
  TextInput,
  useAutoSave,
  type Option,
} from '@/components';
import { change, useCommand, type Company, type Paper } from '@/ipc';
import { CompanyFields } from './CompanyFields';

const PAPERS: Option<Paper | null>[] = [
  { value: null, label: 'As usual in my region' },
  { value: 'a4', label: 'A4' },
  { value: 'letter', label: 'Letter' },
];

export function CompanySettings() {
  return (
    <Loaded query={useCommand('company', {})}>{(company) => <Form stored={company} />}</Loaded>
  );
}

function Form({ stored }: { stored: Company }) {
  const { draft, update, status, error } = useAutoSave(stored, (company) =>
    change('set_company', { company }),
  );
  return (
    <>
      <Section
        title="Your company"
        description="The letterhead of your quotes. What you leave empty is left out."
        actions={<SaveStatus status={status} />}
      >
        <ErrorBanner error={error} />
        <CompanyFields company={draft} onChange={update} />
      </Section>
      <Section title="Quotes" description="Each quote can have its own validity date and tax rate.">
        <Columns count={4}>
          <Field label="Valid for">
            <IntegerInput
              live
              suffix="days"
              value={draft.valid_days}
              min={1}
              max={366}
              onChange={(days) => days !== null && update({ valid_days: days })}
            />
          </Field>
          <Field label="Tax on new quotes">
            <DecimalInput
              live
              suffix="%"
              placeholder="None"
              value={draft.tax}
              onChange={(tax) => update({ tax })}
            />
          </Field>
          <Field label="Name of the tax">
            <TextInput
              placeholder="Tax"
              value={draft.tax_label}
              onChange={(tax_label) => update({ tax_label })}
            />
          </Field>
          <Field label="Paper">
            <Select options={PAPERS} value={draft.paper} onChange={(paper) => update({ paper })} />
          </Field>
        </Columns>
        <Field label="Terms" hint="Printed at the end of every quote.">
          <TextArea rows={5} value={draft.terms} onChange={(terms) => update({ terms })} />
        </Field>
      </Section>
    </>
  );
}
