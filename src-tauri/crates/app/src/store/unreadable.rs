//! Rows that are whole to SQLite, and whose contents can no longer be read. One must not take the others down.

use rusqlite::{Connection, Row};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Error, Result};

pub(crate) const UNREADABLE: &str = "record-unreadable";

/// A stored record that cannot be read.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct UnreadableRecord {
    pub kind: RecordKind,
    /// Such as "Quote Q-0007".
    pub name: String,
}

/// What a stored record is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum RecordKind {
    List,
    Supplier,
    Promotion,
    Customer,
    Quote,
    Setting,
}

/// The error for using the record with this name.
pub(crate) fn unreadable(name: &str) -> Error {
    let message = format!(
        "{name} is damaged and cannot be read. Your other data is not affected. Restore a backup to get it back."
    );
    Error::input(UNREADABLE, message)
}

/// A row's value, or nothing where its contents cannot be read. A failure of the store itself stays an error.
pub(crate) fn if_readable<T>(row: rusqlite::Result<T>) -> rusqlite::Result<Option<T>> {
    match row {
        Err(error) if is_about_contents(&error) => Ok(None),
        row => row.map(Some),
    }
}

/// The rows that can be read.
pub(crate) fn readable<T>(rows: impl Iterator<Item = rusqlite::Result<T>>) -> Result<Vec<T>> {
    Ok(rows.filter_map(|row| if_readable(row).transpose()).collect::<Result<_, _>>()?)
}

/// The names of the query's rows that `read` cannot read. The query gives each row's name as `label`.
pub(crate) fn unreadable_names<T>(
    db: &Connection,
    query: &str,
    read: impl Fn(&Row) -> rusqlite::Result<T>,
) -> Result<Vec<String>> {
    let mut query = db.prepare(query)?;
    let names = query.query_map([], |row| match if_readable(read(row))? {
        Some(_) => Ok(None),
        None => Ok(Some(String::from_utf8_lossy(row.get_ref("label")?.as_bytes()?).into_owned())),
    })?;
    Ok(names.filter_map(Result::transpose).collect::<Result<_, _>>()?)
}

pub(super) fn is_about_contents(error: &rusqlite::Error) -> bool {
    use rusqlite::Error::*;
    matches!(
        error,
        FromSqlConversionFailure(..) | InvalidColumnType(..) | IntegralValueOutOfRange(..) | Utf8Error(..)
    )
}
