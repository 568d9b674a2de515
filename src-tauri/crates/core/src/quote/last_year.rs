//! What a whole renewal came to in the term before.

use serde::Serialize;
use ts_rs::TS;

use super::{Quote, QuoteKind};
use crate::{Decimal, Ledger, Money, Percent};

/// Last year's amount, in the quote's currency and before tax.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct LastYear {
    pub amount: Money,
    /// Whether it is what was sold. If not, it is this year's seats at last year's prices.
    pub sold: bool,
    /// How much more this year's amount is.
    pub change: Option<Percent>,
}

impl Quote {
    /// Nothing for an order, or where neither the sales nor a price of each line tell last year's amount.
    pub fn last_year(&self, ledger: &Ledger) -> Option<LastYear> {
        let sold = self.sold_last_year(ledger);
        let amount = sold.or_else(|| self.at_last_prices())?;
        // Last year's prices are known for Adobe's lines alone, so the reseller's own are no rise.
        let lines = || self.own_currency_lines().map(|line| line.customer).sum::<Option<Money>>();
        let now = if sold.is_some() || self.own_lines.is_empty() { self.totals.customer } else { lines() };
        let change = now.and_then(|now| Percent::of(now - amount, amount));
        Some(LastYear { amount, sold: sold.is_some(), change })
    }

    fn sold_last_year(&self, ledger: &Ledger) -> Option<Money> {
        let anniversary = self.period.filter(|_| self.kind == QuoteKind::Renewal)?.from;
        let paid = ledger.paid_until(anniversary);
        paid.into_iter().find(|paid| paid.currency == self.currency).map(|paid| paid.amount)
    }

    fn at_last_prices(&self) -> Option<Money> {
        let amounts = self.own_currency_lines().map(|line| {
            Some(self.currency.round(line.last_price?.0.checked_mul(Decimal::from(line.quantity?))?))
        });
        amounts.reduce(|one, other| Some(one? + other?))?
    }

    fn own_currency_lines(&self) -> impl Iterator<Item = &super::QuoteLine> {
        self.lines.iter().filter(|line| !line.retired && line.currency.is_none())
    }
}
