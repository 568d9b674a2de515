//! A quote for the customer, as PDF or as a workbook.

mod document;
mod logo;
mod notation;
mod pdf;
mod wording;
mod xlsx;

use std::path::Path;

pub use document::{DocumentLine, Paper, Period, QuoteDocument, Saving, Seller, TaxLine};
pub use logo::Logo;

use crate::{Result, write};

/// Saves a quote as its name asks: `.pdf` or `.xlsx`. A failure leaves any earlier file whole.
pub fn write(quote: &QuoteDocument, path: &Path) -> Result<()> {
    let render = if write::extension(path, &["pdf", "xlsx"])? == "pdf" { pdf::render } else { xlsx::render };
    write::save_bytes(path, &render(quote)?)
}
