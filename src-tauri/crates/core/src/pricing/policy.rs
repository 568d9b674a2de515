use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Rule, RuleIndex, Scope, ScopedRule, rule::impossible_margin};
use crate::{Currency, ExchangeRate, Invalid, Message, Money, Percent, Precision, Rate};

/// Everything the user decides about prices.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Policy {
    pub rules: Vec<ScopedRule>,
    /// What a distributor adds to the list price.
    pub uplift: Percent,
    /// The currency to sell in; nothing means the list's.
    pub sell_currency: Option<Currency>,
    pub rates: Vec<ExchangeRate>,
    pub ending: Option<Ending>,
    pub cap_at_street: bool,
    /// The floor: no price gives less margin than this.
    pub min_margin: Option<Percent>,
    pub pass_on: PassOn,
}

/// What a customer price is raised to end in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub enum Ending {
    #[serde(rename = "0.05")]
    FiveCents,
    #[serde(rename = "1")]
    One,
    #[serde(rename = "5")]
    Five,
    #[serde(rename = "x.99")]
    NinetyNine,
}

/// How much of a promotion's saving reaches the customer.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum PassOn {
    #[default]
    SamePercent,
    SameAmount,
    None,
}

impl Ending {
    pub(super) fn raise(self, price: Money, currency: Currency, precision: Precision) -> Money {
        let up_to = |amount: Decimal, step: Decimal| (amount / step).ceil() * step;
        let cent = Decimal::new(1, 2);
        let raised = match self {
            Self::FiveCents => up_to(price.0, Decimal::new(5, 2)),
            Self::One => price.0.ceil(),
            Self::Five => up_to(price.0, Decimal::from(5)),
            // What is free stays free, as it does with the other endings.
            Self::NinetyNine if currency.places() == 0 || price == Money::ZERO => price.0,
            Self::NinetyNine => (price.0 + cent).ceil() - cent,
        };
        precision.round(raised, currency)
    }

    /// The ending as the user chooses it.
    pub fn label(self) -> &'static str {
        match self {
            Self::FiveCents => "0.05",
            Self::One => "1",
            Self::Five => "5",
            Self::NinetyNine => "x.99",
        }
    }

    pub(super) fn worded(self) -> Message {
        self.label().parse().map_or_else(|_| self.label().into(), |step: Money| message!("{step}"))
    }
}

impl Policy {
    /// A policy of one rule for everything.
    pub fn with_rule(rule: Rule) -> Self {
        Self { rules: vec![ScopedRule { customer: None, scope: Scope::All, rule }], ..Self::default() }
    }

    /// A copy of all but the rules.
    pub fn without_rules(&self) -> Self {
        Self { rules: Vec::new(), rates: self.rates.clone(), ..*self }
    }

    /// The rule for every offer and customer that has no other.
    pub fn default_rule(&self) -> Option<Rule> {
        self.rules.iter().find(|rule| rule.is_default()).map(|rule| rule.rule)
    }

    /// Adds a rule, in the place of any for the same offers and customer.
    pub fn set_rule(&mut self, rule: ScopedRule) {
        match self.rules.iter_mut().find(|other| other.competes_with(&rule)) {
            Some(other) => *other = rule,
            None => self.rules.push(rule),
        }
    }

    /// The currency that a list in `from` sells in, and the rate that leads there.
    pub fn conversion(&self, from: Currency) -> Result<(Currency, Rate), Invalid> {
        let to = self.sell_currency.unwrap_or(from);
        if to == from {
            return Ok((to, Rate::ONE));
        }
        let kept = self.rates.iter().find(|rate| rate.from == from && rate.to == to);
        kept.map(|kept| (to, kept.rate)).ok_or_else(|| {
            Invalid::new(
                "rate-missing",
                message!("There is no exchange rate from {from} to {to}. Give the rate, or sell in {from}."),
            )
        })
    }

    /// The policy, selling in `from` if it has no rate from there: a product can be looked for without one.
    pub fn or_unconverted(self, from: Currency) -> Self {
        Self { sell_currency: self.sell_currency.filter(|_| self.conversion(from).is_ok()), ..self }
    }

    /// Refuses settings that give no price, or leave the price open.
    pub fn validate(&self) -> Result<(), Invalid> {
        let refuse = |message: Message| Err(Invalid::new("invalid-rule", message));
        self.rules.iter().try_for_each(|rule| rule.rule.validate())?;
        if RuleIndex::new(&self.rules).distinct() < self.rules.len() {
            return refuse("Two rules are for the same products and customer. Change or remove one.".into());
        }
        for (place, ExchangeRate { from, to, .. }) in self.rates.iter().enumerate() {
            if from == to {
                return refuse(message!(
                    "A rate from {from} to {to} converts nothing. Choose two currencies."
                ));
            }
            if self.rates[..place].iter().any(|earlier| (&earlier.from, &earlier.to) == (from, to)) {
                return refuse(message!("There are two rates from {from} to {to}. Remove one."));
            }
        }
        match self.min_margin {
            Some(margin) if margin >= Percent::WHOLE => refuse(impossible_margin("A minimum margin", margin)),
            _ if self.uplift.decimal() <= -Decimal::ONE_HUNDRED => refuse(message!(
                "An uplift of {} leaves no cost. Use an uplift above -100%.",
                self.uplift.worded()
            )),
            _ => Ok(()),
        }
    }
}
