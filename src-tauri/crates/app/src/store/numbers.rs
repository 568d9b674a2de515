//! A number that has been given out is never given again, not even after a restore: a customer may hold that quote.

use std::{fs, path::PathBuf};

use pricedesk_sheets::write::save_bytes;
use rusqlite::Connection;

use super::{Store, failure};
use crate::Result;

/// What is kept beside the store about the quotes' ids.
struct Noted {
    last_id: u32,
    /// How many of the ids went to colleagues' quotes. A new quote's serial number is its id less these.
    received: u32,
}

impl Store {
    /// The id and the serial number, which is above `taken`, for the first of `count` new quotes.
    /// Call it within the write that stores them.
    pub(crate) fn next_quotes(&self, db: &Connection, count: u32, taken: u32) -> Result<(u32, u32)> {
        let id = self.last_quote_id(db)?.saturating_add(1);
        let serial = id.saturating_sub(self.noted().received).max(taken.saturating_add(1));
        // An id is never below its serial number, so that the id alone tells which numbers have been given out.
        let id = id.max(serial);
        self.note(Noted { last_id: (id - 1).saturating_add(count), received: id - serial })?;
        Ok((id, serial))
    }

    /// The highest id that a quote has ever had.
    pub(crate) fn last_quote_id(&self, db: &Connection) -> Result<u32> {
        Ok(last_id(db, "quote_lives")?.max(self.noted().last_id))
    }

    /// Notes that the ids up to `last_id` go to `count` quotes of a colleague, which use up none of the user's numbers.
    /// Call it within the write that stores them.
    pub(crate) fn note_received(&self, last_id: u32, count: u32) -> Result<()> {
        let noted = self.noted();
        let skipped = count.min(last_id.saturating_sub(noted.last_id));
        self.note(Noted {
            last_id: last_id.max(noted.last_id),
            received: noted.received.saturating_add(skipped),
        })
    }

    fn noted(&self) -> Noted {
        let text = fs::read_to_string(self.last_number_file()).unwrap_or_default();
        let mut numbers = text.split_whitespace().map(|number| number.parse().unwrap_or(0));
        Noted { last_id: numbers.next().unwrap_or(0), received: numbers.next().unwrap_or(0) }
    }

    fn note(&self, Noted { last_id, received }: Noted) -> Result<()> {
        Ok(save_bytes(&self.last_number_file(), format!("{last_id} {received}").as_bytes())?)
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
    for counter in query.query_map([], |row| <(String, u32)>::try_from(row))? {
        let (table, last) = counter?;
        use_ids_up_to(to, &table, last)?;
    }
    Ok(())
}

/// The highest id that a table has given out.
pub(crate) fn last_id(db: &Connection, table: &str) -> Result<u32> {
    let mut query = db.prepare_cached("SELECT coalesce(max(seq), 0) FROM sqlite_sequence WHERE name = ?")?;
    Ok(query.query_row([table], |row| row.get(0))?)
}

/// Keeps a table from giving out any id up to `last`.
pub(crate) fn use_ids_up_to(db: &Connection, table: &str, last: u32) -> Result<()> {
    if db.execute("UPDATE sqlite_sequence SET seq = max(seq, ?2) WHERE name = ?1", (table, last))? == 0 {
        db.execute("INSERT INTO sqlite_sequence (name, seq) VALUES (?, ?)", (table, last))?;
    }
    Ok(())
}
