//! What is left to claim, where fewer days are billed than were quoted or a later credit has given some back.

use super::{
    agreed::{Bill, share},
    pairing::Pairing,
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
        let all = self.bills.iter().map(|bill| cost(bill, bill.seats.into())).sum::<Option<Money>>()?;
        share(all, seats, self.seats_billed(currency), currency)
    }

    /// How much of what is `billed` above the `expected` amount later credits have repaid. One that takes back seats
    /// that were due repays only what those cost too much.
    pub(super) fn repaid(&self, billed: Money, expected: Money, currency: Currency) -> Option<Money> {
        let pasts = || self.agreed.iter().map(|agreed| agreed.past);
        let (seats, due) = (self.seats_billed(currency), self.seats_due());
        let kept = (seats - pasts().map(|past| past.credited_later).sum::<i64>()).clamp(0, due);
        let right = share(expected, kept, seats.min(due), currency).unwrap_or(expected);
        let paid = billed + pasts().map(|past| past.amount_later).sum();
        let left = (paid - right).max(Money::ZERO);
        Some(billed - expected - left).filter(|repaid| *repaid > Money::ZERO && paid < billed)
    }
}
