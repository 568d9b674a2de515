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
    /// What those hold, in their order.
    earlier: Vec<&'a BilledSeats>,
    /// The last of those that has billed some.
    pub(super) billed_by: &'a str,
    /// The first day that it charged for.
    pub(super) billed_from: Option<Date>,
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
            past.earlier.push(billed);
            if billed.seats > 0 {
                (past.billed_by, past.billed_from) = (&other.name, billed.from);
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

    /// What they have charged for those. A seat that goes back takes its share along, whatever was credited for it.
    pub(super) fn amount_before(&self, currency: Currency) -> Option<Money> {
        let (mut held, mut charged) = (0, Money::ZERO);
        for BilledSeats { seats, amount, .. } in &self.earlier {
            let is_return = (1..=held).contains(&-seats);
            charged =
                if is_return { share(charged, held + seats, held, currency)? } else { charged + (*amount)? };
            held += seats;
        }
        Some(charged)
    }

    pub(super) fn earlier(&self) -> impl Iterator<Item = &BilledSeats> {
        self.earlier.iter().copied()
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

    /// All that later credits have given back, as a negative amount.
    pub(super) fn amount_later(&self) -> Money {
        self.later.iter().filter_map(|(_, it)| it.amount).filter(|amount| *amount < Money::ZERO).sum()
    }

    /// Whether any other invoice bills it, a later one too.
    pub(super) fn is_billed(&self) -> bool {
        self.anywhere > 0
    }
}
