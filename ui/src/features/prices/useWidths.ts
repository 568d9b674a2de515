import { useMemo, useRef } from 'react';
import { useNarrow } from '@/components';
import type { PriceRow } from '@/ipc';
import { formatMoney, formatPercent } from '@/locale';

export interface Widths {
  product: number;
  money: number;
  percent: number;
  level: number;
  /** The most that a supplier's name may take from the product's. */
  supplier: number;
}

const DIGIT = 8;
const PADDING = 18;
const WORDY_PRODUCT = 310;

function longest(texts: (string | null | undefined)[]): string {
  return texts.reduce<string>(
    (most, text) => (text && text.length > most.length ? text : most),
    '',
  );
}

/** Separators and spaces take about half a digit's room. */
function room(text: string): number {
  return PADDING + DIGIT * (text.length - (text.match(/[\s.,’]/g)?.length ?? 0) / 2);
}

/** Whether more than a short name and a badge is needed to tell the row from others. */
function isWordy({ product, marks }: PriceRow): boolean {
  return product.length > 48 || marks.some(({ kind }) => kind === 'language' || kind === 'detail');
}

/** Column widths at which no figure seen so far is cut short. They only grow, so little jumps. */
export function useWidths(rows: PriceRow[] = []): Widths {
  const widest = useRef({ product: 170, money: 66, percent: 66, level: 82 });
  const figures = rows.flatMap((row) => (row.promo ? [row, row.promo] : [row]));
  const amount = longest([
    ...figures.flatMap((it) => [it.cost, it.customer]),
    ...rows.map((it) => it.street),
  ]);
  const share = longest(figures.flatMap((it) => [it.markup, it.margin]));
  const money = Math.max(widest.current.money, room(formatMoney(amount)));
  const percent = Math.max(widest.current.percent, room(formatPercent(share)));
  const level = Math.max(widest.current.level, room(longest(rows.map((row) => row.level_label))));
  const product = rows.some(isWordy) ? WORDY_PRODUCT : widest.current.product;
  widest.current = { product, money, percent, level };
  const supplier = useNarrow() ? 124 : 220;
  return useMemo(
    () => ({ product, money, percent, level, supplier }),
    [product, money, percent, level, supplier],
  );
}
