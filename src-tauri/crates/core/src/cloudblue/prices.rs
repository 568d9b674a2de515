use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Column;
use crate::{Buyer, Currency, Invalid, Money, Note, Offer, Policy, PriceList, Pricer, Promotion, Rule};

/// The decimal places of a price in a price file.
pub const PRICE_PLACES: u32 = 4;

/// Where one of the four prices comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(tag = "source", content = "rule", rename_all = "kebab-case")]
#[ts(rename = "PriceFileRule")]
pub enum PriceRule {
    /// The customer price of the price table.
    PricingRules,
    /// One rule for every offer, on the cost after uplift and exchange, with no ending, cap or floor.
    Own(Rule),
}

/// A rule for each price. A price without one stays empty, or as it is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[ts(rename = "PriceFileRules")]
pub struct PriceRules {
    pub wholesale: Option<PriceRule>,
    pub retail: Option<PriceRule>,
    pub recommended_wholesale: Option<PriceRule>,
    pub recommended_retail: Option<PriceRule>,
}

impl Default for PriceRules {
    fn default() -> Self {
        Self { retail: Some(PriceRule::PricingRules), ..Self::NONE }
    }
}

impl PriceRules {
    /// No price at all.
    pub const NONE: Self =
        Self { wholesale: None, retail: None, recommended_wholesale: None, recommended_retail: None };
}

/// CloudBlue's verdict on the prices that a row has.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Combination {
    Valid,
    /// Wholesale with recommended retail alone: CloudBlue's table leaves it out.
    NotStated,
    NoPrice,
    /// A recommended price without the wholesale price.
    NoWholesale,
}

impl Combination {
    pub(super) fn of(has: impl Fn(Column) -> bool) -> Self {
        match Column::PRICES.map(has) {
            [true, false, false, true] => Self::NotStated,
            [true, ..] | [false, true, false, false] => Self::Valid,
            [false, false, false, false] => Self::NoPrice,
            [false, ..] => Self::NoWholesale,
        }
    }
}

/// Gives each offer its prices for a price file.
#[derive(Debug, Clone)]
pub struct FilePricer {
    pricers: Vec<(Column, Pricer)>,
    currency: Currency,
    /// The prices with a rule of their own, where the policy has an ending, a cap or a floor that they go without.
    unbounded: Vec<Column>,
}

impl FilePricer {
    /// Refuses rules that give no price, and a policy that lacks the exchange rate.
    pub fn new(list: &PriceList, policy: &Policy, rules: &PriceRules) -> Result<Self, Invalid> {
        let rules = [rules.wholesale, rules.retail, rules.recommended_wholesale, rules.recommended_retail];
        let bounds = policy.ending.is_some() || policy.cap_at_street || policy.min_margin.is_some();
        let (mut pricers, mut unbounded) = (Vec::new(), Vec::new());
        for (column, rule) in Column::PRICES.into_iter().zip(rules) {
            unbounded.extend((bounds && matches!(rule, Some(PriceRule::Own(_)))).then_some(column));
            let policy = match rule {
                None => continue,
                Some(PriceRule::PricingRules) => policy.clone(),
                Some(PriceRule::Own(rule)) => Policy {
                    uplift: policy.uplift,
                    sell_currency: policy.sell_currency,
                    rates: policy.rates.clone(),
                    pass_on: policy.pass_on,
                    ..Policy::with_rule(rule)
                },
            };
            let named = |invalid: Invalid| Invalid::new(invalid.code, message!("{column}: {invalid}"));
            pricers.push((column, Pricer::new(list, &policy, None).map_err(named)?));
        }
        match pricers.first() {
            Some((_, pricer)) => Ok(Self { currency: pricer.currency(), pricers, unbounded }),
            None => Err(Invalid::new(
                "price-rule-missing",
                "No price has a rule. Give the wholesale price or the retail price one.",
            )),
        }
    }

    /// Applies these promotions where they hold on the day that the prices take effect.
    pub fn with_promotions(self, promotions: &[Promotion], buyer: &Buyer, effective: Date) -> Self {
        let promoted = |(column, pricer): (Column, Pricer)| {
            (column, pricer.with_promotions(promotions.to_vec(), buyer, effective))
        };
        Self { pricers: self.pricers.into_iter().map(promoted).collect(), ..self }
    }

