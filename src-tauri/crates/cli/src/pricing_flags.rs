use std::path::PathBuf;

use clap::Args;
use pricedesk_app::{
    App, Result,
    core::{Country, Currency, Ending, PassOn, Percent, Policy, Promotion, Rate, Rule, same_code},
    lists::LoadedList,
    promotions::read_promotions_file,
    rules::PolicyOverrides,
};
use serde::de::{DeserializeOwned, IntoDeserializer, value};

/// How to get from list price to customer price, where not by the stored rules.
#[derive(Args)]
#[command(next_help_heading = "Pricing")]
pub struct PricingFlags {
    /// Sell at cost plus this percentage, in place of every stored rule
    #[arg(long, value_name = "P", group = "rule", allow_negative_numbers = true)]
    markup: Option<Percent>,
    /// Sell so that this percentage of the price is margin, in place of every stored rule
    #[arg(long, value_name = "P", group = "rule", allow_negative_numbers = true)]
    margin: Option<Percent>,
    /// Sell this percentage below the street price, in place of every stored rule
    #[arg(long, value_name = "P", group = "rule", allow_negative_numbers = true)]
    off_street: Option<Percent>,
    /// The percentage that the distributor adds to the list price
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    uplift: Option<Percent>,
    /// Raise any price that gives less margin than this
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    min_margin: Option<Percent>,
    /// Sell at no more than the street price
    #[arg(long)]
    cap_at_street: bool,
    /// Raise prices to the next such ending
    #[arg(long, value_name = "0.05|1|5|x.99", value_parser = by_name::<Ending>)]
    ending: Option<Ending>,
    /// Sell in another currency than the list's
    #[arg(long, value_name = "EUR")]
    sell_currency: Option<Currency>,
    /// What one unit of the list's currency costs in the selling currency
    #[arg(long, value_name = "0.92", allow_negative_numbers = true)]
    rate: Option<Rate>,
    /// A promo code
    #[arg(long)]
    pub code: Option<String>,
    /// The buyer's country
    #[arg(long, value_name = "US")]
    pub country: Option<Country>,
    /// A saved promotions reply, besides the stored promotions
    #[arg(long, value_name = "FILE")]
    promotions: Option<PathBuf>,
    /// How much of a promotion's saving reaches the customer
    #[arg(long, value_name = "same-percent|same-amount|none", value_parser = by_name::<PassOn>)]
    pass_on: Option<PassOn>,
}

impl PricingFlags {
    /// The rule that takes the place of every stored one.
    pub fn rule(&self) -> Option<Rule> {
        self.markup
            .map(Rule::Markup)
            .or(self.margin.map(Rule::Margin))
            .or(self.off_street.map(Rule::OffStreet))
    }

    /// The stored policy for this list's supplier, with these flags in the place of its settings.
    pub fn policy(&self, app: &App, list: &LoadedList) -> Result<Policy> {
        self.overrule(app.policy_for(list)?, list.currency)
    }

    /// A policy for costs in `currency`, with these flags in the place of its settings.
    pub fn overrule(&self, stored: Policy, currency: Currency) -> Result<Policy> {
        self.overrides().apply(stored, currency)
    }

    /// The settings that these flags stand in for.
    pub fn overrides(&self) -> PolicyOverrides {
        PolicyOverrides {
            rule: self.rule(),
            uplift: self.uplift,
            min_margin: self.min_margin,
            cap_at_street: self.cap_at_street,
            ending: self.ending,
            sell_currency: self.sell_currency,
            rate: self.rate,
            pass_on: self.pass_on,
        }
    }

    /// The promotions of `--promotions`, and the stored ones with other codes.
    pub fn promotions(&self, app: &App, demo: bool) -> Result<Vec<Promotion>> {
        let mut given = self.promotions.as_deref().map(read_promotions_file).transpose()?.unwrap_or_default();
        app.read_clock(&mut given);
        let mut stored = app.promotions(demo)?;
        stored.retain(|stored| !given.iter().any(|given| same_code(&given.code, &stored.code)));
        given.append(&mut stored);
        Ok(given)
    }
}

/// Reads a choice by the name that it has in JSON.
fn by_name<T: DeserializeOwned>(name: &str) -> Result<T, value::Error> {
    T::deserialize(name.into_deserializer())
}
