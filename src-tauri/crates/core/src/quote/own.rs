//! Own lines: the reseller's services and other vendors' goods. They count toward no level and are never prorated.

use rust_decimal::Decimal;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use ts_rs::TS;

use super::{
    Discount, Reduction, YearTotals, calculation::Calculation, discount::Discounted, line::below_cost,
};
use crate::{Currency, Figures, Message, Money, Note, Percent, Precision, is_within};

const LONGEST_TEXT: usize = 1_000;
const MOST_UNITS: u32 = 1_000_000;
const QUANTITY_PLACES: u32 = 4;
/// Times the most units, it is still an amount.
const PRICE_LIMIT: i64 = 1_000_000_000_000;

/// An own line, as typed. Its amounts are in the quote's currency.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct OwnLine {
    /// Stays with the line for life. A new line may come with 0, and is then given the next number.
    pub number: u32,
    pub text: String,
    /// Text, so that a mistake can be named at its line. It may be a fraction, such as "0.5".
    pub quantity: String,
    pub unit_price: Option<Money>,
    /// May stay unknown.
    pub unit_cost: Option<Money>,
    /// Whether it is charged again each year.
    pub yearly: bool,
    pub discount: Option<Discount>,
}

/// An own line with its figures.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct PricedOwnLine {
    pub number: u32,
    pub text: String,
    #[serde(serialize_with = "write_quantity", deserialize_with = "read_quantity")]
    #[ts(type = "string | null")]
    pub quantity: Option<Decimal>,
    pub unit_price: Option<Money>,
    pub unit_cost: Option<Money>,
    /// The whole line.
    pub cost: Option<Money>,
    /// The whole line, after its discount.
    pub customer: Option<Money>,
    pub margin: Option<Percent>,
    /// The whole line without its discount; nothing for one that is charged once.
    pub next_year: Option<Money>,
    pub yearly: bool,
    pub discount: Option<Reduction>,
    /// One for each field with a mistake.
    pub faults: Vec<Note>,
    pub notes: Vec<Note>,
}

impl OwnLine {
    /// A line that is charged once, without a cost.
    pub fn new(text: impl Into<String>, quantity: impl ToString, unit_price: Money) -> Self {
        let (text, quantity) = (text.into(), quantity.to_string());
        Self { text, quantity, unit_price: Some(unit_price), ..Self::default() }
    }

    /// The mistakes in its text, quantity, price and cost.
    pub fn faults(&self) -> Vec<Note> {
        let fault = |code, message: Option<Message>| message.map(|message| Note::warning(code, message));
        let text = match self.text.trim().chars().count() {
            0 => Some("Say what this line is for.".into()),
            1..=LONGEST_TEXT => None,
            _ => Some(message!("The text is longer than {LONGEST_TEXT} characters. Shorten it.")),
        };
        let quantity = self.units().is_none().then(|| match self.quantity.trim() {
            "" => "Give a quantity, such as 1 or 0.5.".into(),
            typed => message!(
                "“{typed}” is not a quantity. Give a number above 0 and up to {MOST_UNITS}, with at most {QUANTITY_PLACES} decimal places."
            ),
        });
        let price = match self.unit_price {
            None => Some("Give a price, or 0 if it is free.".into()),
            Some(price) if price < Money::ZERO => {
                Some("A price cannot be below 0. To take something off, give a discount.".into())
            }
            Some(price) => (!is_usable(&price)).then(|| "The price is too large. Check it.".into()),
        };
        let cost = self.unit_cost.filter(|cost| !is_usable(cost));
        let faults = [
            fault("own-text-missing", text),
            fault("own-quantity-invalid", quantity),
            fault("own-price-invalid", price),
            fault(
                "own-cost-invalid",
                cost.map(|cost| message!("{cost} cannot be a cost. Correct it, or leave it out.")),
            ),
        ];
        faults.into_iter().flatten().collect()
    }

    fn units(&self) -> Option<Decimal> {
        let units = self.quantity.parse::<Money>().ok()?.0.normalize();
        (units > Decimal::ZERO && units <= MOST_UNITS.into() && units.scale() <= QUANTITY_PLACES)
            .then_some(units)
    }
}

impl PricedOwnLine {
    /// What it adds to each later year. An unknown cost adds nothing.
    pub(crate) fn later_year(&self) -> YearTotals {
        let cost = self.cost.filter(|_| self.yearly).unwrap_or_default();
        YearTotals { cost, customer: self.next_year.unwrap_or_default() }
    }
}

impl Calculation<'_> {
    pub(super) fn own_line(&self, typed: &OwnLine, currency: Currency) -> PricedOwnLine {
        let quantity = typed.units();
        let unit = |amount: Option<Money>| {
            amount.filter(is_usable).map(|amount| Precision::Fine.round(amount.0, currency))
        };
        let whole = |unit: Option<Money>| Some(currency.round(unit?.0 * quantity?));
        let (unit_price, unit_cost) = (unit(typed.unit_price), unit(typed.unit_cost));
        let Discounted { price, reduction, fault } =
            Discounted::new(whole(unit_price), typed.discount, currency);
        let figures = Figures { cost: whole(unit_cost), customer: price };
        let warning = match reduction {
            Some(_) => self.thin_margin(figures),
            None => figures.profit().filter(|profit| *profit < Money::ZERO).map(|_| below_cost()),
        };
        PricedOwnLine {
            number: typed.number,
            text: typed.text.trim().into(),
            quantity,
            unit_price,
            unit_cost,
            cost: figures.cost,
            customer: price,
            margin: figures.margin(),
            next_year: whole(unit_price).filter(|_| typed.yearly),
            yearly: typed.yearly,
            discount: reduction,
            faults: typed.faults().into_iter().chain(fault).collect(),
            notes: Vec::from_iter(warning),
        }
    }
}

fn is_usable(amount: &Money) -> bool {
    *amount >= Money::ZERO && is_within(amount.0, PRICE_LIMIT)
}

// A quantity travels as text, like an amount.
fn write_quantity<S: Serializer>(quantity: &Option<Decimal>, serializer: S) -> Result<S::Ok, S::Error> {
    quantity.map(Money).serialize(serializer)
}

fn read_quantity<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Decimal>, D::Error> {
    Ok(Option::<Money>::deserialize(deserializer)?.map(Money::decimal))
}