    /// The currency of the prices.
    pub fn currency(&self) -> Currency {
        self.currency
    }

    pub(super) fn has_rule(&self, column: Column) -> bool {
        self.pricers.iter().any(|(ruled, _)| *ruled == column)
    }

    /// The offer's yearly prices in the `wanted` columns that have a rule, or why one is unknown.
    pub(super) fn prices(
        &self,
        offer: &Offer,
        wanted: impl Fn(Column) -> bool,
    ) -> Result<Vec<(Column, Money)>, String> {
        let price = |(column, pricer): &(Column, Pricer)| {
            let price = pricer.price(offer);
            price.effective().customer.map(|amount| (*column, amount)).ok_or_else(|| match price {
                _ if price.standard.cost.is_none() => "The list has no usable cost for this offer.".into(),
                _ if price.street.is_none() => {
                    format!(
                        "{column}: the rule gives no price, as the list has no street price for this offer."
                    )
                }
                _ => format!("{column}: the rule gives no price in {} for this offer.", self.currency),
            })
        };
        self.pricers.iter().filter(|(column, _)| wanted(*column)).map(price).collect()
    }

    /// What the user should know about the prices of these offers, one offer for each row written.
    pub(super) fn notes(&self, offers: &[&Offer]) -> Vec<Note> {
        let mut notes = Vec::new();
        let all = offers.len();
        let on_request = offers.iter().filter(|offer| offer.is_on_request()).count();
        if on_request > 0 {
            let message = format!(
                "The list gives 0 for {on_request} of {all} rows, which usually stands for “on request”. Take them out of the file unless they are free."
            );
            notes.push(Note::warning("price-on-request", message));
        }
        for (column, pricer) in &self.pricers {
            let (mut unruled, mut below_cost) = (0, 0);
            for price in offers.iter().map(|offer| pricer.price(offer)) {
                unruled += usize::from(price.rule.is_none());
                below_cost +=
                    usize::from(price.effective().profit().is_some_and(|profit| profit < Money::ZERO));
            }
            if unruled > 0 {
                let message = message!(
                    "{column}: no pricing rule covers {unruled} of {all} rows. They take the street price, or the cost where there is none."
                );
                notes.push(Note::warning("no-rule", message));
            }
            if below_cost > 0 {
                let message = message!("{column}: below cost on {below_cost} of {all} rows.");
                notes.push(Note::warning("below-cost", message));
            }
        }
        notes.extend(self.unbounded.iter().map(|column| {
            let message = format!(
                "{column} has a rule of its own, so your ending, cap and minimum margin do not apply to it."
            );
            Note::warning("bounds-unused", message)
        }));
        notes.extend(self.retail_below_wholesale(offers));
        notes.extend(self.promotion_note(offers));
        notes
    }

    fn retail_below_wholesale(&self, offers: &[&Offer]) -> Option<Note> {
        let is_below = |offer: &&&Offer| {
            let prices = self.prices(offer, |column| matches!(column, Column::Wholesale | Column::Retail));
            matches!(prices.as_deref(), Ok([(_, wholesale), (_, retail)]) if retail < wholesale)
        };
        let (count, all) = (offers.iter().filter(is_below).count(), offers.len());
        let message = message!("The retail price is below the wholesale price on {count} of {all} rows.");
        (count > 0).then(|| Note::warning("retail-below-wholesale", message))
    }

    fn promotion_note(&self, offers: &[&Offer]) -> Option<Note> {
        let (_, pricer) = self.pricers.first()?;
        let prices: Vec<_> = offers.iter().map(|offer| pricer.price(offer)).collect();
        let mut applied = prices.iter().filter_map(|price| price.promo);
        let Some(first) = applied.next() else {
            let (_, nearest) = prices.iter().filter_map(|price| price.refusal).max_by_key(|(_, why)| *why)?;
            let message = format!("The code applies to no row on the effective date. {}.", nearest.label());
            return Some(Note::warning(nearest.code(), message));
        };
        let Promotion { code, end, .. } = pricer.promotion(&first);
        let ending = end.map(|end| message!(" It ends on {end}: import standard prices for the day after."));
        let (count, all) = (applied.count() + 1, offers.len());
        let message = message!("{code} applies to {count} of {all} rows.{}", ending.unwrap_or_default());
        Some(Note::info("promo-applied", message))
    }
}
