//! An invoice in, from Adobe or any other supplier; and out, the check's report and the claim.

mod adobe;
mod claim;
mod currency;
mod fields;
mod lines;
mod read;
mod rows;
mod title;
mod write;

pub use claim::write_claim;
pub use read::{InvoiceReader, read};
pub use write::{lines_sheet, write};
