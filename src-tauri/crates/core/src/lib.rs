//! All of Pricedesk's arithmetic. No I/O, no clock and no async: today's date is an argument.
//!
//! ```
//! use pricedesk_core::{Offer, Policy, PriceList, Pricer, Rule};
//!
//! let offer = Offer::new("65304578CA02A12".parse()?, "Acrobat Pro", Some("365".parse()?));
//! let list = PriceList::new("USD".parse()?, vec![offer]);
//! let policy = Policy::with_rule(Rule::Markup("20".parse()?));
//!
//! let price = Pricer::new(&list, &policy, None)?.price(&list.offers[0]);
//! assert_eq!(price.standard.customer.unwrap().to_string(), "438.00");
//! assert_eq!(price.standard.margin().unwrap().to_string(), "16.67");
//! # Ok::<(), pricedesk_core::Invalid>(())
//! ```

#[macro_use]
mod text_type;
#[macro_use]
pub mod message;

pub mod adviser;
mod catalog;
pub mod cloudblue;
mod comparison;
mod customer;
mod invalid;
pub mod invoice;
mod language;
mod local_ids;
mod money;
mod note;
mod order;
mod plausibility;
mod pricing;
mod promotion;
mod quote;
pub mod report;
mod sale;
pub mod today;

pub use catalog::*;
pub use comparison::*;
pub use customer::*;
pub use invalid::Invalid;
pub use language::Language;
pub use local_ids::{HasLocalIds, Translation};
pub use message::{Message, Parts};
pub use money::*;
pub use note::{Note, Severity};
pub use order::*;
pub use plausibility::{Doubt, Yardstick};
pub use pricing::*;
pub use promotion::*;
pub use quote::*;
pub use rust_decimal::Decimal;
pub use sale::*;
