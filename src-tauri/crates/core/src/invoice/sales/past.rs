//! What the supplier's other invoices have billed.

use foldhash::HashMap;
use jiff::civil::Date;

use super::{BilledSeats, Records, agreed::share};
use crate::{Currency, Money};

/// The seats of one line of a sale, or of one renewal, that are on other invoices.
#[derive(Debug, Clone, Default)]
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
    /// The seats that those have taken back, each with its days.
    returned_before: Vec<(i64, u32)>,
    /// What later invoices and credit notes hold, each with its name.
    later: Vec<(&'a str, &'a BilledSeats)>,
    anywhere: i64,
}

/// By the sale and the line that [`BilledSeats`] names.
pub(super) type Pasts<'a> = HashMap<(&'a str, usize), Past<'a>>;

pub(super) fn of(records: &Records) -> Pasts<'_> {
    let mut pasts = Pasts::default();
    for other in &records.others {
        for billed in &other.billed {
            let past = pasts.entry((billed.sale.as_str(), billed.line)).or_default();
            past.anywhere += billed.seats;
            if !other.earlier {
                past.later.push((&other.name, billed));
                continue;
            }
            past.before += billed.seats;
            past.amount_before = past.amount_before + billed.amount.unwrap_or_default();
            past.lacks_amount |= billed.amount.is_none();
            if billed.seats > 0 {
                (past.billed_by, past.billed_from) = (&other.name, billed.from);
            } else {
                past.returned_before.extend(billed.days_back.map(|days| (-billed.seats, days)));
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

    /// What they have charged for those, over so many `days`. Of a seat that went back in mid-term, the first days stay
    /// paid, and are no part of it.
    pub(super) fn amount_before(&self, days: u32, currency: Currency) -> Option<Money> {
        let used =
            self.returned_before.iter().map(|(seats, back)| seats * i64::from(days.saturating_sub(*back)));
        let held = self.billed_before() * i64::from(days);
        share(self.amount_before, held, held + used.sum::<i64>(), currency).filter(|_| !self.lacks_amount)
    }

    /// Takes back some of those.
    pub(super) fn credit(&mut self, seats: i64) {
        self.before -= seats;
    }

    /// The later credits that take seats back, each with its name.
    pub(super) fn returns(&self) -> impl Iterator<Item = (&str, &BilledSeats)> {
        self.later.iter().copied().filter(|(_, credit)| credit.seats < 0)
    }

    /// How many seats those take back.
    pub(super) fn credited_later(&self) -> i64 {
        self.returns().map(|(_, credit)| -credit.seats).sum()
    }

    /// What later credits have taken off the price, as a negative amount.
    pub(super) fn lowered_later(&self) -> Money {
        self.later.iter().filter(|(_, it)| it.seats == 0).filter_map(|(_, it)| it.amount).sum()
    }

    /// All that later credits have given back, as a negative amount.
    pub(super) fn amount_later(&self) -> Money {
        self.later.iter().filter_map(|(_, it)| it.amount).filter(|amount| *amount < Money::ZERO).sum()
    }

    /// Whether any other invoice bills it, a later one too.
    pub(super) fn is_billed(&self) -> bool {
        self.anywhere > 0
    }
}
