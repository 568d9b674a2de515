import { formatDate } from './dates';
import { decimalForInput } from './numbers';

// No lookbehind: WebKit lacks it before macOS 13.3.
const DATE = /(^|[\s(])(\d{4}-\d{2}-\d{2})(?=$|[\s),;:]|\.(?:\s|$))/g;
/** Known by its unit. A figure that is in the locale already has no plain space before its currency. */
const FIGURE = /(^|[ (])(\d+\.\d+)(?=%| [A-Z]{3}\b| a day)/g;

/** The back end puts a name in quotes, or opens an error with the file's name and a colon. */
const NAME = /(“[^”]*”|^[^“:]*(?::\\[^“:]*)?\.\w{2,4}: )/;
/** What follows a date or a figure that is part of a file's name. */
const REST_OF_FILE_NAME = /^%?(?: \S*[^\s.,;:]){0,3}\.(?:csv|tsv|txt|xlsx?|xlsm|ods|json|pdf)\b/i;

function replaced(text: string, pattern: RegExp, format: (value: string) => string): string {
  return text.replace(pattern, (whole, before: string, value: string, at: number) =>
    REST_OF_FILE_NAME.test(text.slice(at + whole.length)) ? whole : before + format(value),
  );
}

/** Puts the dates and figures in a sentence of the back end into the locale. Names keep theirs. */
export function localise(sentence: string): string {
  // Splitting at a group puts the names in the odd places.
  return sentence
    .split(NAME)
    .map((part, place) =>
      place % 2 === 1 ? part : replaced(replaced(part, FIGURE, decimalForInput), DATE, formatDate),
    )
    .join('');
}
