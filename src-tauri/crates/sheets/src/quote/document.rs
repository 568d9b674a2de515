use jiff::civil::Date;
use pricedesk_core::{Currency, Money, Percent};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Logo;
use crate::words::split_locale;

/// A plain quote in English: one currency, and no options or discounts. [`Proposal`](super::Proposal) holds any quote.
#[derive(Debug, Clone)]
pub struct QuoteDocument {
    pub seller: Seller,
    /// The name, and on further lines any address. Empty on a quote for no one in particular.
    pub customer: String,
    /// What the quote is about; may be empty.
    pub subject: String,
    /// Empty on a quote that is not saved.
    pub number: String,
    pub date: Date,
    pub valid_until: Date,
    pub currency: Currency,
    pub lines: Vec<DocumentLine>,
    /// The sum of the lines, before tax.
    pub subtotal: Money,
    /// What promotions have taken off the subtotal.
    pub saving: Option<Money>,
    pub tax: Option<TaxLine>,
    pub total: Money,
    /// The full term after this one, before tax.
    pub next_year: Option<Money>,
    /// Words to the customer, above the lines.
    pub message: String,
    pub terms: String,
    /// Marks every page as made up.
    pub demo: bool,
    pub paper: Paper,
    /// The locale for numbers and dates, such as `de-DE` or `de_DE.UTF-8`.
    pub locale: String,
}

/// The company that sends the quote. What is empty is left out.
#[derive(Debug, Clone, Default)]
pub struct Seller {
    pub name: String,
    pub address: String,
    /// E-mail address, telephone number and web site.
    pub contact: Vec<String>,
    pub tax_id: String,
    pub logo: Option<Logo>,
}

/// One product on a quote.
#[derive(Debug, Clone)]
pub struct DocumentLine {
    pub product: String,
    pub offer_id: String,
    pub quantity: u32,
    /// The days paid for, where they are known.
    pub period: Option<Period>,
    /// For the period, after any promotion.
    pub unit_price: Money,
    pub amount: Money,
    pub saving: Option<Saving>,
    /// The line over the full term after this one.
    pub next_year: Option<Money>,
}

/// A run of days. Both ends count.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Period {
    pub first: Date,
    pub last: Date,
}

/// What a promotion takes off a line.
#[derive(Debug, Clone)]
pub struct Saving {
    pub code: String,
    pub amount: Money,
}

/// The tax on the subtotal.
#[derive(Debug, Clone)]
pub struct TaxLine {
    /// Such as "VAT".
    pub label: String,
    pub rate: Percent,
    pub amount: Money,
}

/// A size of paper.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Paper {
    A4,
    Letter,
}

impl Paper {
    /// The paper that is in the printers of a locale.
    pub fn usual_in(locale: &str) -> Self {
        const LETTER_REGIONS: [&str; 10] = ["US", "CA", "MX", "PR", "PH", "CL", "CO", "CR", "GT", "VE"];
        if LETTER_REGIONS.contains(&split_locale(locale).1.as_str()) { Self::Letter } else { Self::A4 }
    }
}
