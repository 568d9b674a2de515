import { Badge, Row, Text } from '@/components';
import { Marks } from '@/features/prices/Marks';
import type { QuoteLine } from '@/ipc';
import { formatCount, formatMoney, formatPercent } from '@/locale';
import styles from './Lines.module.css';

/** What a line is for. `priced` is missing until a new line has been saved. */
export function LineProduct({ name, priced }: { name: string; priced?: QuoteLine }) {
  return (
    <div className={styles.product}>
      <span>
        {name} {priced?.credit && <Badge>Credit</Badge>}
      </span>
      {priced && priced.marks.length > 0 && (
        <Row wrap gap={1}>
          <Marks marks={priced.marks} />
        </Row>
      )}
      <small>
        {[
          priced?.offer_id,
          priced?.days && formatCount(priced.days, 'day'),
          priced?.last_price &&
            `Last\u00a0year\u00a0${formatMoney(priced.last_price, priced.currency)}`,
        ]
          .filter(Boolean)
          .join(' · ')}
      </small>
    </div>
  );
}

/** A line's cost, price and margin. Only a currency other than the quote's is named. */
export function LineFigures({ priced }: { priced?: QuoteLine }) {
  const money = (amount: string | null | undefined) => formatMoney(amount, priced?.currency);
  const losing = priced?.notes.some(({ code }) => code.endsWith('below-cost'));
  return (
    <>
      <td className={styles.amount}>
        {money(priced?.cost)}
        {priced?.adobe && (
          <small>
            {priced.adobe.difference
              ? `Pricedesk ${money(priced.adobe.local_cost)}`
              : 'Adobe agrees'}
          </small>
        )}
      </td>
      <td className={styles.amount}>
        <Text strong>{money(priced?.customer)}</Text>
        {priced?.period_price && <small>{money(priced.period_price)} each</small>}
      </td>
      <td className={styles.percent}>
        <Text tone={losing ? 'danger' : undefined}>{formatPercent(priced?.margin)}</Text>
        {priced?.markup && <small>{formatPercent(priced.markup)} markup</small>}
      </td>
    </>
  );
}
