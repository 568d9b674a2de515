//! The two monthly chores after a new price list: CloudBlue's price file, and the supplier's invoice.

mod invoice;
mod price_file;

pub use invoice::{
    CheckedInvoice, InvoiceInputs, InvoiceOptions, InvoiceRequest, InvoiceRows, InvoiceState, InvoiceSummary,
    InvoiceTable, InvoiceView,
};
pub use price_file::{ExportResult, FillResult, PriceFileInputs, PriceFileRequest};
pub use pricedesk_sheets::keep_original;
