//! What stands above an invoice's table.

use crate::{
    mapping::Table,
    read::{is_among, normalize_header, words},
};

const INVOICE_WORDS: &str =
    "invoice rechnung rechnungsnummer rechnungsnr rechnungs facture factura fattura factuur faktura";
/// Either a credit note or an invoice.
const CORRECTION_WORDS: &str = "rechnungskorrektur korrekturrechnung";
const REPLACING_WORDS: &str = "replaces supersedes ersetzt remplace sustituye sostituisce vervangt";
const CREDIT_WORDS: &str =
    "gutschrift gutschriftsnummer stornorechnung credit creditnote creditnota avoir abono";
/// What may stand between such a word and the number.
const LABELS: &str = "no nr n nº num number nummer numero note memo";

/// The number that follows the word for an invoice: "Rechnung Nr. 2026-88412".
pub(super) fn number(table: &Table) -> Option<String> {
    number_after(table, &[INVOICE_WORDS, CREDIT_WORDS, CORRECTION_WORDS], &[LABELS])
}

/// The number of the invoice that this one replaces: "Ersetzt die Rechnung 2026-88412".
pub(super) fn replaced(table: &Table) -> Option<String> {
    number_after(table, &[REPLACING_WORDS], &[LABELS, INVOICE_WORDS, "our the unsere die la"])
}

/// The first number that follows one of the `leading` words, with none but the `passed` ones between.
fn number_after(table: &Table, leading: &[&str], passed: &[&str]) -> Option<String> {
    let is_in = |word: &str, lists: &[&str]| lists.iter().any(|list| is_among(word, list));
    let in_line = |line: String| {
        let parts = line.split([' ', ':', '#']).filter(|part| !part.is_empty());
        let leads = |part: &str| words(part).first().is_some_and(|word| is_in(word, leading));
        let mut rest = parts.skip_while(|part| !leads(part)).skip(1);
        let number =
            rest.find(|part| !is_in(&normalize_header(part), passed))?.trim_end_matches([',', '.', ')']);
        // A year, a month or a day is no number: the next invoice may have it too.
        let is_dated = number.len() <= 4
            || number.parse::<pricedesk_core::Month>().is_ok()
            || crate::read::Cell::Text(number).date(crate::read::DateOrder::DayFirst).is_ok()
                && number.contains(['.', '/', '-']);
        (number.contains(|c: char| c.is_ascii_digit()) && !is_dated).then(|| number.to_owned())
    };
    table.captions().find_map(in_line)
}

/// Whether the title calls the file a credit note, before it speaks of any invoice.
pub(super) fn is_credit_note(table: &Table) -> bool {
    let said: Vec<String> = table.captions().flat_map(|line| words(&line)).collect();
    let is_credit = |place: usize| match said[place].as_str() {
        // "Credit limit" and "credit card" stand on many an invoice.
        "credit" => said.get(place + 1).is_some_and(|next| is_among(next, "note memo")),
        word => is_among(word, CREDIT_WORDS),
    };
    (0..said.len())
        .find(|place| is_credit(*place) || is_among(&said[*place], INVOICE_WORDS))
        .is_some_and(is_credit)
}
