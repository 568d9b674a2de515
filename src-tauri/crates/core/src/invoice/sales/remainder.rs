//! What is left to claim, where fewer days are billed than were quoted or a later credit has given some back.

use std::cmp::Reverse;

use super::{
    agreed::{Bill, share},
    pairing::Pairing,
};
use crate::{Currency, Money};

impl Pairing<'_, '_> {
    /// The agreed cost of so many of the billed seats for the days that are billed, where those are fewer.
    pub(super) fn cost_for_days_billed(&self, seats: i64, currency: Currency) -> Option<Money> {
        let [agreed] = self.agreed[..] else { return None };
        let cost = |bill: &Bill<'_>, seats| {
            agreed.cost_for_days_of(&bill.as_one_line(), seats, currency).filter(|_| !bill.is_refund())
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
        let pasts = || self.agreed.iter().map(|agreed| &agreed.past);
        let (mut held, due) = (self.seats_billed(currency), self.seats_due());
        let days = self.days_of(false).unwrap_or(1);
        let returns = pasts().flat_map(|past| past.returns());
        let mut returns =
            Vec::from_iter(returns.map(|(_, it)| (it.days_back.unwrap_or(days).min(days), it.seats)));
        returns.sort_by_key(|(days, _)| Reverse(*days));
        // A seat that goes back in mid-term stays due for the days before. Those that were never due go back first.
        let all = held.min(due) * i64::from(days);
        let mut kept = all;
        for (days_back, seats) in returns {
            kept -= (held.clamp(0, due) - (held + seats).clamp(0, due)) * i64::from(days_back);
            held += seats;
        }
        let right = share(expected, kept, all, currency).unwrap_or(expected);
        let paid = billed + pasts().map(|past| past.amount_later()).sum();
        let left = (paid - right).max(Money::ZERO);
        Some(billed - expected - left).filter(|repaid| *repaid > Money::ZERO && paid < billed)
    }
}
