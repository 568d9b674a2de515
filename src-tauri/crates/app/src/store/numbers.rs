//! A number that has been given out is never given again, not even after a restore: a customer may hold that quote.

use std::{fs, path::PathBuf};

use pricedesk_sheets::write::save_bytes;
use rusqlite::Connection;

use super::Store;
use crate::Result;

impl Store {
    /// The number for a new quote. Call it within the write that stores the quote.
    pub(crate) fn next_quote_number(&self, db: &Connection) -> Result<u32> {
        let stored: u32 = db.query_row(
            "SELECT coalesce(max(seq), 0) FROM sqlite_sequence WHERE name = 'quotes'",
            [],
            |row| row.get(0),
        )?;
        let noted =
            fs::read_to_string(self.last_number_file()).ok().and_then(|text| text.trim().parse().ok());
        let next = stored.max(noted.unwrap_or(0)).saturating_add(1);
        save_bytes(&self.last_number_file(), next.to_string().as_bytes())?;
        Ok(next)
    }

    /// Beside the store, because a damaged store cannot tell its last number.
    fn last_number_file(&self) -> PathBuf {
        self.folder.join("last-quote-number")
    }
}

/// Makes every table of `to` count on from where `from` had got to.
pub(super) fn carry_over(from: &Connection, to: &Connection) -> Result<()> {
    let mut query = from.prepare("SELECT name, seq FROM sqlite_sequence")?;
    for counter in query.query_map([], |row| <(String, i64)>::try_from(row))? {
        let (table, last) = counter?;
        if to.execute("UPDATE sqlite_sequence SET seq = max(seq, ?2) WHERE name = ?1", (&table, last))? == 0 {
            to.execute("INSERT INTO sqlite_sequence (name, seq) VALUES (?, ?)", (&table, last))?;
        }
    }
    Ok(())
}
