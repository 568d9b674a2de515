//! What is left to claim, where fewer days are billed than were quoted or a later credit has given some back.

use super::{
    agreed::{Bill, share},
    pairing::Pairing,
    past::Past,
};
use crate::{Currency, Money, invoice::Line};

impl Pairing<'_, '_> {
    /// The agreed cost of so many of the billed seats for the days that are billed, where those are fewer.
    pub(super) fn cost_for_days_billed(&self, seats: i64, currency: Currency) -> Option<Money> {
        let [agreed] = self.agreed[..] else { return None };
        let cost = |bill: &Bill<'_>, seats| {
            let whole = Line { end: bill.last().end, ..bill.first().clone() };
            agreed.cost_for_days_of(&whole, seats, currency).filter(|_| !bill.is_refund())
        };
        if let [only] = &self.bills[..] {
            return cost(only, seats);
        }
        self.bills.iter().find_map(|bill| cost(bill, seats))?;
        let in_full = |bill: &Bill<'_>| {
            share(agreed.cost?, bill.seats.into(), agreed.seats.into(), currency)
                .filter(|_| !bill.is_refund())
        };
        let each = self.bills.iter().map(|bill| cost(bill, bill.seats.into()).or_else(|| in_full(bill)));
        let all = each.sum::<Option<Money>>()?;
        share(all, seats, self.seats_billed(currency), currency)
    }

    /// How much of what is `billed` above the `expected` amount later credits have repaid. One that takes back seats
    /// that were due repays only what those cost too much.
    pub(super) fn repaid(&self, billed: Money, expected: Money, currency: Currency) -> Option<Money> {
        let pasts = || self.agreed.iter().map(|agreed| agreed.past);
        let (seats, due) = (self.seats_billed(currency), self.seats_due());
        let back: i64 = pasts().map(|past| past.credited_later).sum();
        let kept = (seats - back).clamp(0, due);
        // Seats that go back in mid-term stay due for the days before.
        let days = self.days_of(false).map_or(1, i64::from);
        let held = |past: Past<'_>| (past.dated_seats_back * days - past.seat_days_back).max(0);
        let held = if seats > due { 0 } else { pasts().map(held).sum::<i64>() };
        let right = share(expected, kept * days + held, seats.min(due) * days, currency).unwrap_or(expected);
        let paid = billed + pasts().map(|past| past.amount_later).sum();
        let left = (paid - right).max(Money::ZERO);
        Some(billed - expected - left).filter(|repaid| *repaid > Money::ZERO && paid < billed)
    }
}
