//! How long a quote holds, and where it stands today.

use jiff::ToSpan;
use pricedesk_core::{Month, Note, QuoteKind, last_late_day};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{
    life::{Life, Sending},
    record::QuoteRecord,
};
use crate::{App, Date};

/// A renewal that is further away gets the company's number of days: today's prices are no promise for that long.
const RENEWAL_NEAR_DAYS: i32 = 90;

/// Where a quote stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum QuoteState {
    Open,
    Won,
    /// Open or sent, and past its last valid day.
    Expired,
    /// With the customer, and unchanged since.
    Sent,
    Lost,
    /// A revision that was sent, and that a later one has replaced.
    Superseded,
}

impl QuoteState {
    pub(super) fn of(
        superseded: bool,
        won: Option<Date>,
        life: &Life,
        sending: Option<Sending>,
        past: bool,
    ) -> Self {
        match (won, &life.lost, sending) {
            _ if superseded => Self::Superseded,
            (Some(_), ..) => Self::Won,
            (_, Some(_), _) => Self::Lost,
            _ if past => Self::Expired,
            (.., Some(_)) => Self::Sent,
            _ => Self::Open,
        }
    }

    /// Whether the customer's answer is still to come, so that the quote can be changed.
    pub fn is_undecided(self) -> bool {
        matches!(self, Self::Open | Self::Sent | Self::Expired)
    }

    /// The state as it stands in JSON.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Open => "open",
            Self::Won => "won",
            Self::Expired => "expired",
            Self::Sent => "sent",
            Self::Lost => "lost",
            Self::Superseded => "superseded",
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

/// The anniversary, or once that has passed, the last day on which Adobe takes a late renewal. Never before today.
pub(crate) fn last_day_to_renew(anniversary: Date, today: Date) -> Date {
    if anniversary < today { last_late_day(anniversary).max(today) } else { anniversary }
}

impl QuoteRecord {
    /// The month whose list it should be on by now: today's, but for a renewal that is overdue from the month before.
    pub(super) fn current_month(&self, today: Date) -> Month {
        Month::of(self.anniversary().map_or(today, |day| day.min(today)))
    }

    /// A warning for each code that ends while the quote still holds.
    pub(super) fn codes_ending_before(&self, last_day: Date) -> impl Iterator<Item = Note> {
        self.basis.codes_ended_by(&self.figures, last_day).into_iter().map(move |(code, end)| {
            let message = message!(
                "{code} ends on {end}, and the quote holds until {last_day}. An order after that costs you more."
            );
            Note::warning("promo-ends-early", message)
        })
    }

    /// Says so where Adobe no longer takes the renewal, which no repricing mends.
    pub(super) fn lapsed(&self, today: Date) -> Option<Note> {
        let last = last_late_day(self.anniversary()?);
        let message = message!(
            "Adobe took this renewal only until {last}. If it was ordered by then, a win records that. For the next term, make a new quote."
        );
        (last < today).then(|| Note::warning("renewal-too-late", message))
    }

    /// Nothing unless it is a renewal.
    pub(super) fn anniversary(&self) -> Option<Date> {
        self.figures.period.filter(|_| self.draft.kind == QuoteKind::Renewal).map(|term| term.from)
    }

    /// Makes a new quote for a stored customer's coming renewal valid until the anniversary, as one from a batch is.
    pub(super) fn hold_until_renewal(&mut self, today: Date) {
        let near = today.saturating_add(RENEWAL_NEAR_DAYS.days());
        let day = self.anniversary().filter(|day| self.draft.customer.is_some() && *day <= near);
        self.draft.valid_until = self.draft.valid_until.or(day.map(|day| last_day_to_renew(day, today)));
    }

    /// After an edit that has changed the anniversary from `before`, works the last day out again, unless it was typed.
    pub(super) fn follow_anniversary(&mut self, before: Option<Date>, today: Date) {
        if before != self.anniversary() {
            let went_by = |day: Date, last: &Date| [day, last_late_day(day)].contains(last);
            self.draft.valid_until.take_if(|last| before.is_some_and(|day| went_by(day, last)));
            self.hold_until_renewal(today);
        }
    }
}

impl App {
    /// A warning for each code of a won quote that an order today is too late for.
    pub(crate) fn codes_ended(&self, quote: u32) -> crate::Result<Vec<Note>> {
        let whole = self.store.read(|db| super::WholeQuote::of(db, quote))?;
        let QuoteRecord { basis, figures, .. } = whole.main();
        let warning = |(code, end)| {
            Note::warning(
                "promo-expired",
                message!("{code} ended on {end}, so an order today costs more than this."),
            )
        };
        Ok(basis.codes_ended_by(figures, self.today()).into_iter().map(warning).collect())
    }

    pub(super) fn validity(&self) -> Validity {
        // Damaged company details must not hide the quotes. An export reads them again, and fails.
        let days = self.company().unwrap_or_default().valid_days;
        Validity { days, today: self.today() }
    }
}
