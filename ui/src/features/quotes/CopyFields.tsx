import { DateInput, DecimalInput, Field, Section, TextArea, TextInput } from '@/components';
import { useCommand } from '@/ipc';
import { formatCount, formatDate } from '@/locale';
import type { Editor } from './useEditor';
import styles from './QuoteEditor.module.css';

/** What the customer's copy says besides the lines. */
export function CopyFields({ editor: { draft, view, type, set } }: { editor: Editor }) {
  const company = useCommand('company', {}).data;
  return (
    <Section title="On the customer’s copy">
      <div className={styles.copy}>
        <Field label="Subject">
          <TextInput value={draft.title} onChange={(title) => type({ title })} />
        </Field>
        <Field label="Message">
          <TextArea
            rows={draft.remarks ? 3 : 1}
            value={draft.remarks}
            onChange={(remarks) => type({ remarks })}
          />
        </Field>
        <Field label="Valid until">
          <DateInput
            placeholder={company && formatCount(company.valid_days, 'day')}
            value={draft.valid_until}
            validate={(day) =>
              day < view.priced_on ? `Type ${formatDate(view.priced_on)} or later.` : undefined
            }
            onChange={(valid_until) => set({ valid_until })}
          />
        </Field>
        <Field label={company?.tax_label.trim() || 'Tax'}>
          <DecimalInput
            suffix="%"
            placeholder="None"
            value={draft.tax}
            onChange={(tax) => set({ tax })}
          />
        </Field>
      </div>
    </Section>
  );
}
