import { X } from 'lucide-react';
import { useId, useState } from 'react';
import { DecimalInput, IconButton, Row, SegmentedControl, Spacer, Text } from '@/components';
import type { Discount, Note, Reduction } from '@/ipc';
import { formatMoney, worded } from '@/locale';
import styles from './Lines.module.css';

interface Props {
  /** What it comes off: "line 2", "the whole quote". */
  on: string;
  value: Discount | null;
  /** What it comes to. */
  reduction?: Reduction | null;
  fault?: Note | null;
  currency: string;
  locked: boolean;
  onChange: (discount: Discount | null) => void;
  /** The field is no longer wanted. */
  onClose: () => void;
}

/** A discount as a percentage or an amount, and what it takes off. */
export function DiscountField(props: Props) {
  const { on, value, reduction, fault, currency, locked, onChange, onClose } = props;
  const id = useId();
  const [lastKind, setLastKind] = useState(value?.kind ?? 'percent');
  const kind = value?.kind ?? lastKind;
  return (
    <fieldset disabled={locked} className={styles.discount}>
      <Row wrap>
        <label htmlFor={id}>Discount on {on}</label>
        <DecimalInput
          id={id}
          width={96}
          autoFocus={value === null}
          {...(fault && { 'aria-invalid': true, 'aria-describedby': `${id}-fault` })}
          value={value?.value ?? null}
          onChange={(typed) => onChange(typed === null ? null : { kind, value: typed })}
        />
        <SegmentedControl<Discount['kind']>
          label={`Kind of discount on ${on}`}
          options={[
            { value: 'percent', label: '%' },
            { value: 'amount', label: currency },
          ]}
          value={kind}
          onChange={(next) => {
            setLastKind(next);
            if (value) onChange({ kind: next, value: value.value });
          }}
        />
        {fault ? (
          <Text small id={`${id}-fault`} role="alert" tone="danger">
            {worded(fault)}
          </Text>
        ) : (
          reduction && (
            <Text tone="neutral">
              {formatMoney(reduction.amount, currency)} off{' '}
              {formatMoney(reduction.before, currency)}
            </Text>
          )
        )}
        <Spacer />
        {!locked && (
          <IconButton
            icon={X}
            label={`Remove the discount on ${on}`}
            onClick={() => {
              onChange(null);
              onClose();
            }}
          />
        )}
      </Row>
    </fieldset>
  );
}

export const isDiscountFault = ({ code }: Note) => code === 'discount-invalid';
