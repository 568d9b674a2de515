//! What is kept about imports: the choices for each layout, and the file behind each list.

use std::{collections::BTreeMap, path::PathBuf};

use pricedesk_core::Month;
use pricedesk_sheets::mapping::Layout;
use rusqlite::Connection;
use serde::{Deserialize, Serialize};

use super::ImportOptions;
use crate::{Result, settings};

pub(super) const LIST_LAYOUTS: &str = "import.list-layouts";
pub(super) const CUSTOMER_LAYOUTS: &str = "import.customer-layouts";
const SOURCES: &str = "import.sources";

/// The file that a stored list was imported from.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Source {
    pub(super) path: PathBuf,
    pub(super) file_hash: String,
    pub(super) options: ImportOptions,
    /// The same bytes under another month's name are that month's list.
    pub(super) guessed_month: Option<Month>,
    /// The list's fingerprint, which changes when something else takes the list's place.
    pub(super) fingerprint: String,
    /// How many of the file's rows the list lacks.
    #[serde(default)]
    pub(super) unread_rows: usize,
}

pub(super) fn layouts(db: &Connection, key: &str) -> Result<Vec<Layout>> {
    settings::get(db, key)
}

/// Keeps each of `new` in the place of any layout with the same headings.
pub(super) fn remember_layouts(db: &Connection, key: &str, new: Vec<Layout>) -> Result<()> {
    let mut known = layouts(db, key)?;
    for layout in new {
        known.retain(|old| old.signature != layout.signature);
        known.push(layout);
    }
    settings::set(db, key, &known)
}

/// Each imported list's source, by the list's id.
pub(super) fn sources(db: &Connection) -> Result<BTreeMap<u32, Source>> {
    settings::get(db, SOURCES)
}

pub(super) fn remember_source(db: &Connection, list: u32, source: Source) -> Result<()> {
    let mut known = sources(db)?;
    known.insert(list, source);
    settings::set(db, SOURCES, &known)
}
