//! The files that a won quote gives: the order for the supplier, and the invoice lines for the accounts.

mod invoices;
mod order;

pub use invoices::{DayOrder, Invoice, write_table, write_xero};
pub use order::{SupplierOrder, write_order};
