//! The two monthly chores after a new price list: CloudBlue's price file, and Adobe's invoice.

mod invoice;
mod order_history;
mod price_file;

pub use invoice::{CheckedInvoice, InvoiceInputs, InvoiceRequest, InvoiceState};
pub use price_file::{ExportResult, FillResult, PriceFileInputs, PriceFileRequest};
pub use pricedesk_sheets::keep_original;
