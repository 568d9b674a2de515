//! The file that a stored list was imported from.

use std::path::PathBuf;

use pricedesk_core::{Currency, Month};
use pricedesk_sheets::price_list::Letterhead;
use rusqlite::Connection;
use serde::{Deserialize, Serialize};

use super::{ListSummary, summary};
use crate::{Date, Result, import::ImportOptions, store::Json};

/// Where a list came from, and how it was read.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct SourceFile {
    pub(crate) path: PathBuf,
    pub(crate) file_hash: String,
    pub(crate) options: ImportOptions,
    /// The month that the file itself suggested.
    pub(crate) guessed_month: Option<Month>,
    /// How many of the file's rows the list lacks.
    #[serde(default)]
    pub(crate) unread_rows: usize,
    #[serde(default)]
    pub(crate) letterhead: Letterhead,
    #[serde(default)]
    pub(crate) opened_on: Option<Date>,
    /// The currency that the user gave the list afterwards, whatever the file says.
    #[serde(default)]
    pub(crate) corrected_currency: Option<Currency>,
}

/// The file of a stored list; nothing for one that was fetched.
pub(crate) fn of(db: &Connection, list: u32) -> Result<Option<SourceFile>> {
    let mut query = db.prepare_cached("SELECT file FROM lists WHERE id = ?")?;
    let file = query.query_row([list], |row| row.get::<_, Option<Json<SourceFile>>>(0));
    Ok(crate::store::if_readable(file)?.flatten().map(|json| json.0))
}

/// The stored lists that came from files, the latest month first, each with its file.
pub(crate) fn all(db: &Connection) -> Result<Vec<(ListSummary, SourceFile)>> {
    let with_file = |list: ListSummary| Ok(of(db, list.id)?.map(|file| (list, file)));
    summary::all(db)?.into_iter().map(with_file).filter_map(Result::transpose).collect()
}

/// Those that came from a file with these very bytes.
pub(crate) fn with_hash(db: &Connection, hash: &str) -> Result<Vec<(ListSummary, SourceFile)>> {
    Ok(all(db)?.into_iter().filter(|(_, file)| file.file_hash == hash).collect())
}
