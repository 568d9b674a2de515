//! The month that a list is for, as far as its title or its name tells.

use std::path::Path;

use jiff::civil::Date;
use pricedesk_core::Month;

use crate::{
    mapping::Survey,
    read::{is_among, month_named, tokens},
};

/// Once a title has named the list's month, a date after one of these words is something else's.
const ASIDES: &str =
    "promo promotion promotions aktion exchange kurs wechselkurs changes replaces supersedes ersetzt";

/// What a date in a title is the date of. The first tells most about the list's month.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    Start,
    Unsaid,
    End,
    /// The day that the list was made, which is often in the month before.
    Issue,
}

impl Role {
    fn after(word: &str) -> Option<Self> {
        const WORDS: [(Role, &str); 4] = [
            (
                Role::Start,
                "valid effective from start starting gultig gueltig ab valable partir valido desde dal geldig vanaf",
            ),
            (Role::Unsaid, "for fur"),
            (Role::End, "until till to through expires expiry end bis au hasta tot"),
            (
                Role::Issue,
                "stand erstellt gedruckt datum vom date dated created printed issued published generated exported updated as",
            ),
        ];
        WORDS.iter().find(|(_, words)| is_among(word, words)).map(|(role, _)| *role)
    }
}

pub(super) fn guess(survey: &Survey, path: &Path) -> Option<Month> {
    let titles = survey.used().flat_map(|table| table.titles());
    let titles = titles.map(|row| row.cells().map(|cell| cell.text()).collect::<Vec<_>>().join(" "));
    let file = path.file_stem().map(|stem| stem.to_string_lossy().into_owned());
    let sheets = survey.used().map(|table| table.sheet.name.clone());
    let mut months: Vec<(Role, Month)> = Vec::new();
    for text in titles.chain(file).chain(sheets) {
        let (tokens, dotted) = (tokens(&text[..text.floor_char_boundary(1_000)]), text.contains('.'));
        let aside = tokens.iter().position(|token| is_among(token, ASIDES)).unwrap_or(tokens.len());
        let own = in_text(&tokens[..aside], dotted);
        let is_dated = months.iter().chain(&own).any(|(role, _)| *role <= Role::Unsaid);
        months.extend(if is_dated { own } else { in_text(&tokens, dotted) });
    }
    months.into_iter().min_by_key(|(role, _)| *role).map(|(_, month)| month)
}

/// Each month that a text names, with what the words before it make of it.
fn in_text(tokens: &[String], dotted: bool) -> Vec<(Role, Month)> {
    // In "valid as of" and "end date" the first word counts.
    let continues = |word: &str, next: &str| {
        is_among(next, "date as vom for fur") && Role::after(word).is_some_and(|it| it != Role::Issue)
    };
    let phrases: Vec<&[String]> =
        tokens.chunk_by(|word, next| Role::after(next).is_none() || continues(word, next)).collect();
    let role = |phrase: &[String]| phrase.first().and_then(|word| Role::after(word)).unwrap_or(Role::Unsaid);
    let dated = |place: usize| {
        let phrase = phrases[place];
        // In "1 December to 31 January 2027" the start borrows its year from the end.
        let borrowed = || {
            let next = phrases.get(place + 1).filter(|next| role(next) == Role::End)?;
            let end = in_tokens(next, dotted)?;
            let in_year = |year: i16| in_tokens(&[phrase, &[year.to_string()]].concat(), dotted);
            [end.year(), end.year() - 1].into_iter().filter_map(in_year).find(|start| *start <= end)
        };
        Some((role(phrase), Month::of(in_tokens(phrase, dotted).or_else(borrowed)?)))
    };
    (0..phrases.len()).filter_map(dated).collect()
}

/// The first day of the first month that the tokens name. A `dotted` date has its day first.
fn in_tokens(tokens: &[String], dotted: bool) -> Option<Date> {
    let token = |place: Option<usize>| tokens.get(place?).map(String::as_str);
    let small = |place| token(place).filter(|token| token.len() <= 2)?.parse::<i8>().ok();
    let named = |place| month_named(token(place)?);
    tokens.iter().enumerate().find_map(|(place, digits)| {
        let year = digits.get(..4)?.parse::<i16>().ok().filter(|year| (2015..2100).contains(year))?;
        let (before, two_before, after) = (place.checked_sub(1), place.checked_sub(2), Some(place + 1));
        let month = match digits.len() {
            6 | 8 => digits.get(4..6)?.parse().ok()?,
            4 => {
                match (named(before).or(named(two_before)).or(named(after)), small(two_before), small(before))
                {
                    (Some(month), ..) => month,
                    // A list starts on the first, which tells 01/06 from 06/01.
                    (None, Some(first), Some(second)) if first == 1 || first > 12 || first == second => {
                        second
                    }
                    (None, Some(first), Some(second)) if second == 1 || second > 12 => first,
                    (None, Some(_), Some(second)) => dotted.then_some(second)?,
                    (None, _, month) => small(after).or(month)?,
                }
            }
            _ => return None,
        };
        Date::new(year, month, 1).ok()
    })
}
