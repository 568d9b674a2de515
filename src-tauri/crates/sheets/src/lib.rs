//! Spreadsheets and PDF, in and out.

#[macro_use(message)]
extern crate pricedesk_core as _;

pub mod calendar;
pub mod cloudblue;
mod contain;
mod currency;
pub mod customers;
mod error;
pub mod handover;
mod header;
pub mod invoice;
pub mod mapping;
mod numbers;
mod patch;
pub mod price_list;
pub mod quote;
pub mod read;
pub mod words;
pub mod write;

pub use error::{Error, Result};
pub use numbers::column_as_numbers;
pub use patch::{Formulas, keep_original};
