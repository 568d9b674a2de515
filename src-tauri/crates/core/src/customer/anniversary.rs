//! Which anniversary a renewal is for.

use jiff::{ToSpan, civil::Date};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Customer, Subscription};
use crate::Segment;

/// How many days after the anniversary Adobe still takes a renewal.
pub const LATE_DAYS: i32 = 14;

/// How many days before the anniversary Adobe takes a renewal.
pub const EARLY_DAYS: i32 = 30;

/// An anniversary that is corrected by up to so many days is still the same renewal.
const CORRECTION_DAYS: i32 = 31;

/// A renewal whose anniversary has passed without being won, lost or confirmed.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct OverdueRenewal {
    #[ts(type = "string")]
    pub anniversary: Date,
    /// What is to be renewed. Seats that were ordered since are not among them.
    pub subscriptions: Vec<Subscription>,
}

/// The last day on which Adobe takes the renewal.
pub fn last_late_day(anniversary: Date) -> Date {
    anniversary.saturating_add(LATE_DAYS.days())
}

/// Whether `day` is after the anniversary, and Adobe still takes its renewal.
pub fn is_in_late_window(anniversary: Date, day: Date) -> bool {
    anniversary < day && day <= last_late_day(anniversary)
}

/// Whether `day` is before the anniversary, and Adobe takes its renewal already.
pub fn is_in_early_window(anniversary: Date, day: Date) -> bool {
    day < anniversary && anniversary.saturating_sub(EARLY_DAYS.days()) <= day
}

/// Whether two dates stand for the same renewal.
pub fn is_same_anniversary(one: Date, other: Date) -> bool {
    one.since(other).is_ok_and(|span| span.get_days().abs() <= CORRECTION_DAYS)
}

impl Customer {
    /// The anniversary that a renewal ordered on `day` is for.
    pub fn renewal_day(&self, day: Date) -> Option<Date> {
        let overdue = self.overdue.as_ref().map(|overdue| overdue.anniversary);
        match self.renewed_early_for() {
            Some(date) if day <= date => Some(date),
            _ => overdue.or_else(|| self.next_anniversary(day.saturating_sub(LATE_DAYS.days()))),
        }
    }

    /// The day on which seats renew next: the anniversary, unless an early renewal has moved that on.
    pub fn due_date(&self) -> Option<Date> {
        self.renewed_early_for().or(self.anniversary)
    }

    /// The renewal date, while an early renewal has put the anniversary ahead of it.
    pub fn renewed_early_for(&self) -> Option<Date> {
        let anniversary = self.anniversary?;
        self.renewal_date.filter(|day| *day < anniversary && !is_same_anniversary(*day, anniversary))
    }

    /// The longest first term that Adobe gives a customer of this segment.
    pub fn longest_term_years(segment: Option<Segment>) -> i16 {
        if segment == Some(Segment::EDUCATION) { 4 } else { 3 }
    }

    /// Makes the lapsed subscriptions the overdue renewal, for as long as Adobe takes it. The others have renewed.
    pub fn note_lapsed(&mut self, day: Date) {
        let reopened = |held: &Subscription| Subscription {
            lapsed: false,
            renews: true,
            renewal_quantity: None,
            ..held.clone()
        };
        let subscriptions: Vec<_> =
            self.subscriptions.iter().filter(|held| held.lapsed).map(reopened).collect();
        let last = self.next_anniversary(day).map(|next| next.saturating_sub(1.year()));
        if let Some(anniversary) =
            last.filter(|last| is_in_late_window(*last, day) && !subscriptions.is_empty())
        {
            self.overdue = Some(OverdueRenewal { anniversary, subscriptions });
        }
    }

    /// The customer's own anniversary, in any year, that `day` stands for.
    pub fn own_anniversary(&self, day: Date) -> Option<Date> {
        let known = self.anniversary?;
        let apart = day.year() - known.year();
        let mut near = (apart - 1..=apart + 1).filter_map(|years| known.checked_add(years.years()).ok());
        near.find(|own| is_same_anniversary(*own, day))
    }

    /// The last anniversary before `day`, where the known one has passed.
    pub(crate) fn last_anniversary(&self, day: Date) -> Option<Date> {
        let known = self.anniversary.filter(|known| *known < day)?;
        let years = (0..=day.year() - known.year()).rev();
        years.filter_map(|years| known.checked_add(years.years()).ok()).find(|last| *last < day)
    }
}
