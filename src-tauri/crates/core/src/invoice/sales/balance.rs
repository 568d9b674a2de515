//! What a supplier owes on one sale: all that was paid, less the cost of the seats that are held on each day.
//! Each invoice puts its excess on top of what was owed, and a credit repays from the top. So none counts twice.

use std::collections::BTreeMap;

use super::{
    BilledSeats,
    agreed::{Agreed, Bill, share},
    pairing::Pairing,
};
use crate::{Currency, Money};

/// The seats that invoices and credits have moved so far.
pub(super) struct Balance<'a, 'b> {
    agreed: &'a Agreed<'b>,
    /// The seats that were sold, and their right cost for the term.
    sold: (i64, Money),
    /// By the number of days from the move to the term's end.
    moves: BTreeMap<u32, i64>,
    currency: Currency,
}

impl<'a, 'b> Balance<'a, 'b> {
    /// Before any invoice. `cost` is right for all that the pairing's sales hold.
    pub(super) fn new(pairing: &Pairing<'b, 'a>, cost: Money, currency: Currency) -> Self {
        let seats = pairing.agreed.iter().map(|agreed| i64::from(agreed.seats)).sum();
        Self { agreed: pairing.agreed[0], sold: (seats, cost), moves: BTreeMap::new(), currency }
    }

    /// Enters a line of this invoice, and says how much more is owed for it.
    pub(super) fn enter(&mut self, bill: &Bill<'_>, seats: i64) -> Money {
        bill.amount - self.move_seats(seats, bill.days())
    }

    /// The same for another invoice or credit. What an invoice bills too little repays nothing.
    pub(super) fn enter_other(&mut self, other: &BilledSeats) -> Money {
        let days = if other.seats < 0 { other.days_back } else { Some(self.agreed.days_from(other.from)) };
        let cost = self.move_seats(other.seats, days);
        let more = other.amount.map_or(Money::ZERO, |amount| amount - cost);
        if other.seats > 0 { more.max(Money::ZERO) } else { more }
    }

    /// How much the `later` invoices and credits repay of what is owed by now.
    pub(super) fn repaid_by<'c>(mut self, later: impl Iterator<Item = &'c BilledSeats>) -> Money {
        let (mut owed, mut least) = (Money::ZERO, Money::ZERO);
        for other in later {
            owed = owed + self.enter_other(other);
            least = least.min(owed);
        }
        -least
    }

    /// Says what that adds to the right cost. Without `days`, it is for the whole term.
    pub(super) fn move_seats(&mut self, seats: i64, days: Option<u32>) -> Money {
        let (before, term) = (self.right_cost(), self.agreed.days_from(None));
        *self.moves.entry(days.unwrap_or(term).min(term)).or_default() += seats;
        self.right_cost() - before
    }

    /// Seats beyond those sold cost nothing.
    fn right_cost(&self) -> Money {
        let ((sold, cost), mut held, mut seat_days) = (self.sold, 0, 0);
        for (days, seats) in self.moves.iter().rev() {
            seat_days += ((held + seats).clamp(0, sold) - held.clamp(0, sold)) * i64::from(*days);
            held += seats;
        }
        share(cost, seat_days, sold * i64::from(self.agreed.days_from(None)), self.currency)
            .unwrap_or_default()
    }
}
