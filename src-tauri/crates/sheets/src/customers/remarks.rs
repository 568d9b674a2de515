//! The lines that a program or a person puts below or between the customers.

use crate::read::{Cell, Row, month_named, words};

/// The words of which footers are made. A company's name may hold one of them, but has others too.
const FOOTER_WORDS: &str = "exported export generated printed created updated downloaded report page of as at on \
    end last confidential internal use only for customers records rows entries total am pm utc cet \
    exportiert erstellt gedruckt generiert stand seite von um uhr ende der liste vertraulich kunden zeilen eintrage \
    datensatze";
/// A lone cell that starts so says who made the file, or when.
const MAKERS: [&str; 9] = [
    "exported",
    "generated",
    "printed",
    "created",
    "downloaded",
    "exportiert",
    "erstellt",
    "gedruckt",
    "generiert",
];
const LINKS: [&str; 10] = ["by", "on", "at", "from", "with", "von", "am", "aus", "mit", "durch"];

/// Whether the row is a footer or a remark, and no customer.
pub(super) fn is_remark(row: Row<'_>) -> bool {
    // A comma in a text file's footer makes further cells of it.
    let cells: Vec<_> = row.cells().filter(|cell| !cell.is_empty()).take(4).map(Cell::text).collect();
    if cells.len() > 3 {
        return false;
    }
    let text = cells.join(" ");
    let words = words(&text);
    let is_figure = |word: &String| word.starts_with(|c: char| c.is_ascii_digit());
    let is_footer_word = |word: &String| FOOTER_WORDS.split_ascii_whitespace().any(|known| known == word);
    let is_footer = words.iter().any(is_footer_word)
        && words.iter().all(|word| is_footer_word(word) || is_figure(word) || month_named(word).is_some());
    let names_maker = matches!(&words[..], [first, second, ..]
        if MAKERS.contains(&first.as_str()) && (is_figure(second) || month_named(second).is_some() || LINKS.contains(&second.as_str())));
    let is_labelled = cells.first().is_some_and(|first| first.ends_with(':'));
    let is_note =
        cells.len() == 1 && (words.is_empty() || text.starts_with(['*', '©']) || text.contains(": "));
    is_footer || names_maker || is_labelled || is_note
}
