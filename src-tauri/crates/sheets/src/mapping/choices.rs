use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::read::{DateOrder, DecimalMark};

/// What the user has said about a file. All the rest is found out from the file.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
#[ts(rename = "ImportChoices")]
pub struct Choices {
    /// The sheets to read, by name or by number from 1. Without any, all that hold a table of the kind.
    pub sheets: Vec<String>,
    /// The row of the headings; 0 where there are none.
    pub header_row: Option<u32>,
    /// A field's column, by its heading or its letter. `None` leaves the field empty.
    pub columns: BTreeMap<String, Option<String>>,
    pub decimal_mark: Option<DecimalMark>,
    pub date_order: Option<DateOrder>,
    pub price_per: Option<PricePer>,
}

/// The time that a file's prices pay for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum PricePer {
    Month,
    Year,
}
