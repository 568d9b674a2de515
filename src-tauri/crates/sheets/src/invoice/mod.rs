//! Adobe's summary invoice and reconciliation file in, and the check's report out.

mod read;
mod write;

pub use read::read;
pub use write::{lines_sheet, write};
