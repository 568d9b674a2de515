//! A flexible discount.

use jiff::civil::{Date, date};

use super::OfferId;
use crate::Amount;

/// What a promotion does to the list price.
#[derive(Clone, Debug)]
pub enum Outcome {
    /// So many percent off.
    Percent(Amount),
    /// An amount off, by country and currency.
    FixedDiscount(Vec<(String, String, Amount)>),
    /// A price in place of the list's, by country and currency.
    FixedPrice(Vec<(String, String, Amount)>),
}

/// A promo code and its terms. It covers every product from 2000 to 2099 unless narrowed.
#[derive(Clone, Debug)]
pub struct Promotion {
    pub(crate) code: String,
    pub(crate) name: String,
    pub(crate) description: String,
    pub(crate) outcome: Outcome,
    pub(crate) start: Date,
    pub(crate) end: Date,
    pub(crate) lock_end: Option<Date>,
    pub(crate) base_offer_ids: Vec<String>,
    pub(crate) segment: Option<String>,
    pub(crate) intro: bool,
    pub(crate) closed: bool,
    pub(crate) spent: bool,
    pub(crate) customer: Option<String>,
}

impl Promotion {
    /// A promotion with any outcome, such as one with values for several countries.
    pub fn new(code: &str, outcome: Outcome) -> Self {
        Self {
            code: code.to_owned(),
            name: code.to_owned(),
            description: code.to_owned(),
            outcome,
            start: date(2000, 1, 1),
            end: date(2099, 12, 31),
            lock_end: None,
            base_offer_ids: Vec::new(),
            segment: None,
            intro: false,
            closed: false,
            spent: false,
            customer: None,
        }
    }

    /// So many percent off.
    #[track_caller]
    pub fn percent(code: &str, percent: &str) -> Self {
        Self::new(code, Outcome::Percent(Amount::of(percent)))
    }

    /// An amount off, in one country and currency.
    #[track_caller]
    pub fn fixed_discount(code: &str, country: &str, currency: &str, value: &str) -> Self {
        let values = vec![(country.into(), currency.into(), Amount::of(value))];
        Self::new(code, Outcome::FixedDiscount(values))
    }

    /// One price at every level, in one country and currency.
    #[track_caller]
    pub fn fixed_price(code: &str, country: &str, currency: &str, value: &str) -> Self {
        let values = vec![(country.into(), currency.into(), Amount::of(value))];
        Self::new(code, Outcome::FixedPrice(values))
    }

    /// Sets the words that a listing shows.
    pub fn described(mut self, name: &str, description: &str) -> Self {
        (self.name, self.description) = (name.to_owned(), description.to_owned());
        self
    }

    /// Sets the first and the last day.
    pub fn between(mut self, start: Date, end: Date) -> Self {
        (self.start, self.end) = (start, end);
        self
    }

    /// Narrows it to these products.
    pub fn covering(mut self, ids: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.base_offer_ids = ids.into_iter().map(Into::into).collect();
        self
    }

    /// Narrows it to `COM`, `EDU` or `GOV`.
    pub fn segment(mut self, segment: &str) -> Self {
        self.segment = Some(segment.to_owned());
        self
    }

    /// Narrows it to customers who never owned the product.
    pub fn intro(mut self) -> Self {
        self.intro = true;
        self
    }

    /// Makes it reusable: whoever used it keeps it until this day.
    pub fn locked_until(mut self, last: Date) -> Self {
        self.lock_end = Some(last);
        self
    }

    /// Hides it from listings: it is found by its code alone.
    pub fn closed(mut self) -> Self {
        self.closed = true;
        self
    }

    /// Makes it a closed code that only the customer with this id may use.
    pub fn only_for(mut self, customer: &str) -> Self {
        self.customer = Some(customer.to_owned());
        self.closed()
    }

    /// Makes it a closed one-time code that somebody has used.
    pub fn spent(mut self) -> Self {
        self.spent = true;
        self.closed()
    }

    pub(crate) fn answers_to(&self, code: &str) -> bool {
        self.code.eq_ignore_ascii_case(code.trim())
    }

    pub(crate) fn covers(&self, offer_id: &str) -> bool {
        let product = OfferId(offer_id).product();
        self.base_offer_ids.is_empty()
            || self.base_offer_ids.iter().any(|id| OfferId(id).product() == product)
    }

    pub(crate) fn is_for(&self, segment: &str) -> bool {
        self.segment.as_deref().is_none_or(|own| own == segment)
            && (self.base_offer_ids.is_empty() || self.offer_ids_in(segment).next().is_some())
    }

    pub(crate) fn offer_ids_in(&self, segment: &str) -> impl Iterator<Item = &String> {
        self.base_offer_ids.iter().filter(move |id| OfferId(id).segment() == segment)
    }

    pub(crate) fn is_locked_on(&self, day: Date) -> bool {
        self.lock_end.is_some_and(|last| day <= last)
    }

    /// An id in the shape of Adobe's, the same whenever the code is.
    pub(crate) fn id(&self) -> String {
        let digest =
            (self.code.bytes()).fold(0_u64, |sum, byte| sum.wrapping_mul(131).wrapping_add(byte.into()));
        format!("55555555-0000-4000-8000-{:012x}", digest % (1 << 48))
    }

    /// The promotional unit price, or nothing where there is no value for the buyer.
    pub(crate) fn price(&self, list: Amount, country: &str, currency: &str) -> Option<Amount> {
        let places = crate::amount::places(currency);
        let value = |values: &[(String, String, Amount)]| {
            let entry = values.iter().find(|entry| entry.0 == country && entry.1 == currency);
            entry.map(|entry| entry.2)
        };
        let price = match &self.outcome {
            Outcome::Percent(percent) => list.less_percent(*percent, places),
            Outcome::FixedDiscount(values) => list.less(value(values)?),
            Outcome::FixedPrice(values) => value(values)?,
        };
        Some(price.rounded(places))
    }
}
