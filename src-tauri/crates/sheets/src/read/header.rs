/// A heading without what people vary: letter case, accents, spaces, line breaks and punctuation.
///
/// "Ext  Price" and "ext_price" are both `extprice`.
pub fn normalize_header(heading: &str) -> String {
    words(heading).concat()
}

/// A text's words, in small letters without accents. "partnerPrice" is two.
pub(crate) fn words(text: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut previous = ' ';
    // A combining accent is how macOS writes "ä".
    for c in text.chars().filter(|c| !('\u{300}'..='\u{36f}').contains(c)) {
        if c.is_alphanumeric() {
            if !previous.is_alphanumeric() || (previous.is_lowercase() && c.is_uppercase()) {
                words.push(String::new());
            }
            if let Some(word) = words.last_mut() {
                word.extend(c.to_lowercase().map(plain_letter));
            }
        }
        previous = c;
    }
    words
}

/// A text's runs of Latin letters and of digits. "Level2" is two.
pub(crate) fn tokens(text: &str) -> Vec<String> {
    let split = |word: &String| -> Vec<String> {
        let characters: Vec<char> = word.chars().filter(char::is_ascii).collect();
        characters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(String::from_iter).collect()
    };
    words(&text.replace(['年', '月'], " ")).iter().flat_map(split).collect()
}

/// Whether `word` is in a list that is parted by spaces.
pub(crate) fn is_among(word: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|listed| listed == word)
}

fn plain_letter(c: char) -> char {
    match c {
        'à'..='æ' => 'a',
        'ç' => 'c',
        'è'..='ë' => 'e',
        'ì'..='ï' => 'i',
        'ñ' => 'n',
        'ò'..='ö' | 'ø' => 'o',
        'ù'..='ü' => 'u',
        // Japanese text has full-width forms of the ASCII letters and digits.
        '０'..='ｚ' => char::from_u32(u32::from(c) - 0xFEE0).unwrap_or(c),
        _ => c,
    }
}

/// The letters that a spreadsheet shows above the column at `index`, counted from 0.
pub fn column_letter(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    match index / 26 {
        0 => letter.to_string(),
        rest => format!("{}{letter}", column_letter(rest - 1)),
    }
}
