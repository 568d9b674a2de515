use jiff::civil::Date;
use serde::Serialize;
use ts_rs::TS;

use crate::{Currency, Money, OfferId};

/// An invoice or a reconciliation file, as Adobe wrote it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Invoice {
    pub currency: Currency,
    pub lines: Vec<Line>,
}

/// One charge. A return's or credit's minus is on its price and amount, not on its quantity.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "InvoiceLine")]
pub struct Line {
    /// The number that a spreadsheet shows.
    pub row: u32,
    pub order: String,
    /// The line's number within its order, such as 000010.
    pub item: String,
    pub invoice_number: String,
    /// INVOICE, RETURN, CREDIT, DEBIT, Renewals and so on.
    pub charge_type: String,
    pub reseller: Party,
    pub customer: Party,
    /// An adjustment, such as freight, may have none.
    pub offer_id: Option<OfferId>,
    pub product: String,
    pub quantity: Option<u32>,
    /// One unit for a full term.
    pub unit_price: Option<Money>,
    /// The line's amount before tax.
    pub amount: Money,
    #[ts(type = "string | null")]
    pub order_date: Option<Date>,
    /// The first day charged.
    #[ts(type = "string | null")]
    pub start: Option<Date>,
    /// The last day charged: the day before the anniversary.
    #[ts(type = "string | null")]
    pub end: Option<Date>,
    #[serde(skip)]
    pub tax: Option<Money>,
    #[serde(skip)]
    pub stated: Stated,
}

/// A reseller or a customer.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "InvoiceParty")]
pub struct Party {
    /// Adobe's id.
    pub id: String,
    pub name: String,
}

/// The totals that Adobe repeats on every line.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Stated {
    /// The line's whole order, before tax.
    pub order_total: Option<Money>,
    pub sub_total: Option<Money>,
    pub tax_total: Option<Money>,
    pub grand_total: Option<Money>,
}

impl Line {
    /// Whether it is a credit or a debit memo, which no price list or order accounts for.
    pub fn is_adjustment(&self) -> bool {
        self.is_of_type("CREDIT") || self.is_of_type("DEBIT")
    }

    pub(super) fn is_return(&self) -> bool {
        self.is_of_type("RETURN")
    }

    /// A reason may follow the type, as in "Credit - Tax/VAT".
    fn is_of_type(&self, kind: &str) -> bool {
        self.charge_type.get(..kind.len()).is_some_and(|start| start.eq_ignore_ascii_case(kind))
    }

    /// An amount with the sign that this line should have.
    pub(super) fn signed(&self, amount: Money) -> Money {
        let negative_memo = self.is_adjustment() && self.unit_price.is_some_and(|unit| unit < Money::ZERO);
        if self.is_return() || negative_memo { -amount.abs() } else { amount.abs() }
    }

    /// The days from the first charged to the last, both included.
    pub(super) fn days(&self) -> Option<u32> {
        u32::try_from((self.end? - self.start?).get_days()).ok().map(|between| between + 1)
    }

    /// The day whose prices and promotions count.
    pub fn priced_on(&self) -> Option<Date> {
        self.order_date.or(self.start)
    }
}

impl Party {
    /// What tells one from another: the id, or the name where there is no id.
    pub(super) fn key(&self) -> &str {
        if self.id.is_empty() { &self.name } else { &self.id }
    }
}
