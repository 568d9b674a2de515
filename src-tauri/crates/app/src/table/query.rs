use pricedesk_core::{Country, CustomerId, Level, Percent, Segment};
use serde::Deserialize;
use ts_rs::TS;

use super::Column;

/// A view of a stored list.
#[derive(Debug, Clone, PartialEq, Deserialize, TS)]
pub struct TableQuery {
    pub list: u32,
    pub view: TableView,
}

/// What the user has chosen above the table.
#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default)]
pub struct TableView {
    pub code: CodeChoice,
    /// The buyer's country, unless the customer has one.
    pub country: Option<Country>,
    /// The customer whose rules and history count.
    pub customer: Option<CustomerId>,
    /// Words that must all stand in a row's id, description or family.
    pub search: String,
    pub filter: Filter,
    /// Nothing keeps the list's order.
    pub sort: Option<Sort>,
    /// Shows the other suppliers' cost beside the one in use.
    pub other_suppliers: bool,
}

/// The promotion to apply.
#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize, TS)]
#[serde(tag = "kind", content = "code", rename_all = "kebab-case")]
pub enum CodeChoice {
    #[default]
    None,
    Code(String),
    /// For every row, the live promotion that lowers its cost most.
    Best,
}

/// Conditions that a row must all meet. An empty list is no condition.
#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
#[serde(default)]
#[ts(rename = "TableFilter")]
pub struct Filter {
    pub levels: Vec<Level>,
    /// The minimums of high-growth offers, which count as levels of their own.
    pub high_growth: Vec<u32>,
    pub segments: Vec<Segment>,
    pub families: Vec<String>,
    pub favourites: bool,
    /// Only rows that the code applies to.
    pub covered: bool,
    /// Only rows whose margin, with the code where it applies, is below this.
    pub below_margin: Option<Percent>,
}

/// An order of rows. Blank values come last either way.
#[derive(Debug, Clone, PartialEq, Deserialize, TS)]
#[ts(rename = "TableSort")]
pub struct Sort {
    pub column: Column,
    pub descending: bool,
}
