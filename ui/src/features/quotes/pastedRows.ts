/** A product and a quantity on one line, as in "Acrobat Pro, 12" or "Acrobat Pro 12". */
const ROW = /,\s*\d[\d.,]*\s*(,|$)|\s\d[\d.,]*$/;
/** A name that ends in a number of its own. */
const NAME = /[^,]\s20\d\d$|edition \d$/i;

/** Whether pasted text is rows to add to the quote, rather than a product to search for. */
export function isRows(text: string): boolean {
  const pasted = text.trim();
  return /[\t\n\r;]/.test(pasted) || (ROW.test(pasted) && !NAME.test(pasted));
}
