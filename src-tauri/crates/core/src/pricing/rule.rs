use std::fmt;

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Currency, Invalid, Message, Money, Percent, ProductId, message::Argument};

/// A stored customer's number.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
pub struct CustomerId(pub u32);

/// How a customer price comes about.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(tag = "kind", content = "value", rename_all = "kebab-case")]
pub enum Rule {
    /// cost × (1 + m)
    Markup(Percent),
    /// cost ÷ (1 − m)
    Margin(Percent),
    /// street × (1 − d)
    OffStreet(Percent),
    Fixed {
        price: Money,
        currency: Currency,
    },
}

/// The offers that a rule is for.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
#[serde(tag = "kind", content = "value", rename_all = "kebab-case")]
pub enum Scope {
    All,
    Family(String),
    Product(ProductId),
}

/// A rule, with the offers and the customer that it is for.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct ScopedRule {
    /// Nothing means every customer.
    pub customer: Option<CustomerId>,
    pub scope: Scope,
    pub rule: Rule,
}

impl Rule {
    /// Refuses a rule that gives no price, or a negative one.
    pub fn validate(self) -> Result<(), Invalid> {
        let fault = match self {
            Self::Margin(margin) if margin >= Percent::WHOLE => impossible_margin("A margin", margin),
            Self::Markup(markup) if markup.decimal() <= -Decimal::ONE_HUNDRED => {
                message!("A markup of {} leaves no price. Use a markup above -100%.", markup.worded())
            }
            Self::OffStreet(off) if off > Percent::WHOLE => {
                message!("{} off street is a price below 0. Use at most 100%.", off.worded())
            }
            Self::Fixed { price, .. } if price < Money::ZERO => {
                message!("A fixed price of {price} is below 0. Use 0 or more.")
            }
            _ => return Ok(()),
        };
        Err(Invalid::new("invalid-rule", fault))
    }

    /// The unrounded price, where the figure that the rule starts from is known.
    pub(super) fn apply(
        self,
        cost: Option<Money>,
        street: Option<Money>,
        selling: Currency,
    ) -> Option<Decimal> {
        match self {
            Self::Markup(markup) => cost?.0.checked_mul(Decimal::ONE + markup.fraction()),
            Self::Margin(margin) => cost?.0.checked_div(Decimal::ONE - margin.fraction()),
            Self::OffStreet(off) => street?.0.checked_mul(Decimal::ONE - off.fraction()),
            Self::Fixed { price, currency } => (currency == selling).then_some(price.0),
        }
    }
}

pub(super) fn impossible_margin(what: &str, margin: Percent) -> Message {
    message!(
        "{what} of {} is impossible: margin is a share of the customer price, so it stays below 100%. Use a lower margin, or a markup.",
        margin.worded()
    )
}

impl Argument for Rule {
    fn add_to(&self, message: &mut Message) {
        let words = match self {
            Self::Markup(markup) => message!("{} markup", markup.worded()),
            Self::Margin(margin) => message!("{} margin", margin.worded()),
            Self::OffStreet(off) => message!("{} off street", off.worded()),
            Self::Fixed { price, currency } => {
                message!("a fixed price of {} {currency}", currency.pad(*price))
            }
        };
        words.add_to(message);
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&message!("{self}"))
    }
}

impl ScopedRule {
    /// Whether this is the rule for every offer and every customer.
    pub fn is_default(&self) -> bool {
        self.customer.is_none() && self.scope == Scope::All
    }

    /// Whether both rules are for the same offers and customer, so that only one can stand.
    pub fn competes_with(&self, other: &Self) -> bool {
        self.customer == other.customer && self.scope.is_same(&other.scope)
    }
}

impl Scope {
    /// One spelling for all scopes that are the same.
    pub(super) fn plain(&self) -> Self {
        match self {
            Self::Family(family) => Self::Family(plain_family(family)),
            other => other.clone(),
        }
    }

    /// Whether both are for the same offers.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Family(one), Self::Family(other)) => same_family(one, other),
            (one, other) => one == other,
        }
    }
}

/// Lists differ in how they capitalise a family.
pub fn same_family(one: &str, other: &str) -> bool {
    one.trim().eq_ignore_ascii_case(other.trim())
}

pub(super) fn plain_family(family: &str) -> String {
    family.trim().to_ascii_lowercase()
}
