use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Addressee, PricedOwnLine, QuoteKind, Reduction};
use crate::{
    Commitment, Currency, Deployment, Language, Level, LockedPrice, Mark, Money, Note, OfferId, Parts,
    Percent, Step, TaxTreatment,
};

/// A draft with its figures. Amounts are in the selling currency; an unknown one is nothing, never 0.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Quote {
    pub kind: QuoteKind,
    pub currency: Currency,
    /// The day of the order.
    #[ts(type = "string")]
    pub date: Date,
    /// The licence level reached.
    pub level: Option<Level>,
    /// Nothing where the anniversary is at fault, or that of a renewal is not known.
    pub period: Option<QuotePeriod>,
    pub lines: Vec<QuoteLine>,
    /// All in `currency`.
    #[serde(default)]
    pub own_lines: Vec<PricedOwnLine>,
    /// Of the lines in `currency`.
    pub totals: QuoteTotals,
    /// Of the lines in `currency`; nothing while a price is unknown.
    #[serde(default)]
    pub three_years: Option<ThreeYears>,
    /// The sums of a global customer's lines in other currencies.
    #[serde(default)]
    pub other_totals: Vec<CurrencyTotals>,
    /// The commitment that this order begins or raises, as winning it records it.
    #[serde(default)]
    pub commitment: Option<Commitment>,
    /// The prices that winning it keeps with the customer.
    #[serde(default)]
    pub locked_prices: Vec<LockedPrice>,
    /// Whether it is a renewal that is ordered before its anniversary.
    #[serde(default)]
    pub early: bool,
    /// The currency that an exchange rate has to lead from.
    #[serde(default)]
    pub list_currency: Option<Currency>,
    #[serde(default)]
    pub language: Language,
    #[serde(default)]
    pub addressee: Addressee,
    #[serde(default)]
    pub tax_treatment: TaxTreatment,
    /// Whether anyone has said how it is taxed. If not, it has no tax, and says nothing about that.
    #[serde(default)]
    pub tax_stated: bool,
    /// Whether the documents leave next year's price out.
    #[serde(default)]
    pub hide_next_year: bool,
    pub hint: Option<SeatHint>,
    /// Mistakes that belong to no line: the anniversary, the tax rate, the currency, the discount.
    pub faults: Vec<Note>,
    pub notes: Vec<Note>,
}

/// This order and the next two renewals of the same seats, before tax.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct ThreeYears {
    pub cost: Money,
    pub customer: Money,
    pub years: [YearTotals; 3],
}

/// What one order or renewal comes to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct YearTotals {
    pub cost: Money,
    pub customer: Money,
}

/// The sums of the lines in one currency.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct CurrencyTotals {
    pub currency: Currency,
    pub totals: QuoteTotals,
    pub three_years: Option<ThreeYears>,
}

/// The days that a quote covers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct QuotePeriod {
    #[ts(type = "string")]
    pub from: Date,
    /// The last day covered: the eve of the anniversary.
    #[ts(type = "string")]
    pub to: Date,
    #[ts(type = "string")]
    pub anniversary: Date,
    /// More than `year_days` in a term that is longer than a year.
    pub days: u32,
    /// 365, or 366 where the term holds a 29 February.
    pub year_days: u32,
}

