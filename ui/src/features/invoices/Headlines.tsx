import { Stat, Stats } from '@/components';
import type { InvoiceSummary } from '@/ipc';
import { formatCount, formatMoney, formatNumber, formatPercent } from '@/locale';

const isZero = (amount: string) => !/[1-9]/.test(amount);

/** Why no problem is not yet good news, by the code of a note. */
const DOUBTS: Partial<Record<string, string>> = {
  'months-differ': 'But the list is another month’s',
  'customer-unnamed': 'But some lines name no customer',
  'supplier-unknown': 'But your sales are not compared',
};

/** What a checked invoice comes to. */
export function Headlines({ summary }: { summary: InvoiceSummary }) {
  const { currency, problems, sales, form } = summary;
  const doubt = summary.notes.map(({ code }) => DOUBTS[code]).find(Boolean);
  return (
    <Stats>
      <Stat
        label={form === 'adobe' ? 'Billed by Adobe' : 'Billed'}
        value={formatMoney(summary.total, currency)}
        hint={`${formatCount(summary.lines, 'line')}, before tax`}
      />
      <Stat
        label="Problems"
        value={problems > 0 ? formatNumber(problems) : 'None'}
        tone={problems > 0 ? 'danger' : doubt ? 'warning' : 'success'}
        hint={
          problems > 0
            ? `${formatNumber(summary.claims)} for the claim`
            : (doubt ?? 'Every line and total adds up')
        }
      />
      <Stat
        label="Overcharged"
        value={formatMoney(summary.overcharged, currency)}
        tone={isZero(summary.overcharged) ? undefined : 'danger'}
        hint="Duplicates included"
      />
      <Stat
        label="Undercharged"
        value={formatMoney(summary.undercharged, currency)}
        tone={isZero(summary.undercharged) ? undefined : 'warning'}
      />
      {form === 'adobe' ? (
        <Stat
          label="To bill on"
          value={formatMoney(summary.bill_on, summary.bill_on_currency)}
          hint={
            summary.margin === null
              ? 'At your rules'
              : `${formatPercent(summary.margin)} margin at your rules`
          }
        />
      ) : (
        sales && (
          <Stat
            label="Sold, not billed"
            value={formatMoney(sales.unbilled, currency)}
            tone={isZero(sales.unbilled) ? undefined : 'warning'}
            hint="Still to come, at cost"
          />
        )
      )}
    </Stats>
  );
}
