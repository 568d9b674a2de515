use pricedesk_core::{Currency, Month, Origin, Segment, SupplierId};
use rusqlite::{Connection, OptionalExtension, Row};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    Error, Result,
    store::{self, Json, Text},
};

/// A stored list, without its offers.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct ListSummary {
    pub id: u32,
    pub name: String,
    pub supplier: SupplierId,
    pub supplier_name: String,
    pub source: ListSource,
    /// The file's or the connection's name.
    pub source_name: String,
    /// Whether the prices are made up.
    pub demo: bool,
    /// Whether it was fetched with a filter, and so is not all of the month's list.
    pub filtered: bool,
    pub currency: Currency,
    pub origin: Origin,
    pub month: Option<Month>,
    pub region: Option<String>,
    pub segment: Option<Segment>,
    pub list_type: Option<String>,
    pub offer_count: usize,
    /// When it was imported or fetched, as an ISO timestamp.
    pub stored_at: String,
    #[serde(skip)]
    pub(crate) slot: Option<String>,
    #[serde(skip)]
    pub(crate) fingerprint: String,
    /// The list's segment, or else the one that all its offers are for.
    #[serde(skip)]
    pub(crate) market_segment: Option<Segment>,
}

impl ListSummary {
    pub(crate) fn is_named(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name.trim())
    }
}

/// How a list came in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum ListSource {
    File,
    Fetch,
    Demo,
}

const STORED: &str = "SELECT *, (SELECT name FROM suppliers WHERE id = supplier_id) AS supplier_name
                      FROM lists WHERE removed_at IS NULL";

pub(crate) fn all(db: &Connection) -> Result<Vec<ListSummary>> {
    let mut query = db.prepare_cached(&format!(
        "{STORED} ORDER BY coalesce(month, substr(stored_at, 1, 7)) DESC, id DESC"
    ))?;
    store::readable(query.query_map([], read)?)
}

/// The names of the lists whose description, file or further columns cannot be read.
pub(crate) fn unreadable(db: &Connection) -> Result<Vec<String>> {
    let query = format!("SELECT *, format('The price list “%s”', name) AS label FROM ({STORED})");
    store::unreadable_names(db, &query, |row| {
        let mut columns =
            db.prepare_cached("SELECT distinct_values FROM list_attributes WHERE list_id = ?")?;
        columns
            .query_map([read(row)?.id], |column| column.get::<_, Json<Vec<String>>>(0))?
            .try_for_each(|values| values.map(drop))?;
        row.get::<_, Option<Json<super::SourceFile>>>("file")
    })
}

pub(crate) fn one(db: &Connection, id: u32) -> Result<ListSummary> {
    let mut query = db.prepare_cached(&format!("{STORED} AND id = ?"))?;
    let found = query.query_row([id], read).optional()?;
    found.ok_or_else(|| Error::input("list-missing", "That price list has been removed. Choose another."))
}

fn read(row: &Row) -> rusqlite::Result<ListSummary> {
    Ok(ListSummary {
        id: row.get("id")?,
        name: row.get("name")?,
        supplier: SupplierId(row.get("supplier_id")?),
        supplier_name: row.get("supplier_name")?,
        source: row.get::<_, Json<_>>("source")?.0,
        source_name: row.get("source_name")?,
        demo: row.get("demo")?,
        filtered: row.get("filtered")?,
        currency: row.get::<_, Text<_>>("currency")?.0,
        origin: row.get::<_, Json<_>>("origin")?.0,
        month: row.get::<_, Option<Text<_>>>("month")?.map(|text| text.0),
        region: row.get("region")?,
        segment: row.get::<_, Option<Text<_>>>("segment")?.map(|text| text.0),
        list_type: row.get("list_type")?,
        offer_count: row.get("offer_count")?,
        stored_at: row.get("stored_at")?,
        slot: row.get("slot")?,
        fingerprint: row.get("fingerprint")?,
        market_segment: row.get::<_, Option<Text<_>>>("market_segment")?.map(|text| text.0),
    })
}
