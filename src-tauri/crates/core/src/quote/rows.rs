use std::sync::Arc;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{Catalogue, conditions::Conditions};
use crate::{Change, Level, Mark, Money, Offer, OfferId, catalog::product_line};

/// The list that a row of a quote's basis came from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum RowSource {
    /// The quote's price list.
    List,
    /// A list of prices locked by three-year commitments.
    Locked,
    /// An older list, for a subscription whose product has left the quote's.
    Earlier,
    /// The list that holds on an early renewal's anniversary. The terms after this one start from it.
    Later,
}

/// The editions that Adobe sets different order limits for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Edition {
    Teams,
    Enterprise,
}

/// A copy of a price list's row.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Row {
    pub(super) source: RowSource,
    pub(super) edition: Option<Edition>,
    #[serde(with = "KeptOffer")]
    pub(super) offer: Offer,
    /// What tells it from its namesakes in the list. Nothing in a quote that was saved before these were kept.
    #[serde(default)]
    pub(super) details: Option<Vec<Mark>>,
    #[serde(default, skip_serializing_if = "Conditions::are_none")]
    pub(super) conditions: Conditions,
}

/// How a saved quote writes an offer.
#[derive(Serialize, Deserialize)]
#[serde(remote = "Offer")]
struct KeptOffer {
    id: OfferId,
    product: Arc<str>,
    family: Option<Arc<str>>,
    list_price: Option<Money>,
    street: Option<Money>,
    discount_code: Option<Arc<str>>,
    annual: Option<bool>,
    first_order_date: Option<Date>,
    last_order_date: Option<Date>,
    change: Option<Change>,
    change_date: Option<Date>,
    #[serde(default)]
    per_month: bool,
    #[serde(default)]
    struck: bool,
}

impl Row {
    pub(super) fn copied(catalogue: &Catalogue, place: usize, offer: &Offer, source: RowSource) -> Self {
        let list = catalogue.list;
        // No field holds the edition: lists say it in the name or in a column such as the product type.
        let texts =
            std::iter::once(&*offer.product).chain(list.attributes.iter().map(|column| column.get(place)));
        let mut words = texts.flat_map(|text| text.split(|letter: char| !letter.is_alphabetic()));
        let edition = words.find_map(|word| match word.to_ascii_lowercase().as_str() {
            "team" | "teams" => Some(Edition::Teams),
            "enterprise" => Some(Edition::Enterprise),
            _ => None,
        });
        let conditions = Conditions::of(list, place, offer);
        Self { source, edition, offer: offer.clone(), details: Some(catalogue.details(place)), conditions }
    }

    /// The product's name, with what tells it from its namesakes.
    pub(super) fn product_line(&self) -> String {
        product_line(&self.offer, self.details.clone().unwrap_or_default()).into_owned()
    }
}

/// What decides among a product's rows.
#[derive(Debug, Clone, Copy)]
pub(super) struct Wanted<'a> {
    pub(super) level: Option<Level>,
    /// The whole offer id, where the line gives one.
    pub(super) named: Option<&'a OfferId>,
    /// The minimum of the high-growth offer, where one is wanted.
    pub(super) high_growth: Option<u32>,
    pub(super) discount_code: Option<&'a str>,
    /// The day that a row's order dates should enclose.
    pub(super) day: Date,
}

impl Wanted<'_> {
    /// The best row from this source, and whether an equally good one has another price.
    pub(super) fn choose<'r>(&self, rows: &[&'r Row], source: RowSource) -> Option<(&'r Offer, bool)> {
        let offers = rows.iter().filter(|row| row.source == source).map(|row| &row.offer);
        self.best_of(offers.filter(|offer| source != RowSource::Locked || offer.can_be_ordered(self.day)))
    }

    pub(super) fn best_of<'r>(
        &self,
        offers: impl Iterator<Item = &'r Offer> + Clone,
    ) -> Option<(&'r Offer, bool)> {
        let fitting = offers.filter(|offer| self.fits(offer));
        let best = fitting.clone().min_by_key(|offer| self.rank(offer))?;
        let mut equals = fitting.filter(|offer| self.rank(offer) == self.rank(best));
        Some((best, equals.any(|offer| offer.list_price != best.list_price)))
    }

    fn fits(&self, offer: &Offer) -> bool {
        let growth = offer.id.high_growth_minimum();
        let same_term = self.named.is_none_or(|named| named.term_months() == offer.id.term_months());
        let at_level = match self.level {
            Some(level) => offer.id.level() == Some(level),
            None => self.named.is_none_or(|named| named.level() == offer.id.level()),
        };
        // A high-growth offer has one price, whatever the level.
        (at_level || growth.is_some())
            && same_term
            && growth == self.high_growth
            && (offer.discount_code.is_none() || self.has_code(offer) || growth.is_some())
    }

    fn has_code(&self, offer: &Offer) -> bool {
        let codes = offer.discount_code.as_deref().zip(self.discount_code);
        codes.is_some_and(|(offered, held)| offered.trim().eq_ignore_ascii_case(held.trim()))
    }

    /// Lower is better.
    fn rank(&self, offer: &Offer) -> [bool; 8] {
        let ending = self.named.and_then(|named| named.as_str().get(12..)).unwrap_or("A12");
        [
            self.level.is_some() && offer.id.level() != self.level,
            !self.has_code(offer),
            offer.discount_code.is_some(),
            !offer.id.as_str().ends_with(ending),
            offer.is_deleted(self.day),
            !offer.can_be_ordered(self.day),
            offer.list_price.is_none() || offer.is_on_request(),
            offer.struck,
        ]
    }
}
