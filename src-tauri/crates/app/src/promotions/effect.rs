//! What a promotion does to the prices and margins of a list.

use pricedesk_core::{
    Country, Currency, Figures, Money, Note, Outcome, PassOn, Percent, Policy, Price, Pricer, ProductId,
    Promotion,
};
use rayon::prelude::*;
use serde::Serialize;
use ts_rs::TS;

use super::listing::names;
use crate::{
    App, Result,
    table::{CodeChoice, Filter, PriceRow, Table, TableInputs, TableView},
};

/// The price table shows the rest.
const ROWS_SHOWN: usize = 100;

/// A promotion's effect on a day when it is live. Margins are over one unit of each offer covered.
#[derive(Debug, Clone, Serialize, TS)]
pub struct PromotionEffect {
    /// The selling currency.
    pub currency: Currency,
    /// The buyer's country or, while none is chosen, one that the promotion is for.
    pub country: Option<Country>,
    pub covered: usize,
    /// The first of the offers covered.
    pub rows: Vec<PriceRow>,
    pub standard_margin: Option<Percent>,
    /// With the saving passed on as the user has chosen.
    pub promo_margin: Option<Percent>,
    /// That choice.
    pub pass_on: PassOn,
    /// With the customer price left as it is.
    pub kept_margin: Option<Percent>,
    /// Products that the promotion names and the list lacks.
    pub missing: Vec<ProductId>,
    pub notes: Vec<Note>,
}

impl App {
    /// Tries a promotion on a stored list, whatever today's date.
    pub fn promotion_effect(
        &self,
        list: u32,
        terms: Promotion,
        country: Option<Country>,
    ) -> Result<PromotionEffect> {
        let list = self.load_list(list)?;
        let country = country.or_else(|| home_country(&terms, list.currency));
        let named = terms.products.iter().zip(names(&list, &terms.products));
        let missing = named.filter(|(_, name)| name.is_none()).map(|(id, _)| id.clone()).collect();

        let view = TableView {
            code: CodeChoice::Code(terms.code.clone()),
            country,
            filter: Filter { covered: true, ..Filter::default() },
            ..TableView::default()
        };
        let promotions = vec![Promotion { start: None, end: None, lock_end: None, ..terms }];
        let table = Table::new(list.clone(), TableInputs { promotions, ..self.table_inputs(&list, view)? })?;
        let TableInputs { policy, promotions, buyer, today, .. } = &table.inputs;
        let keeping = Pricer::new(&list, &Policy { pass_on: PassOn::None, ..policy.clone() }, None)?
            .with_promotions(promotions.clone(), buyer, *today);

        let prices = |pricer: &Pricer| -> Vec<Price> {
            table.order.par_iter().map(|row| pricer.price(table.offer(*row))).collect()
        };
        let (passed_on, kept) = (prices(&table.pricer), prices(&keeping));
        Ok(PromotionEffect {
            currency: table.pricer.currency(),
            country,
            covered: table.order.len(),
            rows: table.order.iter().take(ROWS_SHOWN).map(|row| table.row(*row)).collect(),
            standard_margin: margin(passed_on.iter().map(|price| price.standard)),
            promo_margin: margin(passed_on.iter().map(Price::effective)),
            pass_on: policy.pass_on,
            kept_margin: margin(kept.iter().map(Price::effective)),
            missing,
            notes: notes(&table, &passed_on),
        })
    }
}

fn home_country(terms: &Promotion, currency: Currency) -> Option<Country> {
    terms.country.or_else(|| match &terms.outcome {
        Outcome::FixedDiscount { values } | Outcome::FixedPrice { values } => {
            values.iter().find(|value| value.currency == currency).map(|value| value.country)
        }
        Outcome::Percentage { .. } | Outcome::Unsupported { .. } => None,
    })
}

/// The margin on all of these together, leaving out any whose figures are unknown.
fn margin(figures: impl Iterator<Item = Figures>) -> Option<Percent> {
    let known = figures.filter_map(|figures| figures.cost.zip(figures.customer));
    let (cost, customer) = known.fold((Money::ZERO, Money::ZERO), |sum, one| (sum.0 + one.0, sum.1 + one.1));
    Figures { cost: Some(cost), customer: Some(customer) }.margin()
}

/// Why nothing is covered, or where the promotion would lose money.
fn notes(table: &Table, prices: &[Price]) -> Vec<Note> {
    if prices.is_empty() {
        let refusals = table.list.offers.iter().filter_map(|offer| table.pricer.best_promotion(offer)?.err());
        let nearest = refusals.max_by_key(|(_, refusal)| *refusal);
        return nearest.map(|refusal| table.pricer.refusal_note(refusal)).into_iter().collect();
    }
    let warning = |code, what: &str, holds: fn(&Price) -> bool| {
        let count = prices.iter().filter(|price| holds(price)).count();
        (count > 0).then(|| Note::warning(code, message!("On {count} of the offers covered, {what}.")))
    };
    [
        warning("promo-raises-cost", "the code raises your cost", |price| {
            price.effective().cost > price.standard.cost
        }),
        warning("below-cost", "the customer price is below your cost", |price| {
            price.effective().profit().is_some_and(|profit| profit < Money::ZERO)
        }),
    ]
    .into_iter()
    .flatten()
    .collect()
}
