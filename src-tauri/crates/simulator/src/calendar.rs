//! Dates: moving them, counting days, and Adobe's ways to write them.

use jiff::{ToSpan, civil::Date};

pub(crate) fn add_days(date: Date, days: i32) -> Date {
    date.saturating_add(days.days())
}

pub(crate) fn add_months(date: Date, months: i32) -> Date {
    date.saturating_add(months.months())
}

pub(crate) fn days_between(first: Date, last: Date) -> i64 {
    first.duration_until(last).as_hours() / 24
}

/// The start and the end of the yearly term that `day` falls in. An anniversary starts a term.
pub(crate) fn term_around(day: Date, anniversary: Date) -> (Date, Date) {
    let mut years = i32::from(day.year()) - i32::from(anniversary.year());
    if add_months(anniversary, 12 * years) <= day {
        years += 1;
    }
    let end = add_months(anniversary, 12 * years);
    (add_months(end, -12), end)
}

pub(crate) fn start_of_day(date: Date) -> String {
    format!("{date}T00:00:00Z")
}

pub(crate) fn end_of_day(date: Date) -> String {
    format!("{date}T23:59:59Z")
}

/// Morning in Los Angeles, so that the date is the same there and in UTC.
pub(crate) fn during_day(date: Date) -> String {
    format!("{date}T17:00:00Z")
}

/// Reads a date, alone or in a UTC timestamp: Adobe accepts no other zone.
pub(crate) fn read_date(text: &str) -> Option<Date> {
    let (date, time) = text.split_at_checked(10)?;
    let valid = time.is_empty() || (time.ends_with('Z') && text.parse::<jiff::Timestamp>().is_ok());
    date.parse().ok().filter(|_| valid)
}

/// Reads `YYYYMM` as the first of that month.
pub(crate) fn read_month(text: &str) -> Option<Date> {
    let (year, month) = text.split_at_checked(4)?;
    format!("{year}-{month}-01").parse().ok()
}
