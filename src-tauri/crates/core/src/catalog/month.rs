use std::{fmt, str::FromStr};

use jiff::civil::Date;
use ts_rs::TS;

use crate::Invalid;

/// The month that a price list is for. Written 2026-12; Adobe's 202612 is read too.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(type = "string")]
pub struct Month(Date);

impl Month {
    /// The month that holds `date`.
    pub fn of(date: Date) -> Self {
        Self(date.first_of_month())
    }

    /// The first of the month.
    pub fn first_day(self) -> Date {
        self.0
    }

    /// As Adobe writes it: 202612.
    pub fn compact(self) -> String {
        format!("{:04}{:02}", self.0.year(), self.0.month())
    }
}

impl FromStr for Month {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        let read = || {
            let (year, month) = text.trim().split_at_checked(4)?;
            let month = month.strip_prefix('-').unwrap_or(month);
            let digits =
                month.len() == 2 && year.bytes().chain(month.bytes()).all(|byte| byte.is_ascii_digit());
            Date::new(year.parse().ok().filter(|_| digits)?, month.parse().ok()?, 1).ok()
        };
        read().map(Self).ok_or_else(|| {
            Invalid::new(
                "invalid-month",
                format!("“{text}” is not a month. Write it like 202612 or 2026-12."),
            )
        })
    }
}

impl fmt::Display for Month {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}", self.0.year(), self.0.month())
    }
}

travels_as_text!(Month);
