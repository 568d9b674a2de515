//! Dates as an e-mail spells them.

use std::ops::Range;

use super::text::{Sentence, Word};
use crate::Date;

const MONTHS: [&str; 12] = [
    "january jan januar jänner",
    "february feb februar",
    "march mar märz mär mrz",
    "april apr",
    "may mai",
    "june jun juni",
    "july jul juli",
    "august aug",
    "september sep sept",
    "october oct oktober okt",
    "november nov",
    "december dec dezember dez",
];

/// A date, perhaps without its year. In a range such as "1 to 31 March" the first lacks its month too.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Spelled {
    pub(super) places: Range<usize>,
    pub(super) day: i8,
    pub(super) month: Option<i8>,
    pub(super) year: Option<i16>,
    /// Written with slashes, so that `day` and `month` may be the other way round.
    pub(super) slashed: bool,
}

impl Spelled {
    pub(super) fn date(&self) -> Option<Date> {
        Date::new(self.year?, self.month?, self.day).ok()
    }

    pub(super) fn swapped(&self) -> Self {
        Self { day: self.month.unwrap_or(0), month: Some(self.day), ..self.clone() }
    }
}

pub(super) fn month_named(word: &str) -> Option<i8> {
    (1..).zip(MONTHS).find(|(_, names)| names.split(' ').any(|name| name == word)).map(|(month, _)| month)
}

/// Every date of the sentence, and every number that could be a day.
pub(super) fn dates_in(sentence: &Sentence<'_>) -> Vec<Spelled> {
    let mut dates = Vec::new();
    let mut at = 0;
    while at < sentence.words.len() {
        let date = in_figures(&sentence.words[at], at).or_else(|| in_words(&sentence.words, at));
        at = date.as_ref().map_or(at + 1, |date| date.places.end);
        dates.extend(date);
    }
    dates
}

fn in_figures(word: &Word<'_>, at: usize) -> Option<Spelled> {
    let parts: Vec<_> = word.text.split(['-', '.', '/']).collect();
    let (day, month, year, slashed) = match parts[..] {
        [year, month, day] if year.len() == 4 => (day, month, Some(full_year(year)?), false),
        [day, month, year] => {
            let year = if year.len() == 2 { full_year(&format!("20{year}")) } else { full_year(year) };
            (day, month, Some(year?), !word.text.contains('.'))
        }
        [day, month] if word.text.contains('.') && word.gap.starts_with('.') => (day, month, None, false),
        _ => return None,
    };
    Some(Spelled {
        places: at..at + 1,
        day: day_number(day)?,
        month: Some(day_number(month)?),
        year,
        slashed,
    })
}

fn in_words(words: &[Word<'_>], at: usize) -> Option<Spelled> {
    let word = |offset: usize| words.get(at + offset).map_or("", |word| word.lower.as_str());
    let (day, month, length) = match (month_named(word(0)), day_number(word(0))) {
        (Some(month), _) => (day_number(word(1))?, Some(month), 2),
        (_, Some(day)) if word(1) == "of" && month_named(word(2)).is_some() => (day, month_named(word(2)), 3),
        (_, Some(day)) => (day, month_named(word(1)), if month_named(word(1)).is_some() { 2 } else { 1 }),
        _ => return None,
    };
    let year = full_year(word(length));
    Some(Spelled { places: at..at + length + usize::from(year.is_some()), day, month, year, slashed: false })
}

fn day_number(word: &str) -> Option<i8> {
    let digits = ["st", "nd", "rd", "th"].iter().find_map(|ending| word.strip_suffix(ending)).unwrap_or(word);
    digits.parse().ok().filter(|day| (1..=31).contains(day))
}

fn full_year(word: &str) -> Option<i16> {
    word.parse().ok().filter(|year| (2000..2100).contains(year))
}
