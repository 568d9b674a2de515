//! Sales: recording one when a quote is won, taking it back, and settling a renewal that has no quote.

mod migration;
#[cfg(test)]
mod migration_tests;
mod record;
mod settle;
mod win;

pub(crate) use migration::record_won_quotes;
use pricedesk_core::{Entry, Ledger, Sale, Settlement};
pub(crate) use record::{forerunner, of_quote, reinstate, take_back};
use serde::Serialize;
use ts_rs::TS;
pub use win::WinPreview;
pub(crate) use win::{Buyer, Win, days_passed};

use crate::quotes;

/// A sale on a customer's page.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct SaleView {
    /// The number of the quote that was won.
    pub number: String,
    /// Whether a later sale for the same renewal counts in its place.
    pub replaced: bool,
    pub sale: Sale,
}

/// A customer's sales, the latest first.
pub(crate) fn sales_in(ledger: &Ledger) -> Vec<SaleView> {
    let replaced: Vec<_> = ledger.replaced_sales().map(|sale| &sale.uid).collect();
    let view = |sale: &Sale| SaleView {
        number: quotes::sold_number(sale),
        replaced: replaced.contains(&&sale.uid),
        sale: sale.clone(),
    };
    ledger.entries.iter().rev().filter_map(Entry::sale).map(view).collect()
}

/// A customer's renewals that ended without a quote, the latest first.
pub(crate) fn settlements_in(ledger: &Ledger) -> Vec<Settlement> {
    let settlement = |entry: &Entry| match entry {
        Entry::Settlement(settlement) => Some(*settlement),
        _ => None,
    };
    let mut settlements: Vec<_> = ledger.standing().filter_map(settlement).collect();
    settlements.reverse();
    settlements
}
