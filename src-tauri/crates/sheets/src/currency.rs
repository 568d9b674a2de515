//! Currencies as spreadsheets name them: by code, sign or word.

use pricedesk_core::Currency;

/// The codes that are recognised beside other text, where any three letters could be a word.
const CODES: &[&str] = &[
    "USD", "EUR", "GBP", "JPY", "CHF", "AUD", "CAD", "NZD", "SEK", "NOK", "DKK", "PLN", "CZK", "HUF", "RON",
    "BGN", "ISK", "INR", "BRL", "MXN", "ZAR", "SGD", "HKD", "KRW", "CNY", "TWD", "THB", "MYR", "IDR", "PHP",
    "VND", "AED", "SAR", "ILS", "TRY", "CLP", "COP", "ARS", "UAH",
];

/// Each sign, and the currencies that it stands for. The usual one is first.
const SIGNS: &[(&str, &str)] = &[
    ("€", "EUR"),
    ("$", "USD CAD AUD NZD SGD HKD MXN TWD BRL CLP COP ARS"),
    ("£", "GBP"),
    // Windows-1250 has this letter where Windows-1252 has the pound sign, and a file of figures may be either.
    ("Ł", "GBP"),
    ("¥", "JPY CNY"),
    ("￥", "JPY CNY"),
    ("円", "JPY"),
    // Shift JIS has the yen sign where ASCII has the backslash.
    ("\\", "JPY"),
    ("US$", "USD"),
    ("$US", "USD"),
    ("A$", "AUD"),
    ("AU$", "AUD"),
    ("C$", "CAD"),
    ("CA$", "CAD"),
    ("NZ$", "NZD"),
    ("S$", "SGD"),
    ("HK$", "HKD"),
    ("MX$", "MXN"),
    ("R$", "BRL"),
    ("₹", "INR"),
    ("Rs", "INR"),
    ("Rs.", "INR"),
    ("₩", "KRW"),
    ("₪", "ILS"),
    ("₺", "TRY"),
    ("zł", "PLN"),
    ("Kč", "CZK"),
    ("Ft", "HUF"),
    ("lei", "RON"),
    ("Fr.", "CHF"),
    ("SFr.", "CHF"),
    ("kr", "SEK NOK DKK ISK"),
    ("kr.", "DKK NOK SEK ISK"),
    ("Euro", "EUR"),
    ("Euros", "EUR"),
    ("Yen", "JPY"),
    ("US Dollar", "USD"),
    ("US Dollars", "USD"),
];

/// The codes that a sign, a word or a well-known code stands for, parted by spaces.
fn codes(sign: &str) -> Option<&'static str> {
    let named = SIGNS.iter().find(|(known, _)| known.eq_ignore_ascii_case(sign)).map(|(_, codes)| *codes);
    named.or_else(|| CODES.iter().copied().find(|code| code.eq_ignore_ascii_case(sign)))
}

/// Whether the text is a currency's sign, name or well-known code, and nothing else.
pub(crate) fn is_sign(text: &str) -> bool {
    codes(text).is_some()
}

/// A sign, name or well-known code in its usual spelling.
pub(crate) fn known_sign(text: &str) -> Option<&'static str> {
    let signs = SIGNS.iter().map(|(sign, _)| *sign);
    signs.chain(CODES.iter().copied()).find(|sign| sign.eq_ignore_ascii_case(text))
}

/// The currencies that a sign or any three-letter code can mean: `$` fits several.
pub(crate) fn meanings(sign: &str) -> Vec<Currency> {
    codes(sign).unwrap_or(sign).split(' ').filter_map(|code| code.parse().ok()).collect()
}

/// The signs in a heading or a title, each with the word before it.
pub(crate) fn mentions(text: &str) -> Vec<(&str, &str)> {
    let part_of_word = |c: char| c.is_alphabetic() || "$€£¥￥₹₩₪₺".contains(c);
    let words: Vec<&str> = text.split(|c| !part_of_word(c)).filter(|word| !word.is_empty()).collect();
    // In small letters, "try" and "php" are words.
    let is_word = |word: &str| {
        ["try", "php", "cop", "ron", "ars", "cad", "lei", "ft", "rs"]
            .iter()
            .any(|it| word.eq_ignore_ascii_case(it))
    };
    let is_initial = |word: &str| word == "Ł" && text.contains("Ł.");
    let named = |word: &str| {
        is_sign(word) && !is_initial(word) && (!is_word(word) || !word.contains(char::is_lowercase))
    };
    let before = std::iter::once("").chain(words.iter().copied());
    before.zip(words.iter().copied()).filter(|(_, word)| named(word)).collect()
}
