import { formatDate } from './dates';
import { decimalForInput } from './numbers';

// No lookbehind: WebKit lacks it before macOS 13.3.
const DATE = /(^|[\s(])(\d{4}-\d{2}-\d{2})(?=$|[\s),;:]|\.(?:\s|$))/g;
/** Known by its unit. A figure that is in the locale already has no plain space before its currency. */
const FIGURE = /(^|[ (])(\d+\.\d+)(?=%| [A-Z]{3}\b| a day)/g;

/** Puts the dates and figures in a sentence of the back end into the locale. Names keep theirs. */
export function localise(sentence: string): string {
  return sentence
    .replace(FIGURE, (_, before: string, figure: string) => before + decimalForInput(figure))
    .replace(DATE, (_, before: string, date: string) => before + formatDate(date));
}