/// One priced line.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct QuoteLine {
    /// The draft line's number.
    pub number: u32,
    /// An upgrade's credit for the seats that leave a product. It follows the charge, has the same number, and its
    /// amounts are negative.
    pub credit: bool,
    pub deployment: Option<Deployment>,
    /// The currency of its amounts, where that is not the quote's.
    pub currency: Option<Currency>,
    /// The product's name, or what was typed where no product was found.
    pub product: String,
    /// What tells the offer from others of that name.
    pub marks: Vec<Mark>,
    /// The offer at the level reached.
    pub offer_id: Option<OfferId>,
    pub level: Option<Level>,
    pub quantity: Option<u32>,
    /// The days charged for, where the line is prorated.
    pub days: Option<u32>,
    /// The code that applied.
    pub code: Option<String>,
    /// One unit for a full term.
    pub unit_cost: Option<Money>,
    /// One unit for a full term.
    pub unit_price: Option<Money>,
    /// One unit for the days charged: times the quantity, it gives `customer` before any discount.
    pub period_price: Option<Money>,
    /// The whole line: Adobe's amount where `adobe` is set.
    pub cost: Option<Money>,
    /// The whole line, after its discount.
    pub customer: Option<Money>,
    pub discount: Option<Reduction>,
    /// For a renewal: the customer's price for one unit in the term before.
    pub last_price: Option<Money>,
    pub markup: Option<Percent>,
    pub margin: Option<Percent>,
    /// What the code saves the customer on the whole line.
    pub saving: Option<Money>,
    /// The customer's price for the whole line and the next full term.
    pub next_year: Option<Money>,
    /// The whole line at each of the next two renewals.
    pub later_years: Option<[YearTotals; 2]>,
    /// The customer's price for one unit and a full term, without a code, while a commitment locks it.
    pub locked_price: Option<Money>,
    /// Whether the list has no price, so that the user may type the cost.
    pub needs_cost: bool,
    /// Whether the customer price is the cost, for want of a rule and a street price.
    pub reveals_cost: bool,
    /// A product that will not renew. It is left out of the totals and the customer's copy.
    pub retired: bool,
    pub suggestion: Option<CodeSuggestion>,
    pub adobe: Option<AdobeCheck>,
    /// The mistake that keeps this line from having a price.
    pub fault: Option<Note>,
    pub notes: Vec<Note>,
    pub steps: Vec<Step>,
}

/// A code that would make a line cheaper.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct CodeSuggestion {
    pub code: String,
    /// Such as "10% off".
    pub summary: String,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub summary_parts: Parts,
    /// How much less the whole line would cost.
    pub saving: Money,
}

/// Pricedesk's own figure beside Adobe's.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct AdobeCheck {
    pub local_cost: Option<Money>,
    /// The days that Adobe charges for.
    pub days: Option<u32>,
    /// Adobe's cost less Pricedesk's, where that is more than one minor unit either way.
    pub difference: Option<Money>,
    /// A sentence a cause: `differs-level`, `differs-days`, `differs-list-price`, `differs-code`, `differs-other`.
    pub causes: Vec<Note>,
}

/// The sums. All are unknown while any line lacks its part.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct QuoteTotals {
    pub cost: Option<Money>,
    /// All lines, before the discount on the whole quote.
    pub subtotal: Option<Money>,
    /// The discount on the whole quote.
    pub discount: Option<Reduction>,
    /// Before tax, after any discount.
    pub customer: Option<Money>,
    /// Whether an own line has no cost. The cost, profit, markup and margin are then those of the other lines.
    pub partial_margin: bool,
    pub profit: Option<Money>,
    pub markup: Option<Percent>,
    pub margin: Option<Percent>,
    /// Nothing where no code saves anything.
    pub saving: Option<Money>,
    /// Nothing where no tax rate is set.
    pub tax: Option<Money>,
    /// What the customer pays, with any tax.
    pub total: Option<Money>,
    /// The next full term, before tax, at today's list.
    pub next_year: Option<Money>,
    /// Pricedesk's own cost, where Adobe's preview stands in `cost`.
    pub local_cost: Option<Money>,
}

/// A few more seats that would make the whole order cost less.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct SeatHint {
    /// The number of the line to add them to.
    pub line: u32,
    pub seats: u32,
    /// That line's quantity with them.
    pub quantity: u32,
    pub level: Level,
    /// How much less the order would cost.
    pub saving: Money,
}

/// How one line's figures moved.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Movement {
    pub line: u32,
    pub product: String,
    pub old_cost: Option<Money>,
    pub new_cost: Option<Money>,
    pub old_customer: Option<Money>,
    pub new_customer: Option<Money>,
    /// Why, in a few words.
    pub cause: String,
    #[serde(default, skip_serializing_if = "Parts::is_left_out")]
    pub cause_parts: Parts,
}
