import { Banner, Button, DataTable, useSteady, type Column } from '@/components';
import { QuoteAdviser } from '@/features/adviser/QuoteAdviser';
import type { Movement } from '@/ipc';
import { formatCount, formatMoney, worded, wordedText } from '@/locale';
import { isShownAtField } from './terms';
import type { Editor } from './useEditor';

const fromTo = (before: string | null, after: string | null) =>
  before === after ? formatMoney(after) : `${formatMoney(before)} → ${formatMoney(after)}`;

const MOVES: Column<Movement>[] = [
  { header: 'Product', cell: (move) => move.product },
  { header: 'Cause', cell: (move) => wordedText(move.cause, move.cause_parts) },
  { header: 'Cost', numeric: true, cell: (move) => fromTo(move.old_cost, move.new_cost) },
  {
    header: 'Customer',
    numeric: true,
    cell: (move) => fromTo(move.old_customer, move.new_customer),
  },
];

/** What there is to say about the quote as a whole. It stands below the lines, so that they never jump. */
export function Advice({ editor }: { editor: Editor }) {
  const view = useSteady(editor.view);
  const { moved } = view;
  const { faults, notes } = view.quote;
  return (
    <>
      {faults
        .filter(({ code }) => !isShownAtField(code, editor.draft))
        .map((fault) => (
          <Banner key={fault.message} tone="danger">
            {worded(fault)}
          </Banner>
        ))}
      {view.unconfirmed && (
        <Banner tone="warning" title="Not confirmed by Adobe: Pricedesk’s own figures stand.">
          {wordedText(view.unconfirmed, view.unconfirmed_parts)}
        </Banner>
      )}
      {notes
        .filter(({ code }) => code !== 'commitment-new')
        .map((note) => (
          <Banner key={note.message} tone={note.severity === 'warning' ? 'warning' : 'neutral'}>
            {worded(note)}
          </Banner>
        ))}
      {moved.length > 0 && (
        <>
          <Banner
            tone="accent"
            action={
              <Button size="sm" onClick={editor.dismissMoved}>
                Dismiss
              </Button>
            }
          >
            {`The figures of ${formatCount(moved.length, 'line')} moved.`}
          </Banner>
          <DataTable label="What moved" columns={MOVES} rows={moved} maxHeight={220} />
        </>
      )}
      {view.editable && <QuoteAdviser editor={editor} />}
    </>
  );
}
