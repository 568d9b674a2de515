//! How long a quote holds, and where it stands today.

use jiff::ToSpan;
use serde::Serialize;
use ts_rs::TS;

use crate::{App, Date};

/// Where a quote stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum QuoteState {
    Open,
    Won,
    /// Not won, and past its last valid day.
    Expired,
}

impl QuoteState {
    pub(super) fn of(won: Option<Date>, last_day: Date, today: Date) -> Self {
        match won {
            Some(_) => Self::Won,
            None if last_day < today => Self::Expired,
            None => Self::Open,
        }
    }

    /// The state as it stands in JSON.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Open => "open",
            Self::Won => "won",
            Self::Expired => "expired",
        }
    }
}

/// The company's number of valid days, and the day to judge by.
#[derive(Debug, Clone, Copy)]
pub(super) struct Validity {
    days: u16,
    pub(super) today: Date,
}

impl Validity {
    /// The last valid day of a quote with this date, unless it names its `own`.
    pub(super) fn last_day(self, date: Date, own: Option<Date>) -> Date {
        own.unwrap_or_else(|| date.saturating_add(i32::from(self.days).days()))
    }
}

impl App {
    pub(super) fn validity(&self) -> Validity {
        // Damaged company details must not hide the quotes. An export reads them again, and fails.
        let days = self.company().unwrap_or_default().valid_days;
        Validity { days, today: self.today() }
    }
}
