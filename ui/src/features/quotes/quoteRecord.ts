import { offerUndo, remember } from '@/components';
import { changedField, EditedRecord, type Change } from '@/edits';
import {
  call,
  same,
  type DraftLine,
  type KeptPricing,
  type OwnLine,
  type QuoteDraft,
  type QuoteView,
} from '@/ipc';
import { formatCount } from '@/locale';
import { BLANK_OWN_LINE } from './drafts';

const NAMES: Partial<Record<keyof QuoteDraft | keyof DraftLine | keyof OwnLine, string>> = {
  title: 'subject',
  remarks: 'message',
  customer_name: 'customer',
  order_date: 'order date',
  valid_until: 'last valid day',
  code: 'promo code',
  unit_price: 'price',
  unit_cost: 'cost',
  cost_level: 'cost',
  commit: 'commitment',
  extended_term: 'term',
  upgrade_from: 'upgraded product',
  high_growth: 'high-growth offer',
  yearly: 'kind of charge',
  tax_treatment: 'tax',
  addressee: 'address',
  hide_next_year: 'mention of next year’s price',
};

const records = new Map<number, EditedRecord<QuoteDraft, QuoteView>>();

/** Another customer or supplier prices a quote afresh, so Undo needs the prices from before that change. */
const pricingsBefore = new WeakMap<Change<QuoteDraft>, KeptPricing>();

/** The window's one copy of a quote, whichever screen or undo step edits it. */
export function quoteRecord(id: number): EditedRecord<QuoteDraft, QuoteView> {
  const record =
    records.get(id) ??
    new EditedRecord<QuoteDraft, QuoteView>({
      key: ['get_quote', id],
      read: async (last) => withNewsOf(last, await call('get_quote', { id })),
      async write(edit, { made, undone }) {
        const kept = undone && pricingsBefore.get(undone);
        if (kept) return call('restore_pricing', { id, kept, edit });
        const { before, after } = edit;
        if (before?.customer !== after.customer || before.supplier !== after.supplier) {
          pricingsBefore.set(made, await call('keep_pricing', { id }));
        }
        return call('edit_quote', { id, edit });
      },
      draftOf: (view) => view.draft,
      describe: (change, view) => `${describe(change)} ${view.number}`,
    });
  records.set(id, record);
  return record;
}

/** Runs a command that prices the quote afresh, as one step that Undo takes back with all its figures. */
export function priceAfresh(
  id: number,
  command: () => Promise<QuoteView>,
  words: { what: string; news: (view: QuoteView) => string },
): Promise<QuoteView> {
  const record = quoteRecord(id);
  return record.run(async () => {
    const { draft } = await call('get_quote', { id });
    const kept = await call('keep_pricing', { id });
    const view = await command();
    const edit = { before: view.draft, after: draft, cautious: false };
    const undo = () => record.run(() => call('restore_pricing', { id, kept, edit }));
    const step = { what: `${words.what} ${view.number}`, undo };
    remember(step);
    offerUndo(words.news(view), step);
    return view;
  });
}

/** Only the call that moved a quote says so. That holds for as long as the figures do. */
export function withNewsOf(last: QuoteView | undefined, view: QuoteView): QuoteView {
  if (!last || !same(last.quote, view.quote)) return view;
  return { ...view, moved: last.moved, unconfirmed: last.unconfirmed };
}

function describe(change: Change<QuoteDraft>): string {
  if (!same(change.before.earlier_amounts, change.after.earlier_amounts)) {
    return 'the answer about the typed amounts of';
  }
  const field = changedField(change) ?? 'lines';
  if (field !== 'lines' && field !== 'own_lines') {
    return `the change to the ${NAMES[field] ?? field.replace('_', ' ')} of`;
  }
  const [old, lines] = [allLines(change.before), allLines(change.after)];
  if (lines.length > old.length)
    return `adding ${formatCount(lines.length - old.length, 'line')} to`;
  const place = old.findIndex((line, index) => !same(line, lines[index]));
  const [before, after] = [old[place], lines[place]];
  if (lines.length < old.length || !before || !after) return `removing line ${place + 1} from`;
  const part = changedField({ before, after }) ?? 'product';
  return `the change to the ${NAMES[part] ?? part} in line ${place + 1} of`;
}

/** Adobe's lines and then the own ones, as the editor counts them. */
const allLines = ({ lines, own_lines }: QuoteDraft) => [...lines, ...own_lines];

const lastNumbers = new Map<number, number>();

/** Adds lines under numbers that no line has had, since Undo may bring a removed one back. */
export function addLines(id: number, added: DraftLine[]): void {
  quoteRecord(id).set((draft) => {
    const last = noteNumbers(id, draft, added.length);
    const numbered = added.map((line, place) => ({ ...line, number: last + place + 1 }));
    return { lines: [...draft.lines, ...numbered] };
  });
}

/** Adds a blank own line, and returns its number. */
export function addOwnLine(id: number): number {
  let number = 0;
  quoteRecord(id).set((draft) => {
    number = noteNumbers(id, draft, 1) + 1;
    return { own_lines: [...draft.own_lines, { ...BLANK_OWN_LINE, number }] };
  });
  return number;
}

export function removeLine(id: number, number: number, news: string): void {
  const stays = (line: { number: number }) => line.number !== number;
  quoteRecord(id).set((draft) => {
    noteNumbers(id, draft);
    return { lines: draft.lines.filter(stays), own_lines: draft.own_lines.filter(stays) };
  }, news);
}

/** Returns the highest number that a line has had, and sets so many after it aside. */
function noteNumbers(id: number, draft: QuoteDraft, setAside = 0): number {
  const known = lastNumbers.get(id) ?? 0;
  const last = allLines(draft).reduce((most, { number }) => Math.max(most, number), known);
  lastNumbers.set(id, last + setAside);
  return last;
}
