use serde::Serialize;
use ts_rs::TS;

use crate::{Money, Percent, Refusal};

/// What one unit of an offer costs and sells for over a full term, in the selling currency.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Price {
    pub street: Option<Money>,
    pub standard: Figures,
    /// Whether the cap or the floor set the standard customer price.
    pub limit: Option<Limit>,
    /// The deciding rule's place among the policy's rules; nothing where street or cost stands in.
    pub rule: Option<usize>,
    pub promo: Option<PromoPrice>,
    /// Why no promotion applied, with the place of the one that came nearest.
    pub refusal: Option<(usize, Refusal)>,
}

/// A price with a promotion applied.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct PromoPrice {
    /// The promotion's place among the pricer's: see [`Pricer::promotion`](super::Pricer::promotion).
    pub promotion: usize,
    /// The promotional list price, rounded, in the list's currency.
    pub list: Money,
    pub figures: Figures,
    pub limit: Option<Limit>,
}

/// A cost and a customer price. Either can be unknown.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Figures {
    pub cost: Option<Money>,
    pub customer: Option<Money>,
}

/// The bound that overruled the rule.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Limit {
    Cap,
    Floor,
}

impl Figures {
    /// Customer price less cost.
    pub fn profit(self) -> Option<Money> {
        Some(self.customer? - self.cost?)
    }

    /// Profit as a share of cost.
    pub fn markup(self) -> Option<Percent> {
        Percent::of(self.profit()?, self.cost?)
    }

    /// Profit as a share of the customer price.
    pub fn margin(self) -> Option<Percent> {
        Percent::of(self.profit()?, self.customer?)
    }

    /// Whether the margin is known and below `least`, before it is rounded.
    pub fn earns_less_than(self, least: Percent) -> bool {
        let wanted = self.customer.and_then(|price| price.0.checked_mul(least.fraction()));
        self.profit().zip(wanted).is_some_and(|(profit, wanted)| profit.0 < wanted)
    }
}

impl Price {
    /// The promotional figures where a code applied, else the standard ones.
    pub fn effective(&self) -> Figures {
        self.promo.map_or(self.standard, |promo| promo.figures)
    }

    /// Whether the customer price is the cost only because there is no rule and no street price.
    pub fn reveals_cost(&self) -> bool {
        self.rule.is_none()
            && self.street.is_none()
            && self.standard.cost.is_some()
            && self.limit != Some(Limit::Floor)
    }
}
