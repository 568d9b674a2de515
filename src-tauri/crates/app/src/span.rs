//! The days between two dates that a user gives.

use crate::{Date, Error, Result};

/// Refuses a first day that is after the last.
pub(crate) fn require_in_order(first: Date, last: Date) -> Result<()> {
    if first <= last {
        return Ok(());
    }
    let message = message!("The first day, {first}, is after the last, {last}. Swap them.");
    Err(Error::input("invalid-span", message))
}

/// The calendar's last day, where it has no more.
pub(crate) fn days_after(day: Date, days: u32) -> Date {
    jiff::Span::new().try_days(days).map_or(Date::MAX, |span| day.saturating_add(span))
}
