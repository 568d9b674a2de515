import { Percent, Plus } from 'lucide-react';
import { useRef, useState, type ClipboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { Button, Card, Text, toast, toastError } from '@/components';
import { call, useWork, type DraftLine } from '@/ipc';
import { formatCount } from '@/locale';
import { openDialog } from '@/shell';
import { CreditRows } from './CreditRows';
import { DiscountField, isDiscountFault } from './DiscountField';
import { linesOf } from './drafts';
import { LineRows } from './LineRows';
import { OwnLines } from './OwnLines';
import { isRows } from './pastedRows';
import { ProductBox } from './ProductBox';
import { addLines, addOwnLine, removeLine } from './quoteRecord';
import { onLine, type Editor } from './useEditor';
import styles from './Lines.module.css';

/** The quote's lines, and the box that adds to them. */
export function Lines({ editor }: { editor: Editor }) {
  const { id, draft, view } = editor;
  const table = useRef<HTMLTableElement>(null);
  const adder = useRef<HTMLInputElement>(null);
  const [fresh, setFresh] = useState<number>();
  const [discounting, setDiscounting] = useState(false);
  const hasDiscount = discounting || draft.discount !== null;

  const priced = new Map(view.quote.lines.filter((it) => !it.credit).map((it) => [it.number, it]));
  const credit = view.quote.lines.find((line) => line.credit);
  const isUpgrade = draft.kind === 'upgrade';

  function add(product: string, seats?: string) {
    const lines = linesOf([product]).map((line) => ({ ...line, quantity: seats ?? line.quantity }));
    flushSync(() => addLines(id, lines));
    const quantity = table.current?.querySelector<HTMLInputElement>(
      'tbody:last-child [name=quantity]',
    );
    quantity?.focus();
    if (seats === undefined) quantity?.select();
    else quantity?.setSelectionRange(seats.length, seats.length);
  }

  const paste = useWork(async (text: string) => {
    const pasted = await call('pasted_lines', { text });
    if (pasted.length === 0) {
      throw new Error('There are no rows to paste. Copy rows with a product and a quantity.');
    }
    addLines(id, pasted);
    toast(`${formatCount(pasted.length, 'line')} added.`);
  });

  function onPaste(event: ClipboardEvent) {
    const text = event.clipboardData.getData('text/plain');
    if (!isRows(text)) return;
    event.preventDefault();
    paste.mutate(text);
  }

  function remove(number: number, place: number) {
    adder.current?.focus();
    removeLine(id, number, `Line ${place} removed.`);
  }

  /** A closed code is known only to Adobe. Any other is typed in from the e-mail that announced it. */
  async function learnCode({ number, code }: DraftLine) {
    if (!code) return;
    function apply(known: string) {
      editor.set(onLine(number, { code: known }));
      // Where the line has that code already, nothing is saved, and so nothing would be priced.
      const edit = { before: draft, after: draft, cautious: false };
      editor.run(() => call('edit_quote', { id, edit })).catch(toastError);
    }
    const asked = await call('look_up_code', { code }).catch(toastError);
    if (asked?.found) apply(code);
    else openDialog('promotion', { code, onSaved: apply });
  }

  /** Enter ends a line: on to the next product, unless its code needs explaining first. */
  async function finish(line: DraftLine) {
    adder.current?.focus();
    const now = (await editor.saved()).quote.lines.find(({ number }) => number === line.number);
    if (now?.notes.some(({ code }) => code === 'promo-unknown')) await learnCode(line);
  }

  const isBare = draft.own_lines.length === 0 && !hasDiscount;
  if (isUpgrade && isBare && draft.lines.length <= 1 && !draft.lines[0]?.product) {
    return (
      <Card>
        <Text tone="muted">Choose both products to see the charge and the credit.</Text>
      </Card>
    );
  }
  return (
    <div className={styles.lines}>
      <table ref={table} aria-label="Lines" className={styles.table}>
        <thead>
          <tr>
            <th className={styles.place}>#</th>
            <th>Product</th>
            <th className={styles.quantity}>Quantity</th>
            <th className={styles.code}>Promo code</th>
            <th className={styles.price}>Price a year</th>
            <th className={styles.amount}>Cost</th>
            <th className={styles.amount}>Customer</th>
            <th className={styles.percent}>Margin</th>
            <th className={styles.tools}>
              <span className="visually-hidden">Actions</span>
            </th>
          </tr>
        </thead>
        {draft.lines.map((line, place) => (
          <LineRows
            key={line.number}
            editor={editor}
            place={place + 1}
            line={line}
            priced={priced.get(line.number)}
            onEnter={() => void finish(line).catch(toastError)}
            onRemove={() => remove(line.number, place + 1)}
            onUnknownCode={() => void learnCode(line)}
          />
        ))}
        {isUpgrade && credit && draft.lines.some(({ number }) => number === credit.number) && (
          <CreditRows line={credit} currency={view.quote.currency} />
        )}
      </table>
      {draft.own_lines.length > 0 && <OwnLines editor={editor} fresh={fresh} onRemove={remove} />}
      {hasDiscount && (
        <div className={styles.whole}>
          <DiscountField
            on="the whole quote"
            value={draft.discount}
            reduction={view.quote.totals.discount}
            fault={view.quote.faults.find(isDiscountFault)}
            currency={view.quote.currency}
            locked={!view.editable}
            onChange={(discount) => editor.set({ discount })}
            onClose={() => setDiscounting(false)}
          />
        </div>
      )}
      {view.editable && (
        <div className={styles.adder} data-takes-focus>
          {!isUpgrade && (
            <ProductBox
              ref={adder}
              quote={view}
              icon={Plus}
              autoFocus={view.customer_name !== '' && draft.lines.length === 0}
              aria-label="Add a product"
              placeholder="Add a product by name or offer ID, or paste rows"
              title="Rows from a spreadsheet have a product, a quantity and a code."
              onChoose={add}
              onPaste={onPaste}
            />
          )}
          <Button
            variant="ghost"
            icon={Plus}
            aria-label="Add an own line"
            title="A service, or another vendor’s goods"
            onClick={() => setFresh(addOwnLine(id))}
          >
            Own line
          </Button>
          {!hasDiscount && (
            <Button variant="ghost" icon={Percent} onClick={() => setDiscounting(true)}>
              Discount
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
