//! A number that has been given out is never given again, not even after a restore: a customer may hold that quote.

use std::{fs, path::PathBuf};

use pricedesk_sheets::write::save_bytes;
use rusqlite::Connection;

use super::{Store, failure};
use crate::Result;

impl Store {
    /// The number for a new quote. Call it within the write that stores the quote.
    pub(crate) fn next_quote_number(&self, db: &Connection) -> Result<u32> {
        let stored: u32 = db.query_row(
            "SELECT coalesce(max(seq), 0) FROM sqlite_sequence WHERE name = 'quote_lives'",
            [],
            |row| row.get(0),
        )?;
        let noted =
            fs::read_to_string(self.last_number_file()).ok().and_then(|text| text.trim().parse().ok());
        let next = stored.max(noted.unwrap_or(0)).saturating_add(1);
        save_bytes(&self.last_number_file(), next.to_string().as_bytes())?;
        Ok(next)
    }

    /// The highest revision of a quote that was ever marked as sent; 0 if none was.
    pub(crate) fn last_sent(&self, quote: u32) -> u32 {
        self.sent_revisions(quote).last().copied().unwrap_or(0)
    }

    /// Notes whether a revision is marked as sent. Call it within the write that stores the mark.
    pub(crate) fn note_sent(&self, quote: u32, revision: u32, is_sent: bool) -> Result<()> {
        let mut revisions = self.sent_revisions(quote);
        if is_sent {
            revisions.push(revision);
            revisions.sort_unstable();
        } else if let Some(place) = revisions.iter().position(|sent| *sent == revision) {
            // Only this one mark: the same revision may have gone out before a restore.
            revisions.remove(place);
        }
        let folder = self.sent_folder();
        fs::create_dir_all(&folder).map_err(|error| failure::folder(&folder, &error))?;
        let lines: Vec<_> = revisions.iter().map(u32::to_string).collect();
        Ok(save_bytes(&folder.join(quote.to_string()), lines.join("\n").as_bytes())?)
    }

    fn sent_revisions(&self, quote: u32) -> Vec<u32> {
        let noted = fs::read_to_string(self.sent_folder().join(quote.to_string())).unwrap_or_default();
        noted.lines().filter_map(|line| line.parse().ok()).collect()
    }

    /// Beside the store, because a restore would take these back with the rest.
    fn sent_folder(&self) -> PathBuf {
        self.folder.join("sent-revisions")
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
