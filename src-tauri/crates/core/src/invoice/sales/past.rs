//! What the supplier's other invoices have billed.

use std::collections::BTreeMap;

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
    /// The seats of earlier invoices that this one takes back.
    pub(super) undone_here: i64,
}

/// By the sale and the line that [`BilledSeats`] names.
pub(super) type Pasts<'a> = BTreeMap<(String, usize), Past<'a>>;

pub(super) fn of(records: &Records) -> Pasts<'_> {
    let mut pasts = Pasts::default();
    for other in &records.others {
        for billed in &other.billed {
            let past = pasts.entry((billed.sale.clone(), billed.line)).or_default();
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

    /// What they have charged for the last `seats` of those. A return takes the latest seats, whatever it gives for them.
    pub(super) fn charged_for(&self, seats: i64, currency: Currency) -> Option<Money> {
        let mut lots = Vec::<(i64, Money)>::new();
        for other in &self.earlier {
            let held = lots.iter().map(|(seats, _)| seats).sum();
            match other.seats {
                1.. => lots.push((other.seats, other.amount?)),
                0 => {
                    for (seats, amount) in &mut lots {
                        *amount = *amount + share(other.amount?, *seats, held, currency)?;
                    }
                }
                _ => drop(take_latest(&mut lots, -other.seats, currency)?),
            }
        }
        take_latest(&mut lots, seats, currency).filter(|_| (1..=self.before).contains(&seats))
    }

    pub(super) fn only_later(self) -> Self {
        Self { later: self.later, ..Self::default() }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.earlier.is_empty() && self.later.is_empty()
    }

    pub(super) fn earlier(&self) -> impl Iterator<Item = &BilledSeats> {
        self.earlier.iter().copied()
    }

    pub(super) fn later(&self) -> impl Iterator<Item = &BilledSeats> {
        self.later.iter().map(|(_, other)| *other)
    }

    /// Notes that this invoice takes back some of those.
    pub(super) fn undo(&mut self, seats: i64) {
        self.before -= seats;
        self.undone_here += seats;
    }

    /// A credit note that cancels an invoice in full may be checked after the invoice that replaces it. It then counts
    /// straight after the one that it cancels, the latest that fits. `here` has this invoice's seats and amount.
    pub(super) fn bring_cancellations_forward(&mut self, here: (i64, Option<Money>)) {
        for (name, credit) in std::mem::take(&mut self.later) {
            let cancelled = (-credit.seats, credit.amount.map(|amount| -amount));
            let cancels = |other: &BilledSeats| (other.seats, other.amount) == cancelled;
            if credit.seats >= 0 || credit.amount.is_none() || self.later().any(cancels) {
                self.later.push((name, credit));
            } else if cancelled == here {
                self.later.insert(0, (name, credit));
            } else if self.earlier().any(cancels) && self.before >= cancelled.0 {
                self.earlier.push(credit);
                self.before += credit.seats;
            } else {
                self.later.push((name, credit));
            }
        }
    }

    /// The last of the later credits that take seats back, and how many all of them take.
    pub(super) fn credited_later(&self) -> Option<(&str, i64)> {
        let returns = || self.later.iter().filter(|(_, other)| other.seats < 0);
        Some((returns().next_back()?.0, returns().map(|(_, credit)| -credit.seats).sum()))
    }

    /// Whether any other invoice bills it, a later one too.
    pub(super) fn is_billed(&self) -> bool {
        self.earlier().chain(self.later()).map(|other| other.seats).sum::<i64>() > 0
    }
}

/// Takes so many seats off the last of the `lots`, and gives their share of the amounts.
fn take_latest(lots: &mut Vec<(i64, Money)>, mut seats: i64, currency: Currency) -> Option<Money> {
    let mut taken = Money::ZERO;
    while let Some((held, amount)) = lots.pop_if(|_| seats > 0) {
        let part = share(amount, seats.min(held), held, currency)?;
        lots.extend((seats < held).then_some((held - seats, amount - part)));
        (taken, seats) = (taken + part, seats - held);
    }
    Some(taken)
}
