import { BookmarkPlus, Percent, X } from 'lucide-react';
import { useId, useRef, useState } from 'react';
import {
  DecimalInput,
  IconButton,
  matches,
  Notes,
  Row,
  Select,
  Text,
  toast,
  useSteady,
} from '@/components';
import { CHARGES, holdsIn, keepService } from '@/features/services/catalogue';
import { useWork, type OwnLine, type OwnService, type PricedOwnLine } from '@/ipc';
import { formatMoney, formatPercent } from '@/locale';
import { plainName } from '@/shell';
import { DiscountField, isDiscountFault } from './DiscountField';
import { Typeahead } from './Typeahead';
import { onOwnLine, type Editor } from './useEditor';
import styles from './Lines.module.css';

interface Props {
  editor: Editor;
  /** From 1. */
  place: number;
  line: OwnLine;
  /** Missing until a new line has been saved. */
  priced?: PricedOwnLine;
  services: OwnService[];
  /** It has just been added, and takes the focus. */
  fresh: boolean;
  onRemove: () => void;
}

/** One own line: its fields and figures, its discount and its mistakes. */
export function OwnLineRows({ editor, place, line, priced, services, fresh, onRemove }: Props) {
  const remarks = useId();
  const quantity = useRef<HTMLInputElement>(null);
  const price = useRef<HTMLInputElement>(null);
  const [discounting, setDiscounting] = useState(false);
  // What a new line lacks is no mistake until the user leaves it.
  const [filling, setFilling] = useState(fresh);
  const remarked = useSteady(priced);
  const locked = !editor.view.editable;
  const { currency } = editor.view.quote;
  const set = (changes: Partial<OwnLine>) => editor.set(onOwnLine(line.number, changes));
  const faults = useSteady(filling)
    ? []
    : (remarked?.faults.filter((fault) => !isDiscountFault(fault)) ?? []);
  const notes = remarked?.notes ?? [];
  const field = (name: string, code?: string) => ({
    'aria-label': `${name}, line ${place}`,
    disabled: locked,
    ...(faults.some((fault) => fault.code === code) && {
      'aria-invalid': true,
      'aria-describedby': remarks,
    }),
  });

  function take(service: OwnService) {
    const { text, yearly, unit_price, unit_cost } = service;
    const holds = holdsIn(service, currency);
    set({
      text,
      yearly,
      unit_price: holds ? unit_price : null,
      unit_cost: holds ? unit_cost : null,
    });
    if (!holds) {
      toast(`${text} is priced in ${service.currency}. Type its price in ${currency}.`, {
        tone: 'warning',
      });
    }
    goTo(holds ? quantity.current : price.current);
  }

  const kept = services.find(
    (it) => plainName(it.text) === plainName(line.text) && holdsIn(it, currency),
  );
  const keep = useWork((unit_price: string) => {
    const { unit_cost, yearly } = line;
    const text = line.text.trim();
    const news = `${text} is among your services.`;
    return keepService({ text, unit_price, unit_cost, currency, yearly }, undefined, news);
  });
  const hasDiscount = discounting || line.discount !== null;

  return (
    <tbody
      onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || setFilling(false)}
    >
      <tr>
        <td className={styles.place}>{place}</td>
        <td>
          <Typeahead
            {...field('Text', 'own-text-missing')}
            autoFocus={fresh}
            startsOpen={fresh}
            placeholder="A service, or other goods"
            listLabel="Your services"
            value={line.text}
            onChange={(text) => editor.type(onOwnLine(line.number, { text }))}
            onEnter={() => (kept && line.unit_price === null ? take(kept) : goTo(quantity.current))}
            suggestions={services
              .filter(({ text }) => matches(text, line.text))
              .map((service) => ({
                label: service.text,
                detail: service.yearly ? 'Yearly' : 'Once',
                aside: formatMoney(service.unit_price, service.currency),
                choose: () => take(service),
              }))}
          />
        </td>
        <td className={styles.quantity}>
          <DecimalInput
            {...field('Quantity', 'own-quantity-invalid')}
            ref={quantity}
            value={line.quantity || null}
            onChange={(typed) => set({ quantity: typed ?? '' })}
          />
        </td>
        <td>
          <Select
            {...field('Charged')}
            options={CHARGES}
            value={line.yearly}
            onChange={(yearly) => set({ yearly })}
          />
        </td>
        <td>
          <DecimalInput
            {...field('Price each', 'own-price-invalid')}
            ref={price}
            value={line.unit_price}
            onChange={(unit_price) => set({ unit_price })}
          />
        </td>
        <td>
          <DecimalInput
            {...field('Cost each', 'own-cost-invalid')}
            placeholder="Unknown"
            value={line.unit_cost}
            onChange={(unit_cost) => set({ unit_cost })}
          />
        </td>
        <td className={styles.amount}>
          <Text strong>{formatMoney(priced?.customer)}</Text>
        </td>
        <td className={styles.percent}>
          <Text tone={notes.some(({ code }) => code === 'below-cost') ? 'danger' : undefined}>
            {formatPercent(priced?.margin)}
          </Text>
        </td>
        <td>
          {!locked && (
            <Row gap={0} className={styles.buttons}>
              {!hasDiscount && (
                <IconButton
                  icon={Percent}
                  className={styles.rare}
                  label={`Give a discount on line ${place}`}
                  onClick={() => setDiscounting(true)}
                />
              )}
              {!kept && line.text.trim() !== '' && line.unit_price !== null && (
                <IconButton
                  icon={BookmarkPlus}
                  label={`Keep line ${place} among your services`}
                  onClick={() => keep.mutate(line.unit_price ?? '')}
                />
              )}
              <IconButton icon={X} label={`Remove line ${place}`} onClick={onRemove} />
            </Row>
          )}
        </td>
      </tr>
      {(hasDiscount || faults.length > 0 || notes.length > 0) && (
        <tr className={styles.below}>
          <td />
          <td colSpan={8}>
            {hasDiscount && (
              <DiscountField
                on={`line ${place}`}
                value={line.discount}
                reduction={priced?.discount}
                fault={priced?.faults.find(isDiscountFault)}
                currency={currency}
                locked={locked}
                onChange={(discount) => set({ discount })}
                onClose={() => setDiscounting(false)}
              />
            )}
            {faults.length > 0 && (
              <div id={remarks} role="alert">
                <Notes notes={faults} tone="danger" />
              </div>
            )}
            <Notes notes={notes} />
          </td>
        </tr>
      )}
    </tbody>
  );
}

function goTo(box: HTMLInputElement | null) {
  box?.focus();
  box?.select();
}
