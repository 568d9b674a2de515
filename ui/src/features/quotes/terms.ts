import type { QuoteDraft, QuoteView } from '@/ipc';

/** Whether it is a renewal that is ordered after its term began. */
export function isLate({ quote: { kind, period }, draft, priced_on }: QuoteView): boolean {
  return kind === 'renewal' && period !== null && period.from < (draft.order_date ?? priced_on);
}

const AT_FIELDS = ['currency-changed', 'discount-invalid', 'rate-missing', 'tax-invalid'];

/** Whether a fault of the whole quote stands at the field that mends it, and so needs no banner. */
export function isShownAtField(code: string, draft: QuoteDraft): boolean {
  return (
    code.startsWith('anniversary') ||
    AT_FIELDS.includes(code) ||
    (code.startsWith('commit') && draft.commit !== null)
  );
}
