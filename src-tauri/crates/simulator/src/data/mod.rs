//! What the simulated vendors know: offers, promotions and customers, as of one day.

mod commitment;
mod customer;
mod market;
mod offer;
mod order;
mod promotion;
mod subscription;
mod switch_path;

use std::borrow::Cow;

use jiff::civil::Date;

pub use commitment::Commitment;
pub use customer::{Customer, Deployment};
pub(crate) use customer::{RESELLERS, Window};
pub(crate) use market::{MARKETS, Market, main_country, market};
pub use offer::Offer;
pub(crate) use offer::{Change, ListType, OfferId, product_in, segment_letters};
pub use order::{Order, OrderLine};
pub use promotion::{Outcome, Promotion};
pub use subscription::Subscription;
pub use switch_path::SwitchPath;

use crate::Amount;

/// Countries in which the partner may not sell unless a test says otherwise.
const BARRED_COUNTRIES: [&str; 2] = ["AQ", "KP"];

/// Everything a [`Simulator`](crate::Simulator) answers from.
#[derive(Clone, Debug)]
pub struct Data {
    pub(crate) today: Date,
    pub(crate) offers: Offers,
    countries: Option<Vec<String>>,
    pub(crate) promotions: Vec<Promotion>,
    pub(crate) customers: Vec<Customer>,
    pub(crate) switch_paths: Vec<SwitchPath>,
}

/// Where a price list's rows come from.
#[derive(Clone, Debug)]
pub(crate) enum Offers {
    /// The same for any market and month.
    Fixed(Vec<Offer>),
    /// Made for a segment, a currency and a month.
    Made(fn(&str, &str, Date) -> Vec<Offer>),
}

impl Data {
    /// No offers, promotions or customers.
    pub fn empty(today: Date) -> Self {
        Self {
            today,
            offers: Offers::Fixed(Vec::new()),
            countries: None,
            promotions: Vec::new(),
            customers: Vec::new(),
            switch_paths: Vec::new(),
        }
    }

    /// Replaces the offers. They answer for any region, currency and month.
    pub fn with_offers(mut self, offers: impl IntoIterator<Item = Offer>) -> Self {
        self.offers = Offers::Fixed(offers.into_iter().collect());
        self
    }

    /// Replaces the offers with `count` distinct ones, four levels a product.
    pub fn with_numbered_offers(self, count: usize) -> Self {
        self.with_offers((0..count as i64).map(|row| {
            let (product, level) = (row / 4, row % 4 + 1);
            let street = Amount::hundredths(12_000 + product % 900 * 100);
            let id = format!("{}CA0{level}A12", 70_000_000 + product);
            let price = street.less(Amount::hundredths(1_000 + level * 125));
            Offer::priced(id, format!("Product {}", product + 1), price, street)
        }))
    }

    /// Replaces the promotions.
    pub fn with_promotions(mut self, promotions: impl IntoIterator<Item = Promotion>) -> Self {
        self.promotions = promotions.into_iter().collect();
        self
    }

    /// Replaces the customers.
    pub fn with_customers(mut self, customers: impl IntoIterator<Item = Customer>) -> Self {
        self.customers = customers.into_iter().collect();
        self
    }

    /// Replaces the upgrades that are allowed.
    pub fn with_switch_paths(mut self, paths: impl IntoIterator<Item = SwitchPath>) -> Self {
        self.switch_paths = paths.into_iter().collect();
        self
    }

    /// Lets the partner sell in these countries alone; promotions for any other answer 1178.
    pub fn with_countries<'a>(mut self, countries: impl IntoIterator<Item = &'a str>) -> Self {
        self.countries = Some(countries.into_iter().map(str::to_owned).collect());
        self
    }

    pub(crate) fn sells_in(&self, country: &str) -> bool {
        match &self.countries {
            Some(countries) => countries.iter().any(|allowed| allowed == country),
            None => !BARRED_COUNTRIES.contains(&country),
        }
    }

    pub(crate) fn sells_to(&self, region: &str, currency: &str) -> bool {
        matches!(self.offers, Offers::Fixed(_)) || market::sells_to(region, currency)
    }

    /// The rows of every list type for a month, with those that no list shows any more.
    pub(crate) fn offers(&self, segment: &str, currency: &str, month: Date) -> Cow<'_, [Offer]> {
        let is_sold = |offer: &Offer| offer.currency.as_ref().is_none_or(|only| only == currency);
        match &self.offers {
            Offers::Fixed(offers) if offers.iter().all(is_sold) => Cow::Borrowed(offers),
            Offers::Fixed(offers) => offers.iter().filter(|offer| is_sold(offer)).cloned().collect(),
            Offers::Made(make) => Cow::Owned(make(segment, currency, month)),
        }
    }

    /// The promotion that a code means on that day: a code can come back for a new one.
    pub(crate) fn promotion(&self, code: &str, day: Date) -> Option<&Promotion> {
        let named = self.promotions.iter().filter(|promotion| promotion.answers_to(code));
        named.max_by_key(|promotion| (promotion.start <= day, promotion.start))
    }

    pub(crate) fn customer(&self, id: &str) -> Option<&Customer> {
        self.customers.iter().find(|customer| customer.id == id)
    }
}
