//! What a person sees of a cell or a row, apart from its values.

use crate::currency;

/// What a cell's format says about its value.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Look {
    /// The currency sign or code that is shown beside the number.
    pub(crate) sign: Option<&'static str>,
    /// Whether the number is shown with words such as "/month".
    pub(crate) per_month: bool,
    pub(crate) struck: bool,
}

/// Whether a row is shown, and if not, why.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Visibility {
    #[default]
    Shown,
    /// Out of view for the moment: behind a filter, or in a closed group.
    Folded,
    /// Hidden by hand.
    Hidden,
}

impl Look {
    /// From the text that stands around a number's digits.
    pub(super) fn of_shown(text: &str) -> Self {
        let part_of_number = |c: char| c.is_ascii_digit() || c.is_whitespace() || "-+(),'/".contains(c);
        let words = || text.split(part_of_number).filter(|word| word.len() > 1 || *word == "$");
        let is_month = |word: &str| {
            let word = word.trim_end_matches('.');
            ["month", "monthly", "mo", "mth", "monat", "mtl", "mois", "mes", "mese", "maand", "月"]
                .iter()
                .any(|month| month.eq_ignore_ascii_case(word))
        };
        Self { sign: words().find_map(currency::known_sign), per_month: words().any(is_month), struck: false }
    }

    /// From one of Excel's number formats, such as `#,##0.00 [$€-407]`. Only its part for positive numbers counts.
    pub(super) fn of_format(code: &str) -> Self {
        let (mut shown, mut characters) = (String::new(), code.chars());
        while let Some(c) = characters.next() {
            match c {
                ';' => break,
                '"' => shown.extend(characters.by_ref().take_while(|c| *c != '"')),
                '\\' => shown.extend(characters.next()),
                // These leave room for the next character, or fill the cell with it.
                '_' | '*' => shown.extend(characters.next().map(|_| ' ')),
                '[' => {
                    let inside: String = characters.by_ref().take_while(|c| *c != ']').collect();
                    shown.extend(inside.strip_prefix('$').and_then(|sign| sign.split('-').next()));
                }
                '#' | '?' => shown.push('0'),
                c => shown.push(c),
            }
        }
        Self::of_shown(&shown)
    }
}
