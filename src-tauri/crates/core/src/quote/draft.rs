use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Addressee, Discount, OwnLine, TypedAmount};
use crate::{
    Country, Currency, CustomerId, ExchangeRate, Language, Level, Money, Month, Percent, SupplierId,
    TaxTreatment, is_in_early_window,
};

/// Everything that the user types into a quote. It may hold mistakes: pricing names them.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct QuoteDraft {
    /// A heading or reference; may be empty.
    pub title: String,
    pub kind: QuoteKind,
    pub customer: Option<CustomerId>,
    /// Who the quote is for, where no stored customer is chosen.
    pub customer_name: String,
    /// In place of the customer's country.
    pub country: Option<Country>,
    /// In place of the customer's level.
    pub level: Option<Level>,
    /// In place of the customer's anniversary. With neither, this is a first order.
    #[ts(type = "string | null")]
    pub anniversary: Option<Date>,
    /// Whether the first term is meant to be longer than a year. It is asked for only where the anniversary could
    /// also be that of an early renewal.
    pub extended_term: bool,
    /// The least number of licences of a three-year commitment that starts with this order.
    pub commit: Option<u32>,
    /// How much list prices are taken to rise each year, for the cost over three years.
    pub price_rise: Option<Percent>,
    /// The day of the order, where it is not the day of pricing. In the 30 days before its anniversary, it makes a
    /// renewal an early one.
    #[ts(type = "string | null")]
    pub order_date: Option<Date>,
    #[ts(type = "string | null")]
    pub valid_until: Option<Date>,
    /// A rate in place of the customer's treatment. A new quote starts with the company's, unless they have one.
    pub tax: Option<Percent>,
    /// In place of `tax` and of the customer's treatment.
    pub tax_treatment: Option<TaxTreatment>,
    /// In place of the customer's language.
    pub language: Option<Language>,
    /// In place of the customer's currency.
    pub currency: Option<Currency>,
    /// In place of the stored rate, where it leads from the list's currency to the quote's.
    pub exchange_rate: Option<ExchangeRate>,
    /// In place of the customer's usual supplier.
    pub supplier: Option<SupplierId>,
    /// In place of the customer's name and address.
    pub addressee: Option<Addressee>,
    /// Whether the documents leave next year's price out.
    pub hide_next_year: bool,
    /// A few words for the customer; may be empty.
    pub remarks: String,
    pub lines: Vec<DraftLine>,
    pub own_lines: Vec<OwnLine>,
    /// On the whole quote. An amount comes off the lines in the quote's own currency.
    pub discount: Option<Discount>,
    /// The amounts that were typed under another currency. Emptying it keeps their figures in today's.
    pub earlier_amounts: Vec<TypedAmount>,
}

/// What a quote is for.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum QuoteKind {
    /// A first order, or more licences during the term.
    #[default]
    Order,
    Renewal,
    /// Seats move to a dearer product during the term.
    Upgrade,
}

/// One line, as typed.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct DraftLine {
    /// Stays with the line for life. A new line may come with 0, and is then given the next number.
    pub number: u32,
    /// An offer id, its first ten characters, or a product's name.
    pub product: String,
    /// Text, so that "2.5" or "-1" can be named at its line.
    pub quantity: String,
    pub code: Option<String>,
    /// The customer's price for one unit and a full term, in place of the rule's.
    pub unit_price: Option<Money>,
    /// The cost of one unit for a full term, before any code, where the list has none.
    pub unit_cost: Option<Money>,
    /// The level that the cost was typed for. At any other it is not used.
    pub cost_level: Option<Level>,
    /// For an upgrade: the product that the seats leave, named like `product`.
    pub upgrade_from: Option<String>,
    /// The minimum of a high-growth offer that the line takes. One that the customer holds applies without it.
    pub high_growth: Option<u32>,
    /// The id of the customer's deployment that the line is for; nothing at home.
    pub deployment: Option<String>,
    pub discount: Option<Discount>,
}

impl DraftLine {
    /// A line without a code or typed prices.
    pub fn new(product: impl Into<String>, quantity: impl ToString) -> Self {
        Self { product: product.into(), quantity: quantity.to_string(), ..Self::default() }
    }

    /// The code, without its surrounding spaces; nothing where it is blank.
    pub fn typed_code(&self) -> Option<&str> {
        self.code.as_deref().map(str::trim).filter(|code| !code.is_empty())
    }
}

impl QuoteDraft {
    /// Every product that the lines name, as typed.
    pub fn products(&self) -> impl Iterator<Item = &str> {
        let upgraded = self.lines.iter().filter(|_| self.kind == QuoteKind::Upgrade);
        let left = upgraded.filter_map(|line| line.upgrade_from.as_deref());
        self.lines.iter().map(|line| line.product.as_str()).chain(left)
    }

    /// The month whose list bills it as the renewal of `anniversary`, if it is ordered no sooner than `today`.
    pub fn month_that_bills(&self, anniversary: Date, today: Date) -> Month {
        match self.order_date.map(|day| day.max(today)) {
            Some(early) if is_in_early_window(anniversary, early) => Month::of(early),
            // A new commitment locks no month that has passed.
            _ if self.commit.is_some() => Month::of(anniversary.max(today)),
            _ => Month::of(anniversary),
        }
    }

    /// Gives each line that has no number of its own the next free one.
    pub fn number_lines(&mut self) {
        let numbers = self.lines.iter().map(|line| line.number);
        let numbers = numbers.chain(self.own_lines.iter().map(|line| line.number));
        let mut last = numbers.filter(is_usable).max().unwrap_or(0);
        fill_numbers(self.lines.iter_mut().map(|line| &mut line.number), &mut last);
        fill_numbers(self.own_lines.iter_mut().map(|line| &mut line.number), &mut last);
    }

    /// Whether it has no line of either kind.
    pub fn is_empty(&self) -> bool {
        self.lines.is_empty() && self.own_lines.is_empty()
    }
}

/// Adobe takes line numbers up to 999,999.
fn is_usable(number: &u32) -> bool {
    (1..900_000).contains(number)
}

fn fill_numbers<'a>(numbers: impl Iterator<Item = &'a mut u32>, last: &mut u32) {
    let mut taken = std::collections::HashSet::new();
    for number in numbers {
        if !is_usable(number) || !taken.insert(*number) {
            *last += 1;
            *number = *last;
        }
    }
}
