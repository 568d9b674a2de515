//! The month that a list is for, as far as its title or its name tells.

use std::path::Path;

use jiff::civil::Date;
use pricedesk_core::Month;

use crate::{
    mapping::Survey,
    read::{month_named, words},
};

pub(super) fn guess(survey: &Survey, path: &Path) -> Option<Month> {
    let titles = survey.used().flat_map(|table| table.titles());
    let titles = titles.map(|row| row.cells().map(|cell| cell.excerpt()).collect::<Vec<_>>().join(" "));
    let file = path.file_stem().map(|stem| stem.to_string_lossy().into_owned());
    let sheets = survey.used().map(|table| table.sheet.name.clone());
    titles.chain(file).chain(sheets).find_map(|text| in_text(&text))
}

/// The text's runs of letters and of digits.
fn tokens(text: &str) -> Vec<String> {
    let split = |word: &String| -> Vec<String> {
        let characters: Vec<char> = word.chars().filter(char::is_ascii).collect();
        characters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(String::from_iter).collect()
    };
    words(&text.replace(['年', '月'], " ")).iter().flat_map(split).collect()
}

fn in_text(text: &str) -> Option<Month> {
    let tokens = tokens(text);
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
                    (None, Some(_), Some(second)) => text.contains('.').then_some(second)?,
                    (None, _, month) => small(after).or(month)?,
                }
            }
            _ => return None,
        };
        Date::new(year, month, 1).ok().map(Month::of)
    })
}
