import { useState } from 'react';
import { Field, Section, Select, TextArea, TextInput } from '@/components';
import { useCommand, type Company, type Templates } from '@/ipc';
import { languageName, LANGUAGES } from '@/locale';
import { companyRecord } from './company';

const EMPTY: Templates = { subject: '', message: '', terms: '' };

/** The subject, message and terms of one language at a time. */
export function TemplateFields({ company }: { company: Company }) {
  const [chosen, setChosen] = useState<Company['language']>();
  const language = chosen ?? company.language;
  const name = languageName(language);
  const builtIn = useCommand('built_in_templates', { language }).data;
  const own = company.templates[language] ?? EMPTY;
  const type = (changes: Partial<Templates>) =>
    companyRecord.type(({ templates }) => ({
      templates: { ...templates, [language]: { ...EMPTY, ...templates[language], ...changes } },
    }));

  return (
    <Section
      title="Templates"
      description="For a quote that has no subject or message of its own. Pricedesk fills in {greeting}, {customer}, {contact}, {number}, {valid_until} and {company}."
      actions={
        <Select
          aria-label="Language of the templates"
          width={150}
          options={LANGUAGES}
          value={language}
          onChange={setChosen}
        />
      }
    >
      <Field label={`Subject in ${name}`}>
        <TextInput
          placeholder="None"
          value={own.subject}
          onChange={(subject) => type({ subject })}
        />
      </Field>
      <Field
        label={`Message in ${name}`}
        hint="Above the lines, and in the e-mail, which adds a closing and your company’s name."
      >
        <TextArea
          rows={4}
          placeholder={builtIn?.message}
          value={own.message}
          onChange={(message) => type({ message })}
        />
      </Field>
      <Field label={`Terms in ${name}`} hint="In place of the terms above.">
        <TextArea rows={3} value={own.terms} onChange={(terms) => type({ terms })} />
      </Field>
    </Section>
  );
}
