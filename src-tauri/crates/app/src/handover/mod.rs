//! After a win: the order for the supplier, and the invoice lines for the accounts. Both are files; nothing is sent.

mod accounts;
mod invoices;
mod order;
mod sold;

pub use accounts::{AccountsSettings, TaxCase, TaxType};
pub use invoices::{AccountsLayout, InvoicePreview, Invoiced, SaleSelection};
pub use order::OrderSummary;
pub use pricedesk_sheets::handover::DayOrder;
pub(crate) use sold::Sold;
