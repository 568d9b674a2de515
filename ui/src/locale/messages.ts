import type { MessagePart, MessagePartKind } from '@/ipc';
import { formatDate, formatMonth } from './dates';
import { formatMoney, formatNumber, formatPercent } from './numbers';

/** A note, an error or a problem from the back end. */
export interface Message {
  /** As the command line prints it. */
  message: string;
  parts?: readonly MessagePart[];
}

const FORMATS: Record<MessagePartKind, (text: string) => string> = {
  words: (text) => text,
  name: (text) => text,
  amount: formatMoney,
  percent: formatPercent,
  number: formatNumber,
  count: formatNumber,
  date: formatDate,
  month: formatMonth,
};

/** A text of the back end with its figures and dates in the locale. Without parts, it stands as it is. */
export function wordedText(plain: string, parts: readonly MessagePart[] | undefined): string {
  return parts?.length ? parts.map(({ kind, text }) => FORMATS[kind](text)).join('') : plain;
}

/** The same for whatever has a `message`. Never show that itself: it may name a flag. */
export function worded({ message, parts }: Message): string {
  return wordedText(message, parts);
}
