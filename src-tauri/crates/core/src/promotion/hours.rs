use jiff::{Timestamp, civil::Date};
use serde::{Deserialize, Serialize};

use super::{Phase, Promotion};

/// The instants at which a vendor's promotion starts and ends.
///
/// They are in UTC while orders are dated in Los Angeles, so on a promotion's first and last day only the clock tells
/// whether it applies.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Hours {
    start: Option<Timestamp>,
    end: Option<Timestamp>,
    lock_end: Option<Timestamp>,
    /// What the clock said on one day, where the dates alone say otherwise.
    reading: Option<(Date, Phase)>,
}

impl Hours {
    /// Each is the instant behind the promotion's date of the same name.
    pub fn new(start: Option<Timestamp>, end: Option<Timestamp>, lock_end: Option<Timestamp>) -> Self {
        Self { start, end, lock_end, reading: None }
    }

    pub(super) fn is_blank(&self) -> bool {
        self.start.or(self.end).or(self.lock_end).is_none()
    }

    pub(super) fn phase_on(&self, day: Date) -> Option<Phase> {
        self.reading.filter(|(read_on, _)| *read_on == day).map(|(_, phase)| phase)
    }
}

/// Promotions with the same dates price alike until the clock tells them apart.
impl PartialEq for Hours {
    fn eq(&self, other: &Self) -> bool {
        self.reading == other.reading
    }
}

impl Eq for Hours {}

impl Promotion {
    /// Lets the clock decide the phase on `today`. A date without an instant, such as a typed one, counts whole.
    pub fn read_clock(&mut self, now: Timestamp, today: Date) {
        self.hours.reading = None;
        let Hours { start, end, lock_end, .. } = self.hours;
        let is_past =
            |instant: Option<Timestamp>, day: Date| instant.map_or(day < today, |instant| instant < now);
        let phase = if self.start.is_some_and(|day| start.map_or(today < day, |start| now < start)) {
            Phase::Upcoming
        } else if !self.end.is_some_and(|day| is_past(end, day)) {
            Phase::Live
        } else if self.lock_end.is_some_and(|day| !is_past(lock_end, day)) {
            Phase::Locked
        } else {
            Phase::Expired
        };
        self.hours.reading = (phase != self.phase(today)).then_some((today, phase));
    }
}
