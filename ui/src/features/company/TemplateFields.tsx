import { useState } from 'react';
import { ErrorBanner, Field, Section, Select, TextArea, TextInput } from '@/components';
import { useCommand, type AppError, type Company, type Templates } from '@/ipc';
import { languageName, LANGUAGES, worded } from '@/locale';
import { companyRecord } from './company';

const EMPTY: Templates = { subject: '', message: '', terms: '' };

interface Props {
  company: Company;
  stored: Company;
  /** Why a template is not saved. */
  error: AppError | null;
}

/** The subject, message and terms of one language at a time. */
export function TemplateFields({ company, stored, error }: Props) {
  const [chosen, setChosen] = useState<Company['language']>();
  const language = chosen ?? company.language;
  const name = languageName(language);
  const builtIn = useCommand('built_in_templates', { language }).data;
  const own = company.templates[language] ?? EMPTY;
  const type = (changes: Partial<Templates>) =>
    companyRecord.type(({ templates }) => ({
      templates: { ...templates, [language]: { ...EMPTY, ...templates[language], ...changes } },
    }));
  const errorAt = (part: keyof Templates) =>
    error?.code === `invalid-template-${part}` &&
    own[part] !== (stored.templates[language] ?? EMPTY)[part]
      ? worded(error)
      : null;
  const isInOtherLanguage = !errorAt('subject') && !errorAt('message') && !errorAt('terms');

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
      {isInOtherLanguage && <ErrorBanner error={error} />}
      <Field label={`Subject in ${name}`} error={errorAt('subject')}>
        <TextInput
          placeholder="None"
          value={own.subject}
          onChange={(subject) => type({ subject })}
        />
      </Field>
      <Field
        label={`Message in ${name}`}
        error={errorAt('message')}
        hint="Above the lines, and in the e-mail, which adds a closing and your company’s name."
      >
        <TextArea
          rows={4}
          placeholder={builtIn?.message}
          value={own.message}
          onChange={(message) => type({ message })}
        />
      </Field>
      <Field
        label={`Terms in ${name}`}
        error={errorAt('terms')}
        hint="In place of the terms above."
      >
        <TextArea rows={3} value={own.terms} onChange={(terms) => type({ terms })} />
      </Field>
    </Section>
  );
}
