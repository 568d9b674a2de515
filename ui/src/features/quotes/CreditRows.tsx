import { ListTree } from 'lucide-react';
import { useState } from 'react';
import { IconButton, Notes, Row } from '@/components';
import type { QuoteLine } from '@/ipc';
import { formatMoney, formatNumber } from '@/locale';
import { LineFigures, LineProduct } from './LineCells';
import { LineWorking } from './LineWorking';
import styles from './Lines.module.css';

/** An upgrade's credit for the seats that leave a product. It follows the charge, and has nothing to type in. */
export function CreditRows({ line, currency }: { line: QuoteLine; currency: string }) {
  const [explained, setExplained] = useState(false);
  const warnings = line.notes.filter(({ severity }) => severity === 'warning');
  return (
    <tbody>
      <tr>
        <td className={styles.place} />
        <td>
          <LineProduct name={line.product} priced={line} />
        </td>
        <td className={styles.quantity}>
          <span className={styles.fixed}>{formatNumber(line.quantity)}</span>
        </td>
        <td />
        <td className={styles.price}>
          <span className={styles.fixed}>{formatMoney(line.unit_price, line.currency)}</span>
        </td>
        <LineFigures priced={line} />
        <td>
          <Row className={styles.buttons}>
            <IconButton
              icon={ListTree}
              label="Explain the credit"
              aria-expanded={explained}
              disabled={line.steps.length === 0}
              onClick={() => setExplained(!explained)}
            />
          </Row>
        </td>
      </tr>
      {(line.fault || warnings.length > 0 || explained) && (
        <tr className={styles.below}>
          <td />
          <td colSpan={8}>
            {line.fault && (
              <div role="alert">
                <Notes notes={[line.fault]} tone="danger" />
              </div>
            )}
            <Notes notes={warnings} />
            {explained && (
              <LineWorking of="the credit" line={line} currency={line.currency ?? currency} />
            )}
          </td>
        </tr>
      )}
    </tbody>
  );
}
