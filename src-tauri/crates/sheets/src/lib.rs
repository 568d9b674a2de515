//! Spreadsheets and PDF, in and out.

mod contain;
mod error;
pub mod quote;
pub mod write;

pub use error::{Error, Result};
