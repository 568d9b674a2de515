use jiff::{Span, civil::Date};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    Cell,
    header::normalize_header,
    votes::{Convention, Evidence},
};

/// Which comes first in a date such as 01/02/2026.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum DateOrder {
    /// 1 February.
    #[default]
    DayFirst,
    /// 2 January.
    MonthFirst,
}

impl Convention for DateOrder {
    const BOTH: [Self; 2] = [Self::DayFirst, Self::MonthFirst];

    fn evidence(cell: Cell<'_>) -> Evidence<Self> {
        match cell {
            Cell::Text(text) if let Some(readings) = parse(text) => Evidence::of(readings.0),
            _ => Evidence::Indifferent,
        }
    }
}

/// A written date's value with the day first, and with the month first.
pub(super) struct Readings([Option<Date>; 2]);

impl Readings {
    pub(super) fn value(&self, order: DateOrder) -> Option<Date> {
        self.0[order as usize]
    }
}

/// Each month's names in English, German, French, Spanish, Italian, Dutch and the Nordic languages.
const MONTHS: [&str; 12] = [
    "january januar janner janvier enero gennaio januari",
    "february februar fevrier febrero febbraio februari",
    "march marz maerz mrz mars marzo maart mrt marts",
    "april avril abril aprile",
    "may mai mayo maggio mei maj",
    "june juni juin junio giugno",
    "july juli juillet julio luglio",
    "august aout agosto augustus augusti",
    "september septembre septiembre settembre",
    "october oktober octobre octubre ottobre",
    "november novembre noviembre",
    "december dezember decembre diciembre dicembre desember",
];

/// The month that a name, or its first three letters or more, stands for.
pub(crate) fn month_named(word: &str) -> Option<i8> {
    let word = Some(normalize_header(word)).filter(|word| word.len() >= 3)?;
    let mut fitting =
        (1..).zip(MONTHS).filter(|(_, names)| names.split(' ').any(|name| name.starts_with(&word)));
    fitting.next().filter(|_| fitting.next().is_none()).map(|(month, _)| month)
}

/// A number that stands for a date: 20261231, or a spreadsheet's count of days.
pub(super) fn from_number(number: u32) -> Option<Date> {
    match number {
        // Smaller counts lie before 1927, and are more likely a year or a quantity.
        10_000..=2_958_465 => Date::constant(1899, 12, 30).checked_add(Span::new().days(number)).ok(),
        19_000_101..=99_991_231 => date(number / 10_000, number / 100 % 100, number % 100),
        _ => None,
    }
}

fn date(year: u32, month: u32, day: u32) -> Option<Date> {
    let year = match year {
        0..70 => year + 2000,
        70..100 => year + 1900,
        100..1900 => return None,
        _ => year,
    };
    Date::new(year.try_into().ok()?, month.try_into().ok()?, day.try_into().ok()?).ok()
}

/// The text before a time of day, which is dropped: a date counts as written.
fn without_time(text: &str) -> &str {
    match text.split_once(':') {
        Some((before, _)) => before.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end_matches('T'),
        None => text,
    }
}

/// The month that the words of a date name. A weekday comes first, and may look like a month ("mar.").
fn month_in(text: &str) -> Option<i8> {
    if !text.contains(char::is_alphabetic) {
        return None;
    }
    text.rsplit(|c: char| !c.is_alphabetic()).filter(|word| word.len() >= 3).find_map(month_named)
}

pub(super) fn parse(text: &str) -> Option<Readings> {
    if let [_, _, _, _, b'-', _, _, b'-', _, _] = text.as_bytes() {
        return text.parse().ok().map(|date| Readings([Some(date); 2]));
    }
    let text = without_time(text);
    let mut runs = text.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty());
    let runs = [runs.next(), runs.next(), runs.next(), runs.next()];
    let number = |run: &str| run.parse::<u32>().ok();
    let certain = match (runs, month_in(text)) {
        ([Some(first), Some(second), None, None], Some(month)) => {
            let (year, day) = if first.len() == 4 { (first, second) } else { (second, first) };
            date(number(year)?, month.try_into().ok()?, number(day)?)
        }
        ([Some(year), Some(month), Some(day), None], None) if year.len() == 4 => {
            date(number(year)?, number(month)?, number(day)?)
        }
        ([Some(first), Some(second), Some(year), None], None) if matches!(year.len(), 2 | 4) => {
            let (first, second, year) = (number(first)?, number(second)?, number(year)?);
            let [day_first, month_first] = [date(year, second, first), date(year, first, second)];
            // Those who write a date with points put the day first.
            match day_first {
                Some(_) if text.contains('.') => day_first,
                _ => return Some(Readings([day_first, month_first])),
            }
        }
        ([Some(days), _, None, None], None) if text.chars().all(|c| matches!(c, '0'..='9' | '.' | ',')) => {
            from_number(number(days)?)
        }
        _ => None,
    };
    certain.map(|date| Readings([Some(date); 2]))
}
