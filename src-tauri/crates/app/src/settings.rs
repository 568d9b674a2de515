//! Small things that are remembered: settings of the use cases, and the window's preferences.

use std::collections::BTreeMap;

use pricedesk_core::{Policy, UncountedProduct};
use rusqlite::{Connection, OptionalExtension};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::Value;

use crate::{
    App, Result,
    company::Company,
    store::{self, Json},
};

/// The setting under `key`, or its default.
pub(crate) fn get<T: DeserializeOwned + Default>(db: &Connection, key: &str) -> Result<T> {
    let mut query = db.prepare_cached("SELECT value FROM settings WHERE key = ?")?;
    let stored = store::if_readable(query.query_row([key], |row| row.get::<_, Json<T>>(0)).optional())?;
    // The default is no stand-in for a damaged setting: without their rules, prices would silently be wrong.
    Ok(stored.ok_or_else(|| store::unreadable(&name(key)))?.map(|json| json.0).unwrap_or_default())
}

/// The names of the settings that cannot be read.
pub(crate) fn unreadable(db: &Connection) -> Result<Vec<String>> {
    let keys = store::unreadable_names(db, "SELECT key AS label, value FROM settings", |row| {
        match row.get::<_, String>("label")?.as_str() {
            "policy" => row.get::<_, Json<Policy>>("value").map(drop),
            "company" => row.get::<_, Json<Company>>("value").map(drop),
            "services" => row.get::<_, Json<Vec<crate::services::Service>>>("value").map(drop),
            "connections" => row.get::<_, Json<Vec<crate::connections::Record>>>("value").map(drop),
            "uncounted-products" | "uncounted-products-2" => {
                row.get::<_, Json<Option<Vec<UncountedProduct>>>>("value").map(drop)
            }
            _ => row.get::<_, Json<Value>>("value").map(drop),
        }
    })?;
    Ok(keys.iter().map(|key| name(key)).collect())
}

fn name(key: &str) -> String {
    match key {
        "policy" => "The record of your pricing rules".into(),
        "company" => "The record of your company's details".into(),
        "connections" => "The record of your connections".into(),
        _ => format!("The setting “{key}”"),
    }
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
            Ok(store::readable(rows)?.into_iter().collect())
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
