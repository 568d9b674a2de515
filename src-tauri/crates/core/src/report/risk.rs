//! The profit that a dearer list takes, for as long as the customer's price stays.

use std::{cmp::Reverse, collections::BTreeMap};

use serde::Serialize;
use ts_rs::TS;

use crate::{Currency, Figures, Money, Percent, QuoteTotals};

/// What a new list does to one quote or renewal at its old customer price.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct Exposure {
    pub currency: Currency,
    pub customer: Money,
    /// At the old cost.
    pub profit: Money,
    /// The rise in cost. Nothing where the new list has no price for a line.
    pub at_risk: Option<Money>,
    pub margin_left: Option<Percent>,
}

/// The exposures in one currency whose new cost is known, added up.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct RiskTotal {
    pub currency: Currency,
    pub count: u32,
    pub customer: Money,
    pub profit: Money,
    pub at_risk: Money,
    pub profit_left: Money,
}

impl Exposure {
    /// Nothing where there was no profit to know of, or where the cost does not rise.
    pub fn of(currency: Currency, before: &QuoteTotals, after: &QuoteTotals) -> Option<Self> {
        let (cost, customer, profit) = (before.cost?, before.customer?, before.profit?);
        let at_risk = after.cost.map(|new| new - cost);
        let margin_left = Figures { cost: after.cost, customer: before.costed_price() }.margin();
        at_risk.is_none_or(|rise| rise > Money::ZERO).then_some(Self {
            currency,
            customer,
            profit,
            at_risk,
            margin_left,
        })
    }
}

impl RiskTotal {
    /// One for each currency, the most frequent first.
    pub fn of(exposures: impl IntoIterator<Item = Exposure>) -> Vec<Self> {
        let mut totals = BTreeMap::new();
        for Exposure { currency, customer, profit, at_risk, .. } in exposures {
            let Some(at_risk) = at_risk else { continue };
            let none = Money::ZERO;
            let blank =
                Self { currency, count: 0, customer: none, profit: none, at_risk: none, profit_left: none };
            let total = totals.entry(currency).or_insert(blank);
            total.count += 1;
            total.customer = total.customer + customer;
            total.profit = total.profit + profit;
            total.at_risk = total.at_risk + at_risk;
            total.profit_left = total.profit - total.at_risk;
        }
        let mut totals: Vec<_> = totals.into_values().collect();
        totals.sort_by_key(|total| Reverse(total.count));
        totals
    }
}
