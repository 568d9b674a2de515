//! Three-year commitments, and requests for one.

use jiff::civil::Date;

use crate::calendar::{add_days, add_months, days_between, term_around};

/// A customer has so long to reach the minimum that they accepted.
const DAYS_TO_COMPLY: i32 = 30;
/// A commitment begun this near an anniversary counts its three terms from there.
const DAYS_OF_GRACE: i64 = 30;

/// A three-year commitment, or a request for one.
#[derive(Clone, Debug)]
pub struct Commitment {
    /// `COMMITTED` and `ACTIVE` lock prices. Of a request, only `ACCEPTED` counts.
    pub status: String,
    /// The day that decides the locked prices.
    pub start: Date,
    /// The last day.
    pub end: Date,
    /// Licences committed to, or 0.
    pub licences: u32,
    /// Transactions committed to, or 0.
    pub transactions: u32,
}

impl Commitment {
    /// A request that the customer accepted on `start`. It covers the current term and two more.
    pub fn accepted(start: Date, anniversary: Option<Date>, licences: u32) -> Self {
        let term_end = match anniversary {
            Some(anniversary) => term_around(start, anniversary).1,
            None => add_months(start, 12),
        };
        let further_terms = if days_between(start, term_end) <= DAYS_OF_GRACE { 3 } else { 2 };
        let end = add_days(add_months(term_end, 12 * further_terms), -1);
        Self { status: "ACCEPTED".to_owned(), start, end, licences, transactions: 0 }
    }

    pub(crate) fn is_accepted(&self) -> bool {
        self.status == "ACCEPTED"
    }

    pub(crate) fn is_made(&self) -> bool {
        matches!(self.status.as_str(), "COMMITTED" | "ACTIVE")
    }

    /// Whether an order on that day can still turn this request into a commitment.
    pub(crate) fn awaits_order_on(&self, day: Date) -> bool {
        self.is_accepted() && day <= add_days(self.start, DAYS_TO_COMPLY)
    }
}
