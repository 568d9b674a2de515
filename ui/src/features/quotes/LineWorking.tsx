import { Facts, Notes, Stack } from '@/components';
import type { QuoteLine } from '@/ipc';
import { formatMoney, wordedText } from '@/locale';
import styles from './LineWorking.module.css';

interface Props {
  /** Names the line: "line 2". */
  of: string;
  line: QuoteLine;
  currency: string;
}

/** The steps from the list price to the line's total, and what follows from them. */
export function LineWorking({ of, line, currency }: Props) {
  const money = (amount?: string | null) => amount && formatMoney(amount, currency);
  return (
    <section aria-label={`Working of ${of}`} className={styles.working}>
      <ol className={styles.steps}>
        {line.steps.map((step, index) => (
          <li key={index} data-result={step.result}>
            <span>{step.label}</span>
            <small>{wordedText(step.detail, step.detail_parts)}</small>
            <span>{formatMoney(step.amount, step.currency)}</span>
          </li>
        ))}
      </ol>
      <Stack>
        <Facts
          items={[
            ['Customer saves', money(line.saving)],
            ['Locked price', money(line.locked_price)],
            ['Next year', money(line.next_year)],
            ['Cost by Adobe', line.adobe && money(line.cost)],
            ['Cost by Pricedesk', money(line.adobe?.local_cost)],
          ]}
        />
        <Notes tone="neutral" notes={line.notes.filter(({ severity }) => severity === 'info')} />
      </Stack>
    </section>
  );
}
