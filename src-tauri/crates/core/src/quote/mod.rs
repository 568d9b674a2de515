//! Quotes: the draft that a user edits, what it is priced on, and the priced quote.
//!
//! ```
//! use jiff::civil::date;
//! use pricedesk_core::*;
//!
//! let offer = Offer::new("65304578CA02A12".parse()?, "Acrobat Pro", Some("365".parse()?));
//! let list = PriceList::new(Currency::USD, vec![offer]);
//! let lines = vec![DraftLine::new("Acrobat", 10)];
//! let draft = QuoteDraft { anniversary: Some(date(2027, 3, 1)), lines, ..QuoteDraft::default() };
//!
//! let mut basis = QuoteBasis::new(&list, Policy::default(), date(2026, 12, 1));
//! basis.take_rows(&draft, &Catalogue::new(&list), RowSource::List);
//! assert_eq!(basis.price(&draft, &[], None)?.totals.cost.unwrap().to_string(), "900.00");
//! # Ok::<(), Invalid>(())
//! ```

mod abroad;
mod basis;
mod calculation;
mod catalogue;
mod choices;
mod codes;
mod commitments;
mod conditions;
mod counting;
mod description;
mod discount;
mod draft;
mod high_growth;
mod item;
mod last_prices;
mod last_year;
mod levels;
mod line;
mod locks;
mod manual_renewal;
mod moved;
mod openings;
mod own;
mod particulars;
mod paste;
mod preview;
mod priced;
mod refusals;
mod renewal;
mod rows;
mod rules;
mod source;
mod term;
mod totals;
mod trial;
mod typed_amounts;
mod upgrade;
mod warnings;
mod working;
mod years;

pub use basis::QuoteBasis;
pub use catalogue::{Catalogue, ProductIndex};
pub use choices::{HighGrowthChoice, QuoteChoices};
pub use counting::UncountedProduct;
pub use discount::{Discount, Reduction};
pub use draft::{DraftLine, QuoteDraft, QuoteKind};
pub use last_year::LastYear;
pub(crate) use openings::Openings;
pub use own::{OwnLine, PricedOwnLine};
pub use particulars::Addressee;
pub use paste::pasted_lines;
pub use priced::*;
pub use rows::RowSource;
pub(crate) use term::Share;
pub(crate) use trial::Trial;
pub use typed_amounts::{AmountField, AmountsBefore, TypedAmount};
pub use upgrade::UpgradePath;
