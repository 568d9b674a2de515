import { CountryPicker, DateInput, Field, Select } from '@/components';
import type { QuoteKind } from '@/ipc';
import {
  countryName,
  dateForInput,
  formatCount,
  formatDate,
  QUOTE_KINDS,
  VOLUME_LEVELS,
  worded,
} from '@/locale';
import { useCustomer } from '@/shell';
import { CustomerField } from './CustomerField';
import { asKind } from './drafts';
import { isLate } from './terms';
import type { Editor } from './useEditor';
import styles from './QuoteEditor.module.css';

const KINDS = Object.entries(QUOTE_KINDS).map(([kind, label]) => ({
  value: kind as QuoteKind,
  label,
}));

/** Who buys, and when: all that decides the prices besides the lines. */
export function OrderFields({ editor }: { editor: Editor }) {
  const { draft, view, set } = editor;
  const customer = useCustomer(draft.customer);
  const fault = view.quote.faults.find(({ code }) => code.startsWith('anniversary'));
  return (
    <div className={styles.order}>
      <CustomerField editor={editor} />
      <Field label="Anniversary" hint={<Term editor={editor} />} error={fault && worded(fault)}>
        <DateInput
          {...(customer?.anniversary && { placeholder: dateForInput(customer.anniversary) })}
          value={draft.anniversary}
          onChange={(anniversary) => set({ anniversary })}
        />
      </Field>
      <Field label="Current level" hint={view.quote.level && `Priced at level ${view.quote.level}`}>
        <Select
          options={[
            { value: null, label: customer?.level ? `Theirs (${customer.level})` : 'None yet' },
            ...VOLUME_LEVELS,
          ]}
          value={draft.level}
          onChange={(level) => set({ level })}
        />
      </Field>
      <Field label="Country">
        <CountryPicker
          none={customer?.country ? countryName(customer.country) : 'Not given'}
          value={draft.country}
          onChange={(country) => set({ country })}
        />
      </Field>
      <Field label="Order date">
        <DateInput
          placeholder={dateForInput(view.priced_on)}
          value={draft.order_date}
          onChange={(order_date) => set({ order_date })}
        />
      </Field>
      <Field label="Kind">
        <Select
          options={KINDS}
          value={draft.kind}
          onChange={(kind) => set((now) => asKind(kind, now))}
        />
      </Field>
    </div>
  );
}

function Term({ editor: { view } }: { editor: Editor }) {
  const { period, kind, early } = view.quote;
  if (kind === 'renewal') {
    if (!period) return 'A full year';
    const from = formatDate(period.from);
    if (early) return `Early, for ${from}`;
    return isLate(view) ? `Late, from ${from}` : `A year from ${from}`;
  }
  if (!period || period.days === period.year_days) return 'A full year, not prorated';
  if (period.days > period.year_days) return `Over a year: ${formatCount(period.days, 'day')}`;
  return `Prorated: ${period.days} of ${formatCount(period.year_days, 'day')}`;
}
