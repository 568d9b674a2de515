//! What the simulated vendors know: offers, promotions and customers, as of one day.

mod customer;
mod market;
mod offer;
mod order;
mod promotion;

use std::borrow::Cow;

use jiff::civil::Date;

pub(crate) use customer::RESELLERS;
pub use customer::{Commitment, Customer, Subscription};
pub(crate) use market::{MARKETS, Market, main_country, market};
pub use offer::Offer;
pub(crate) use offer::{Change, ListType, OfferId, segment_letters};
pub use order::{Order, OrderLine};
pub use promotion::{Outcome, Promotion};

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
        match &self.offers {
            Offers::Fixed(offers) => Cow::Borrowed(offers),
            Offers::Made(make) => Cow::Owned(make(segment, currency, month)),
        }
    }

    pub(crate) fn promotion(&self, code: &str) -> Option<&Promotion> {
        self.promotions.iter().find(|promotion| promotion.answers_to(code))
    }

    pub(crate) fn customer(&self, id: &str) -> Option<&Customer> {
        self.customers.iter().find(|customer| customer.id == id)
    }
}
