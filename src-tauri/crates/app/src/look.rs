//! On a large desk, a screen that prices many renewals is answered twice: first with the nearest, and then with all.

use jiff::ToSpan;
use pricedesk_core::today::DAYS_IMMINENT;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{App, Date, Result};

/// With no more customers than this, the whole answer comes so soon that an earlier one would only flicker.
const MOST_CUSTOMERS_AT_ONCE: u32 = 1_000;

/// How much of an answer a screen waits for.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Reach {
    /// The nearest part, unless the whole takes hardly longer.
    Nearest,
    #[default]
    All,
}

/// An answer, or its nearest part. The rows of a part are those of the whole; its counts and sums are its own.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Look<Answer> {
    #[serde(flatten)]
    pub answer: Answer,
    pub is_whole: bool,
}

impl<Answer> Look<Answer> {
    pub(crate) fn whole(answer: Answer) -> Self {
        Self { answer, is_whole: true }
    }

    pub(crate) fn part(answer: Answer) -> Self {
        Self { answer, is_whole: false }
    }
}

impl App {
    /// The last anniversary of a part that begins on `first`. Nothing where the whole answer is to be given, as it is
    /// when that `is_kept` in memory.
    pub(crate) fn horizon(&self, reach: Reach, first: Date, is_kept: bool) -> Result<Option<Date>> {
        if reach == Reach::All || is_kept {
            return Ok(None);
        }
        let count = "SELECT count(*) FROM customer_cards";
        let customers: u32 = self.store.read(|db| Ok(db.query_row(count, [], |row| row.get(0))?))?;
        Ok((customers > MOST_CUSTOMERS_AT_ONCE).then(|| first.saturating_add(DAYS_IMMINENT.days())))
    }
}
