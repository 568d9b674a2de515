//! What the desk knows that an invoice can be held against.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::needs::Eves;
use crate::{Money, Month, Sale, SupplierId};

/// The customers, their sales, and what other invoices have billed of those.
#[derive(Debug, Clone)]
pub struct Records {
    pub today: Date,
    /// Whose invoice it is.
    pub supplier: Option<SupplierId>,
    /// The month whose sales it should bill.
    pub month: Option<Month>,
    pub accounts: Vec<Account>,
    /// Those of every supplier.
    pub purchases: Vec<Purchase>,
    pub others: Vec<OtherInvoice>,
}

/// A customer whom a line may name. Any text may be empty.
#[derive(Debug, Clone, Default)]
pub struct Account {
    pub name: String,
    pub adobe_id: String,
    /// The reseller's own customer number.
    pub number: String,
    /// Empty for someone whom no line names, or who is known by a sale alone.
    pub eves: Eves,
}

/// A sale, as something that is bought from a supplier.
#[derive(Debug, Clone)]
pub struct Purchase {
    /// With its costs in the currency that the supplier bills in.
    pub sale: Sale,
    /// The number of the quote that was won.
    pub quote: String,
    /// The purchase order number, where it is not the quote's.
    pub order: Option<String>,
    /// The customer's place among the accounts.
    pub account: usize,
    /// Whether it is neither taken back nor replaced by a later win.
    pub counts: bool,
}

/// Another invoice of the same supplier that has been checked.
#[derive(Debug, Clone)]
pub struct OtherInvoice {
    pub name: String,
    /// Whether it came before this one. Of two that bill the same, the later is at fault.
    pub earlier: bool,
    /// That of its charges.
    pub month: Option<Month>,
    pub billed: Vec<BilledSeats>,
}

/// The seats of one line of a sale that an invoice bills; fewer than none where it takes some back.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct BilledSeats {
    /// The sale's uid. For a renewal without a sale, the customer's uid with the product and the anniversary.
    pub sale: String,
    /// The line's place in the sale.
    pub line: usize,
    pub seats: i64,
    /// Nothing where the invoice's lines are for several sales together.
    #[serde(default)]
    pub amount: Option<Money>,
    /// The first day that it charges for, which may be later than the sale's.
    #[serde(default)]
    pub from: Option<Date>,
    /// The days for which it takes seats back.
    #[serde(default)]
    pub days_back: Option<u32>,
}

/// How an invoice stands to the sales, apart from its problems.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "InvoiceSalesCheck")]
pub struct SalesCheck {
    /// The month whose sales it should bill.
    pub month: Option<Month>,
    /// How many lines are held against a sale.
    pub matched: u32,
    /// The cost of what is sold and not billed.
    pub unbilled: Money,
    /// The earlier invoices that have billed some of the same sales.
    pub earlier: Vec<String>,
    /// To be remembered for the next invoice.
    #[serde(skip)]
    pub billed: Vec<BilledSeats>,
}

impl Purchase {
    /// The day from which the supplier bills it: a renewal at its anniversary, however early it was won.
    pub fn due(&self) -> Date {
        self.sale.renews().unwrap_or(self.sale.date.max(self.sale.order_date))
    }
}
