//! What is left to claim, where fewer days are billed than were quoted or a later credit has given some back.

use super::{
    agreed::{Agreed, Bill, share},
    balance::Balance,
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

    /// How much of what is `billed` above the `expected` amount later credits have repaid.
    pub(super) fn repaid(&self, billed: Money, expected: Money, currency: Currency) -> Option<Money> {
        let (pasts, seats) = (|| self.agreed.iter().map(|agreed| &agreed.past), self.seats_billed(currency));
        pasts().find_map(|past| past.later().next())?;
        let cost = |it: &&Agreed<'_>| it.cost.or_else(|| share(billed, it.seats.into(), seats, currency));
        let mut balance = Balance::new(self, self.agreed.iter().map(cost).sum::<Option<Money>>()?, currency);
        for past in pasts() {
            past.earlier().for_each(|other| _ = balance.enter_other(other));
            balance.move_seats(-past.undone_here, None);
        }
        let own: Money =
            self.bills.iter().map(|bill| balance.enter(bill, self.seats_of(bill, currency))).sum();
        let repaid = balance.repaid_by(pasts().flat_map(|past| past.later()));
        let (excess, is_rounding) = (billed - expected, |owed| is_rounding(owed, seats, currency));
        let left = if is_rounding((own - excess).abs()) { excess } else { own } - repaid;
        let left = if is_rounding(left) { Money::ZERO } else { left };
        Some(excess - left).filter(|it| *it > Money::ZERO && repaid > Money::ZERO)
    }
}

/// Whether no more is owed than part of a year can be rounded by, for each seat.
pub(super) fn is_rounding(owed: Money, seats: i64, currency: Currency) -> bool {
    share(currency.minor_unit(), seats, 1, currency).is_some_and(|most| owed <= most)
}
