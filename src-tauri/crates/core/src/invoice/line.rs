use std::collections::BTreeMap;

use jiff::civil::Date;
use serde::Serialize;
use ts_rs::TS;

use crate::{Currency, Money, Month, OfferId};

/// An invoice or a reconciliation file, as its sender wrote it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Invoice {
    pub currency: Currency,
    pub lines: Vec<Line>,
    /// Empty where the file gives none, or several.
    pub number: String,
    /// The number of the invoice that it says it replaces; mostly empty.
    pub replaces: String,
    pub sums: Vec<SumRow>,
}

/// Whose way of writing an invoice a file follows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
#[ts(rename = "InvoiceForm")]
pub enum Form {
    /// Adobe's summary invoice or reconciliation file.
    #[default]
    Adobe,
    /// Any other. Its prices include the supplier's uplift.
    Supplier,
}

/// A row that states the total of the lines above it, or of some of them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SumRow {
    pub row: u32,
    pub amount: Money,
    /// The tax that is stated above it, and may be in it.
    pub tax: Money,
}

/// One charge. A return's or credit's minus is on its price and amount, not on its quantity.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "InvoiceLine")]
pub struct Line {
    /// The number that a spreadsheet shows.
    pub row: u32,
    pub order: String,
    /// The buyer's purchase order number, where it stands beside the sender's order number.
    pub reference: String,
    /// The line's number within its order, such as 000010.
    pub item: String,
    pub invoice_number: String,
    /// INVOICE, RETURN, CREDIT, DEBIT, Renewals and so on.
    pub charge_type: String,
    pub reseller: Party,
    pub customer: Party,
    /// The number that the reseller or the supplier has for the customer.
    #[serde(skip)]
    pub customer_number: String,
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
    #[serde(skip)]
    pub form: Form,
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

impl Invoice {
    /// The form that its lines are in.
    pub fn form(&self) -> Form {
        self.lines.first().map(|line| line.form).unwrap_or_default()
    }

    /// Whether it charges for any product, which a credit note does not.
    pub fn has_charges(&self) -> bool {
        self.lines.iter().any(|line| !line.is_adjustment() && !line.is_refund())
    }

    /// The month in which most of its charges start, or the latest of several. Nothing for a credit note.
    pub fn month(&self) -> Option<Month> {
        let mut counts = BTreeMap::<Month, usize>::new();
        let charges = self.lines.iter().filter(|line| !line.is_adjustment() && !line.is_refund());
        for day in charges.filter_map(Line::first_day) {
            *counts.entry(Month::of(day)).or_default() += 1;
        }
        counts.into_iter().max_by_key(|(month, count)| (*count, *month)).map(|(month, _)| month)
    }
}

impl Line {
    /// Whether it is a credit or a debit memo, which no price list or order accounts for.
    pub fn is_adjustment(&self) -> bool {
        self.is_of_type("CREDIT") || self.is_of_type("DEBIT")
    }

    pub(super) fn is_return(&self) -> bool {
        self.is_of_type("RETURN")
    }

    pub(super) fn is_refund(&self) -> bool {
        self.amount < Money::ZERO
    }

    /// The day from which it charges, as far as the file tells.
    pub fn first_day(&self) -> Option<Date> {
        self.start.or(self.order_date)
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
