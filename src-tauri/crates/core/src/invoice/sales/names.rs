//! A company's name, without what people vary when they write it.

const LEGAL_FORMS: &str = "gmbh ggmbh mbh ag kg kgaa ohg gbr ug se ev ek eg partg partmbb mbb co cie ltd limited plc llp \
                           inc llc corp corporation company pty bv nv sa sas sarl sl slu spa srl ab oy aps as kk";
const TITLES: &str = "dr prof";
const JOINING_WORDS: &str = "and und et the";

/// The name's words in small letters, without accents and punctuation. "Müller" and "Mueller" are both `muller`.
fn words(name: &str) -> Vec<String> {
    let mut plain = String::new();
    for letter in name.chars().flat_map(char::to_lowercase) {
        match letter {
            // "S.A." is one word, and a combining accent is how macOS writes "ä".
            '.' | '\'' | '’' | '\u{300}'..='\u{36f}' => {}
            'ß' => plain.push_str("ss"),
            'à'..='æ' => plain.push('a'),
            'ç' => plain.push('c'),
            'è'..='ë' => plain.push('e'),
            'ì'..='ï' => plain.push('i'),
            'ñ' => plain.push('n'),
            'ò'..='ö' | 'ø' => plain.push('o'),
            'ù'..='ü' => plain.push('u'),
            other => plain.push(if other.is_alphanumeric() { other } else { ' ' }),
        }
    }
    let plain = plain.replace("ae", "a").replace("oe", "o").replace("ue", "u");
    plain.split_whitespace().filter(|word| !is_among(word, JOINING_WORDS)).map(String::from).collect()
}

fn is_among(word: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|listed| listed == word)
}

/// Four spellings of a name, each less exact than the one before: as written, in plain letters, without its legal
/// form or title, and with its words in any order.
pub(super) fn spellings(name: &str) -> [String; 4] {
    let mut words = words(name);
    let plain = words.concat();
    words.retain(|word| !is_among(word, LEGAL_FORMS) && !is_among(word, TITLES));
    let bare = words.concat();
    words.sort();
    [name.trim().to_lowercase(), plain, bare, words.join(" ")]
}

/// An id or an order number, without its punctuation, its letter case and the zeros that a spreadsheet drops.
pub(super) fn bare_number(number: &str) -> String {
    let kept = number.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase);
    kept.skip_while(|letter| *letter == '0').collect()
}
