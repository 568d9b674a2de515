//! Which of a list's further columns only describe the product, so that a customer may see them.
//! A supplier's other columns, and any free text, may hold a cost under any heading.

use super::Attribute;

/// Headings in lower case and without spaces.
const LANGUAGE: [&str; 15] = [
    "idioma",
    "jazyk",
    "język",
    "kieli",
    "lang",
    "language",
    "languagecode",
    "languages",
    "langue",
    "lingua",
    "sprache",
    "sprog",
    "språk",
    "taal",
    "言語",
];
const OTHERS: [&str; 20] = [
    "betriebssystem",
    "duration",
    "edition",
    "laufzeit",
    "leveldetail",
    "leveldetails",
    "marketsegment",
    "metric",
    "operatingsystem",
    "platform",
    "pool",
    "productdescription",
    "productfamily",
    "producttype",
    "producttypedetail",
    "segment",
    "staffel",
    "term",
    "users",
    "version",
];
/// The usual ones only: other codes, such as ALL, are words in Adobe's descriptions too.
const CURRENCIES: [&str; 13] =
    ["AUD", "CAD", "CHF", "CZK", "DKK", "EUR", "GBP", "INR", "JPY", "NOK", "PLN", "SEK", "USD"];

/// Whether a column with this heading can be part of an offer's description.
pub fn describes_offers(heading: &str) -> bool {
    is_among(heading, &LANGUAGE) || is_among(heading, &OTHERS)
}

impl Attribute {
    /// Whether the column only describes the product, by its heading and by its values.
    pub fn only_describes(&self) -> bool {
        describes_offers(&self.name) && !self.values.iter().any(|value| holds_amount(value))
    }

    pub(super) fn is_language(&self) -> bool {
        is_among(&self.name, &LANGUAGE)
    }
}

fn is_among(heading: &str, known: &[&str]) -> bool {
    let letters: String = heading.chars().filter(|letter| letter.is_alphanumeric()).collect();
    known.contains(&letters.to_lowercase().as_str())
}

/// Whether the text has a number with a currency, or with one or two decimal places, as a price would.
fn holds_amount(text: &str) -> bool {
    has_decimals(text) || (text.contains(|letter: char| letter.is_ascii_digit()) && names_currency(text))
}

fn names_currency(text: &str) -> bool {
    let mut words = text.split(|letter: char| !letter.is_alphabetic());
    text.contains(['$', '€', '£', '¥', '₹', '円']) || words.any(|word| CURRENCIES.contains(&word))
}

fn has_decimals(text: &str) -> bool {
    let digits = |from: &[u8]| from.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let text = text.as_bytes();
    let mut marks =
        text.windows(2).enumerate().filter(|(_, pair)| matches!(pair, [b'0'..=b'9', b'.' | b',']));
    marks.any(|(place, _)| matches!(digits(&text[place + 2..]), 1 | 2))
}
