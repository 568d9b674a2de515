//! All that a document takes from the company. A quote that is sent keeps that day's, as its terms bind.

use rusqlite::Connection;
use serde::{Deserialize, Serialize};
use twox_hash::XxHash3_128;

use super::{Company, logo};
use crate::{Result, settings};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Stationery {
    pub(crate) company: Company,
    /// As a `data:` URL.
    pub(crate) logo: Option<String>,
}

impl Stationery {
    pub(crate) fn of_today(db: &Connection) -> Result<Self> {
        Ok(Self { company: settings::get(db, super::KEY)?, logo: settings::get(db, logo::KEY)? })
    }

    /// The one that was kept under this id, or else today's.
    pub(crate) fn kept(db: &Connection, id: Option<u64>) -> Result<Self> {
        let kept = id.map(|id| Self::find(db, id)).transpose()?.flatten();
        kept.map_or_else(|| Self::of_today(db), Ok)
    }

    pub(crate) fn find(db: &Connection, id: u64) -> Result<Option<Self>> {
        settings::get(db, &key(id))
    }

    /// Stores it under this id, unless one is there.
    pub(crate) fn put(&self, db: &Connection, id: u64) -> Result<()> {
        if !db.prepare_cached("SELECT 1 FROM settings WHERE key = ?")?.exists([key(id)])? {
            settings::set(db, &key(id), self)?;
        }
        Ok(())
    }

    /// Refuses what could not have been typed or chosen in Settings.
    pub(crate) fn validate(&self) -> Result<()> {
        self.logo.as_deref().map(logo::decode).transpose()?;
        self.company.validate()
    }

    /// Keeps today's, once for all the quotes that go out on it. Nothing while the company has no name.
    pub(crate) fn keep(db: &Connection) -> Result<Option<u64>> {
        let today = Self::of_today(db)?;
        if today.company.name.trim().is_empty() {
            return Ok(None);
        }
        // A logo that release 1 stored has no fingerprint yet.
        settings::set(db, logo::FINGERPRINT_KEY, &logo::fingerprint(db)?)?;
        let id = Self::todays_id(db)?;
        today.put(db, id).map(|()| Some(id))
    }

    /// The same for the same contents, on any computer. Every view of a sent quote asks, so the logo is not read.
    pub(crate) fn todays_id(db: &Connection) -> Result<u64> {
        // These two only shape new quotes, and are on no document.
        let company = Company { tax: None, valid_days: 0, ..settings::get(db, super::KEY)? };
        let contents = serde_json::json!([company, logo::fingerprint(db)?]).to_string();
        // Short enough for every reader of JSON to take as a number.
        Ok((XxHash3_128::oneshot(contents.as_bytes()) >> 75) as u64)
    }
}

fn key(id: u64) -> String {
    format!("stationery.{id:016x}")
}
