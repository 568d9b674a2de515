use serde::Serialize;
use ts_rs::TS;

use crate::{Currency, Figures, Money, Percent, QuoteTotals};

/// Revenue, cost and profit in one currency.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct Earned {
    pub currency: Currency,
    /// The revenue: before tax, after any discount.
    pub customer: Money,
    /// The part of the revenue whose cost is not known. It is in neither the profit nor the margin.
    pub uncosted: Money,
    /// Nothing where no cost is known.
    pub cost: Option<Money>,
    pub profit: Option<Money>,
    pub margin: Option<Percent>,
}

impl Earned {
    fn new(currency: Currency, customer: Money, uncosted: Money, cost: Option<Money>) -> Self {
        let costed = Figures { cost, customer: Some(customer - uncosted) };
        Self { currency, customer, uncosted, cost, profit: costed.profit(), margin: costed.margin() }
    }

    /// Where a sum starts.
    pub fn nothing(currency: Currency) -> Self {
        Self::of_line(currency, currency.pad(Money::ZERO), None)
    }

    pub(super) fn of_line(currency: Currency, customer: Money, cost: Option<Money>) -> Self {
        let uncosted = if cost.is_some() { currency.pad(Money::ZERO) } else { customer };
        Self::new(currency, customer, uncosted, cost)
    }

    /// What a quote with these sums would earn; nothing while its price is unknown.
    pub fn of_totals(currency: Currency, totals: &QuoteTotals) -> Option<Self> {
        let customer = totals.customer?;
        let costed = totals.cost.and(totals.costed_price()).unwrap_or_default();
        Some(Self::new(currency, customer, customer - costed, totals.cost))
    }

    /// Adds figures of the same currency.
    pub(super) fn add(&mut self, other: &Self) {
        debug_assert_eq!(self.currency, other.currency);
        let cost = self.cost.into_iter().chain(other.cost).reduce(|sum, cost| sum + cost);
        *self =
            Self::new(self.currency, self.customer + other.customer, self.uncosted + other.uncosted, cost);
    }
}
