//! What the supplier's other invoices have billed.

use foldhash::HashMap;
use jiff::civil::Date;

use super::Records;
use crate::Money;

/// The seats of one line of a sale, or of one renewal, that are on other invoices.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Past<'a> {
    /// On earlier invoices, less their credits.
    before: i64,
    /// What those come to, and whether that is unknown for one.
    amount_before: Money,
    lacks_amount: bool,
    /// The last of those that has billed some.
    pub(super) billed_by: &'a str,
    /// The first day that it charged for.
    pub(super) billed_from: Option<Date>,
    /// Taken back by later invoices and credit notes.
    pub(super) credited_later: i64,
    /// The last of those.
    pub(super) credited_by: &'a str,
    /// Of those seats, the ones whose credit names its days, and the sum of their days.
    pub(super) dated_seats_back: i64,
    pub(super) seat_days_back: i64,
    /// What later credits have taken off the price, as a negative amount.
    pub(super) lowered_later: Money,
    /// All that later credits have given back, as a negative amount.
    pub(super) amount_later: Money,
    anywhere: i64,
}

/// By the sale and the line that [`BilledSeats`](super::BilledSeats) names.
pub(super) type Pasts<'a> = HashMap<(&'a str, usize), Past<'a>>;

pub(super) fn of(records: &Records) -> Pasts<'_> {
    let mut pasts = Pasts::default();
    for other in &records.others {
        for billed in &other.billed {
            let past = pasts.entry((billed.sale.as_str(), billed.line)).or_default();
            past.anywhere += billed.seats;
            if other.earlier {
                past.before += billed.seats;
                past.amount_before = past.amount_before + billed.amount.unwrap_or_default();
                past.lacks_amount |= billed.amount.is_none();
            } else {
                past.amount_later = past.amount_later + billed.amount.unwrap_or_default().min(Money::ZERO);
            }
            if other.earlier && billed.seats > 0 {
                (past.billed_by, past.billed_from) = (&other.name, billed.from);
            } else if !other.earlier && billed.seats < 0 {
                past.credited_later -= billed.seats;
                past.credited_by = &other.name;
                if let Some(days) = billed.days_back {
                    past.dated_seats_back -= billed.seats;
                    past.seat_days_back -= billed.seats * i64::from(days);
                }
            } else if !other.earlier && billed.seats == 0 {
                past.lowered_later = past.lowered_later + billed.amount.unwrap_or_default();
            }
        }
    }
    pasts
}

impl Past<'_> {
    /// The seats that earlier invoices have billed. A credit for an invoice that was never checked makes no more due.
    pub(super) fn billed_before(&self) -> i64 {
        self.before.max(0)
    }

    /// What they have charged for those.
    pub(super) fn amount_before(&self) -> Option<Money> {
        (!self.lacks_amount).then_some(self.amount_before)
    }

    /// Takes back some of those.
    pub(super) fn credit(&mut self, seats: i64) {
        self.before -= seats;
    }

    /// Whether any other invoice bills it, a later one too.
    pub(super) fn is_billed(&self) -> bool {
        self.anywhere > 0
    }
}
