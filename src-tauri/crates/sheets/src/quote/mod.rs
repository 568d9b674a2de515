//! A quote for the customer: as PDF, as a workbook, as an e-mail draft, and as pictures of its pages.

mod comparison;
mod document;
mod logo;
mod mail;
mod mail_addresses;
mod pdf;
mod proposal;
mod text;
mod wording;
mod xlsx;

use std::path::Path;

pub use document::{DocumentLine, Paper, Period, QuoteDocument, Saving, Seller, TaxLine};
pub use logo::Logo;
pub use mail::Mail;
pub use mail_addresses::mail_addresses;
pub use pdf::{Pictures, Typesetter, pictures};
pub use proposal::{
    Alternative, CommitmentTerms, Line, LockedLine, Occasion, Proposal, Recipient, Section, Span,
};
pub use text::one_line;

use crate::{Result, write};

/// Saves a plain quote as its name asks: `.pdf` or `.xlsx`. A failure leaves any earlier file whole.
pub fn write(quote: &QuoteDocument, path: &Path) -> Result<()> {
    write::extension(path, &["pdf", "xlsx"])?;
    write_proposal(&quote.clone().into(), path)
}

/// Saves any quote as its name asks: `.pdf`, `.xlsx` or `.eml`. A failure leaves any earlier file whole.
pub fn write_proposal(proposal: &Proposal, path: &Path) -> Result<()> {
    let bytes = match write::extension(path, &["pdf", "xlsx", "eml"])? {
        "pdf" => pdf::render(proposal, &Typesetter::default())?,
        "xlsx" => xlsx::render(proposal)?,
        _ => Mail::of(proposal)?.eml()?,
    };
    write::save_bytes(path, &bytes)
}
