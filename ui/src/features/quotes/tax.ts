import type { QuoteDraft, TaxTreatment } from '@/ipc';

/** The tax that the draft sets for itself, be it a bare rate or a whole treatment. */
export function ownTax({ tax, tax_treatment: own }: QuoteDraft): TaxTreatment | null {
  if (own) return own.kind === 'rate' ? { ...own, rate: own.rate ?? tax } : own;
  return tax === null ? null : { kind: 'rate', rate: tax, sentence: '' };
}

/** The change that gives a draft this tax. The rate is kept in one place only. */
export function withTax(own: TaxTreatment | null): Partial<QuoteDraft> {
  return { tax: own?.rate ?? null, tax_treatment: own && { ...own, rate: null } };
}

/** The change that gives a draft this rate, or leaves the tax to its customer. */
export function withRate(tax: string | null, { tax_treatment: own }: QuoteDraft) {
  const keepsSentence = tax !== null && own?.kind === 'rate';
  return { tax, tax_treatment: keepsSentence ? { ...own, rate: null } : null };
}
