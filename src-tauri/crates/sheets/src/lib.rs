//! Spreadsheets and PDF, in and out.

mod contain;
mod currency;
pub mod customers;
mod error;
pub mod mapping;
pub mod price_list;
pub mod quote;
pub mod read;
pub mod write;

pub use error::{Error, Result};
