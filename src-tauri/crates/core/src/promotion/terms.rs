use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Buyer, Hours, same_code};
use crate::{Country, Currency, Invalid, Message, Money, Percent, ProductId, Segment};

/// A promotion's terms.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Promotion {
    pub code: String,
    pub name: String,
    pub description: String,
    pub category: Category,
    /// The first day on which it applies.
    #[ts(type = "string | null")]
    pub start: Option<Date>,
    /// The last day on which it applies.
    #[ts(type = "string | null")]
    pub end: Option<Date>,
    /// Makes it reusable: who used it in time keeps it until this day.
    #[ts(type = "string | null")]
    pub lock_end: Option<Date>,
    /// The products covered; none means all.
    pub products: Vec<ProductId>,
    pub outcome: Outcome,
    /// The segment that it was fetched for.
    pub segment: Option<Segment>,
    /// The country that it was fetched for.
    pub country: Option<Country>,
    /// Blank where the user typed the dates.
    #[serde(default, skip_serializing_if = "Hours::is_blank")]
    #[ts(skip)]
    pub hours: Hours,
}

/// Who a promotion is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
#[ts(rename = "PromotionCategory")]
pub enum Category {
    Standard,
    /// Only for customers who never owned the product.
    Intro,
    /// Lowers no price.
    DealRegistration,
    /// Given to one customer, and in no list of promotions.
    Closed,
}

/// What a promotion does to the list price.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Outcome {
    Percentage {
        percent: Percent,
    },
    FixedDiscount {
        values: Vec<FixedValue>,
    },
    FixedPrice {
        values: Vec<FixedValue>,
    },
    /// A type that Pricedesk cannot price, by the vendor's name for it.
    Unsupported {
        name: String,
    },
}

/// A fixed discount or price, for one currency and country.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct FixedValue {
    pub country: Country,
    pub currency: Currency,
    pub amount: Money,
}

/// Where a day falls in a promotion's life.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Phase {
    Upcoming,
    Live,
    /// Ended, but kept by the customers who used it.
    Locked,
    Expired,
}

impl Promotion {
    /// A standard promotion for every product, buyer and date.
    pub fn new(code: &str, outcome: Outcome) -> Self {
        Self {
            code: code.trim().to_owned(),
            name: String::new(),
            description: String::new(),
            category: Category::Standard,
            start: None,
            end: None,
            lock_end: None,
            products: Vec::new(),
            outcome,
            segment: None,
            country: None,
            hours: Hours::default(),
        }
    }

    /// Where `today` falls. The first and the last day both count.
    pub fn phase(&self, today: Date) -> Phase {
        if let Some(by_the_clock) = self.hours.phase_on(today) {
            by_the_clock
        } else if self.start.is_some_and(|start| today < start) {
            Phase::Upcoming
        } else if self.end.is_none_or(|end| today <= end) {
            Phase::Live
        } else if self.lock_end.is_some_and(|lock_end| today <= lock_end) {
            Phase::Locked
        } else {
            Phase::Expired
        }
    }

    /// Whether an order on that day, which named `code`, used this promotion. A code can come back for a new one.
    pub fn was_used(&self, code: &str, day: Option<Date>) -> bool {
        // It starts at an instant in UTC, when it may still be the day before in Los Angeles.
        let too_early = |(day, start): (Date, Date)| day.tomorrow().is_ok_and(|next| next < start);
        same_code(code, &self.code) && !day.zip(self.start).is_some_and(too_early)
    }

    /// Whether it may be proposed to a buyer who did not name it. A closed code is only for whoever has used it.
    pub fn may_be_suggested_to(&self, buyer: &Buyer) -> bool {
        let mut uses = buyer.history.iter().flat_map(|history| &history.used);
        self.category != Category::Closed || uses.any(|used| self.was_used(&used.code, used.date))
    }

    /// Whether the promotion names this product, or none at all.
    pub fn covers(&self, product: &ProductId) -> bool {
        self.products.is_empty() || self.products.contains(product)
    }

    /// The outcome in a few words, such as "10% off", with a fixed value for this currency and country.
    pub fn summary(&self, currency: Currency, country: Option<Country>) -> String {
        self.worded_summary(currency, country).text
    }

    /// The same as a message.
    pub fn worded_summary(&self, currency: Currency, country: Option<Country>) -> Message {
        let fixed = |values: &[FixedValue]| {
            fixed_value(values, currency, country)
                .map(|amount| message!("{} {currency}", currency.pad(amount)))
        };
        match &self.outcome {
            Outcome::Percentage { percent } => message!("{} off", percent.worded()),
            Outcome::FixedDiscount { values } => {
                fixed(values).map_or("A fixed amount off".into(), |amount| message!("{amount} off"))
            }
            Outcome::FixedPrice { values } => {
                fixed(values).map_or("A fixed price".into(), |amount| message!("Fixed at {amount}"))
            }
            Outcome::Unsupported { .. } => "No price change".into(),
        }
    }

    /// Checks terms that a user typed in.
    pub fn validate(&self) -> Result<(), Invalid> {
        let in_order =
            |from: Option<Date>, to: Option<Date>| from.zip(to).is_none_or(|(from, to)| from <= to);
        let fault = match &self.outcome {
            _ if self.code.trim().is_empty() => "The promotion has no code. Type the code as Adobe gave it.",
            _ if !in_order(self.start, self.end) => "The promotion ends before it starts. Check its dates.",
            _ if !in_order(self.end, self.lock_end) => {
                "The lock date is before the promotion's end. Check its dates."
            }
            Outcome::Percentage { percent } if !is_discount(*percent) => {
                "A discount lies between 0% and 100%."
            }
            Outcome::FixedDiscount { values } | Outcome::FixedPrice { values }
                if values.is_empty() || values.iter().any(|value| value.amount < Money::ZERO) =>
            {
                "Give an amount of 0 or more, with its currency and country."
            }
            _ => return Ok(()),
        };
        Err(Invalid::new("invalid-promotion", fault))
    }
}

pub(super) fn is_discount(percent: Percent) -> bool {
    (Percent::ZERO..=Percent::WHOLE).contains(&percent)
}

pub(super) fn fixed_value(
    values: &[FixedValue],
    currency: Currency,
    country: Option<Country>,
) -> Option<Money> {
    values
        .iter()
        .find(|value| value.currency == currency && Some(value.country) == country)
        .map(|value| value.amount)
}
