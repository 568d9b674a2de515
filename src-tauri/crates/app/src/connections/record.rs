use pricedesk_core::{Country, Segment};
use rusqlite::Connection as Db;
use serde::{Deserialize, Serialize};

use super::Service;
use crate::{Error, Result, settings};

const SETTING: &str = "connections";

/// A connection as the store has it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Record {
    pub name: String,
    pub service: Service,
    /// The secrets' name in the keychain. New secrets get a new one, so that a failed save spoils nothing.
    pub key: String,
    pub session_only: bool,
    /// Whether it came back with a backup after its secrets had left the keychain.
    #[serde(default)]
    pub secrets_lost: bool,
    /// What promotions were fetched for, and so where an unknown code is looked up.
    pub markets: Vec<(Segment, Country)>,
}

impl Record {
    pub fn is_named(&self, name: &str) -> bool {
        self.name.to_lowercase() == name.trim().to_lowercase()
    }
}

pub(super) fn all(db: &Db) -> Result<Vec<Record>> {
    settings::get(db, SETTING)
}

pub(super) fn named(db: &Db, name: &str) -> Result<Record> {
    let records = all(db)?;
    records.iter().find(|record| record.is_named(name)).cloned().ok_or_else(|| {
        let names: Vec<_> =
            std::iter::once(super::DEMO).chain(records.iter().map(|record| &*record.name)).collect();
        Error::input(
            "connection-unknown",
            format!("There is no connection named “{name}”. Add it, or choose one of: {}.", names.join(", ")),
        )
    })
}

/// Takes the connection named `old` out, and puts `new` in its place or at the end.
pub(super) fn replace(db: &Db, old: Option<&str>, new: Option<&Record>) -> Result<()> {
    let mut records = all(db)?;
    let place = old.and_then(|old| records.iter().position(|record| record.is_named(old)));
    if let Some(place) = place {
        records.remove(place);
    }
    if let Some(new) = new {
        if records.iter().any(|other| other.is_named(&new.name)) {
            let message = format!("There is already a connection named “{}”. Choose another name.", new.name);
            return Err(Error::input("connection-exists", message));
        }
        records.insert(place.unwrap_or(records.len()), new.clone());
    }
    settings::set(db, SETTING, &records)
}
