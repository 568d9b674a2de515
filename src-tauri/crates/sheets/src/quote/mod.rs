//! A quote for the customer, as PDF or as a workbook.

mod document;
mod logo;
mod notation;
mod pdf;
mod supplement;
mod wording;
mod xlsx;

use std::path::Path;

pub use document::{DocumentLine, Paper, Period, QuoteDocument, Saving, Seller, TaxLine};
pub use logo::Logo;
pub use supplement::{CommitmentTerms, LockedLine, Occasion, Section, Supplement};

use crate::{Result, write};

/// Saves a quote as its name asks: `.pdf` or `.xlsx`. A failure leaves any earlier file whole.
pub fn write(quote: &QuoteDocument, path: &Path) -> Result<()> {
    write_with(quote, &Supplement::default(), path)
}

/// The same with further parts.
pub fn write_with(quote: &QuoteDocument, supplement: &Supplement, path: &Path) -> Result<()> {
    let render = if write::extension(path, &["pdf", "xlsx"])? == "pdf" { pdf::render } else { xlsx::render };
    write::save_bytes(path, &render(quote, supplement)?)
}
