//! CloudBlue Commerce price files: building one from a list, filling the user's own, and checking any.

mod cell_rules;
mod check;
mod export;
mod file;
mod fill;
mod layout;
mod period;
mod prices;
mod settings;
mod tier;

pub use check::{Check, Gravity, Problem, check};
pub use export::{Export, ExportRow, LeftOut, export};
pub use file::{Entry, PriceFile, Row};
pub use fill::{Fill, FilledRow, PriceChange, Unfilled, fill};
pub use layout::{Column, Mode};
pub use prices::{FilePricer, PRICE_PLACES, PriceRule, PriceRules};
pub use settings::{Settings, Vocabulary};

/// The only fee type that a yearly list price can stand for.
const RECURRING: &str = "Recurring";
