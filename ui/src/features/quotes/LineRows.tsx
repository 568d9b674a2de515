import { ListTree, Percent, RotateCcw, X } from 'lucide-react';
import { useId, useState, type KeyboardEvent } from 'react';
import { DecimalInput, IconButton, Row, TextInput, useSteady } from '@/components';
import type { DraftLine, QuoteLine } from '@/ipc';
import { formatMoney } from '@/locale';
import { DiscountField, isDiscountFault } from './DiscountField';
import { LineFigures, LineProduct } from './LineCells';
import { hasLineChoices, LineChoices } from './LineChoices';
import { LineRemarks, hasRemarks } from './LineRemarks';
import { LineWorking } from './LineWorking';
import { ProductBox } from './ProductBox';
import { onLine, type Editor } from './useEditor';
import styles from './Lines.module.css';

interface Props {
  editor: Editor;
  /** From 1. */
  place: number;
  line: DraftLine;
  /** Missing until a new line has been saved. */
  priced?: QuoteLine;
  onEnter: () => void;
  onRemove: () => void;
  onUnknownCode: () => void;
}

/** One line: its fields and figures, what there is to say about it, and on request its working. */
export function LineRows({ editor, place, line, priced, onEnter, onRemove, onUnknownCode }: Props) {
  const remarks = useId();
  const [explained, setExplained] = useState(false);
  const [discounting, setDiscounting] = useState(false);
  // Remarks that come or go move every line below.
  const remarked = useSteady(priced);
  const steady = useSteady(editor.view);
  const locked = !editor.view.editable;
  const currency = priced?.currency ?? editor.view.quote.currency;
  const type = (changes: Partial<DraftLine>) => editor.type(onLine(line.number, changes));
  const set = (changes: Partial<DraftLine>) => editor.set(onLine(line.number, changes));
  const field = (name: string, fault: RegExp) => ({
    'aria-label': `${name}, line ${place}`,
    disabled: locked,
    ...(fault.test(priced?.fault?.code ?? '') && {
      'aria-invalid': true,
      'aria-describedby': remarks,
    }),
  });
  const onKeyDown = (event: KeyboardEvent) => event.key === 'Enter' && onEnter();
  const hasChoices = hasLineChoices(steady, line);
  const hasDiscount = discounting || line.discount !== null;

  return (
    <tbody>
      <tr>
        <td className={styles.place}>{place}</td>
        <td>
          {priced?.fault?.code.startsWith('product') && editor.draft.kind !== 'upgrade' ? (
            <ProductBox
              {...field('Product', /^product/)}
              quote={editor.view}
              initial={line.product}
              onChoose={(product) => set({ product })}
            />
          ) : (
            <LineProduct name={priced?.product ?? line.product} priced={priced} />
          )}
        </td>
        <td className={styles.quantity}>
          <TextInput
            {...field('Quantity', /^quantity|-seats$|-minimum$/)}
            name="quantity"
            inputMode="numeric"
            value={line.quantity}
            onChange={(quantity) => type({ quantity })}
            onKeyDown={onKeyDown}
          />
        </td>
        <td>
          <TextInput
            {...field('Promo code', /^promo/)}
            placeholder={priced?.code ?? undefined}
            value={line.code ?? ''}
            onChange={(code) => type({ code: code || null })}
            onKeyDown={onKeyDown}
          />
        </td>
        <td>
          <DecimalInput
            {...field('Price a year', /^price/)}
            title="The customer’s price for one unit and a full term. Type your own to override the rule."
            placeholder={formatMoney(priced?.unit_price)}
            value={line.unit_price}
            onChange={(unit_price) => set({ unit_price })}
            suffix={
              line.unit_price !== null &&
              !locked && (
                <IconButton
                  size="sm"
                  icon={RotateCcw}
                  label={`Back to the rule’s price, line ${place}`}
                  onClick={() => set({ unit_price: null })}
                />
              )
            }
          />
        </td>
        <LineFigures priced={priced} />
        <td>
          <Row gap={0} className={styles.buttons}>
            {!locked && !hasDiscount && (
              <IconButton
                icon={Percent}
                className={styles.rare}
                label={`Give a discount on line ${place}`}
                onClick={() => setDiscounting(true)}
              />
            )}
            <IconButton
              icon={ListTree}
              label={`Explain line ${place}`}
              aria-expanded={explained}
              disabled={!priced?.steps.length}
              onClick={() => setExplained(!explained)}
            />
            {!locked && <IconButton icon={X} label={`Remove line ${place}`} onClick={onRemove} />}
          </Row>
        </td>
      </tr>
      {remarked && (hasRemarks(remarked, locked) || hasChoices || hasDiscount || explained) && (
        <tr className={styles.below}>
          <td />
          <td id={remarks} colSpan={8}>
            {hasChoices && <LineChoices view={steady} line={line} place={place} onChange={set} />}
            {hasDiscount && (
              <DiscountField
                on={`line ${place}`}
                value={line.discount}
                reduction={priced?.discount}
                fault={priced?.fault && isDiscountFault(priced.fault) ? priced.fault : null}
                currency={currency}
                locked={locked}
                onChange={(discount) => set({ discount })}
                onClose={() => setDiscounting(false)}
              />
            )}
            <LineRemarks
              line={line}
              priced={remarked}
              currency={currency}
              locked={locked}
              onChange={set}
              onUnknownCode={onUnknownCode}
            />
            {explained && <LineWorking of={`line ${place}`} line={remarked} currency={currency} />}
          </td>
        </tr>
      )}
    </tbody>
  );
}
