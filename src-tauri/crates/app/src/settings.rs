//! Small things that are remembered: settings of the use cases, and the window's preferences.

use std::collections::BTreeMap;

use rusqlite::{Connection, OptionalExtension};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::Value;

use crate::{App, Result, store::Json};

/// The setting under `key`, or its default.
pub(crate) fn get<T: DeserializeOwned + Default>(db: &Connection, key: &str) -> Result<T> {
    let mut query = db.prepare_cached("SELECT value FROM settings WHERE key = ?")?;
    let stored: Option<Json<T>> = query.query_row([key], |row| row.get(0)).optional()?;
    Ok(stored.map(|json| json.0).unwrap_or_default())
}

pub(crate) fn set(db: &Connection, key: &str, value: &impl Serialize) -> Result<()> {
    db.execute("REPLACE INTO settings (key, value) VALUES (?, ?)", (key, Json(value)))?;
    Ok(())
}

impl App {
    /// All that the window has asked to have remembered.
    pub fn preferences(&self) -> Result<BTreeMap<String, Value>> {
        self.store.read(|db| {
            let mut query = db.prepare("SELECT key, value FROM preferences")?;
            let rows = query.query_map([], |row| Ok((row.get(0)?, row.get::<_, Json<Value>>(1)?.0)))?;
            Ok(rows.collect::<Result<_, _>>()?)
        })
    }

    /// Remembers a value for the window.
    pub fn set_preference(&self, key: &str, value: &Value) -> Result<()> {
        self.store.write(|db| {
            db.execute("REPLACE INTO preferences (key, value) VALUES (?, ?)", (key, Json(value)))?;
            Ok(())
        })
    }
}
