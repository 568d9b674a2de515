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
        let each = self
            .bills
            .iter()
            .map(|bill| agreed.cost_for(bill, bill.seats.into(), currency).filter(|_| !bill.is_refund()));
        let all = each.sum::<Option<Money>>()?;
        share(all, seats, self.seats_billed(currency), currency)
    }

    /// How much of what is `billed` above the `expected` amount later credits have repaid. One that takes back seats
    /// that were due repays only what those cost too much.
    pub(super) fn repaid(&self, billed: Money, expected: Money, currency: Currency) -> Option<Money> {
        let pasts = || self.agreed.iter().map(|agreed| &agreed.past);
        let seats = (self.seats_billed(currency), self.seats_due());
        let returns = pasts().flat_map(|past| past.returns()).map(|(_, it)| (it.seats, it.days_back));
        let right = after_returns(expected, seats, self.days_of(false), returns, currency);
        let paid = billed + pasts().map(|past| past.amount_later()).sum();
        let left = (paid - right).max(Money::ZERO);
        Some(billed - expected - left).filter(|repaid| *repaid > Money::ZERO && paid < billed)
    }
}

/// What stays of the `cost` of the seats that are billed and `due`, for so many `days`, once some have gone back. Each
/// return is a negative number of seats with its days: a seat that goes back in mid-term stays due for the days before.
pub(super) fn after_returns(
    cost: Money,
    (billed, due): (i64, i64),
    days: Option<u32>,
    returns: impl Iterator<Item = (i64, Option<u32>)>,
    currency: Currency,
) -> Money {
    let days = days.unwrap_or(1);
    let mut returns = Vec::from_iter(returns.map(|(seats, back)| (seats, back.unwrap_or(days).min(days))));
    returns.sort_by_key(|(_, back)| Reverse(*back));
    let all = billed.min(due) * i64::from(days);
    let (mut held, mut kept) = (billed, all);
    for (seats, back) in returns {
        // Those that were never due go back first.
        kept -= (held.clamp(0, due) - (held + seats).clamp(0, due)) * i64::from(back);
        held += seats;
    }
    share(cost, kept, all, currency).unwrap_or(cost)
}
