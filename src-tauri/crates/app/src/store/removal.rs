//! Removing a record so that it can be brought back. A removed row has `removed_at` set, and is deleted a day later.

use rusqlite::Connection;

use crate::Result;

/// The kinds of record whose removal can be undone.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Removable {
    List,
    Promotion,
    Customer,
    Quote,
}

impl Removable {
    /// Hides a record, and deletes those of its kind whose removal can no longer be undone.
    pub(crate) fn remove(self, db: &Connection, id: u32) -> Result<()> {
        self.remove_all(db, &[id])
    }

    /// The same for several records.
    pub(crate) fn remove_all(self, db: &Connection, ids: &[u32]) -> Result<()> {
        let (table, key, needed) = (self.table(), self.key(), self.still_needed());
        db.execute(
            &format!("DELETE FROM {table} WHERE unixepoch(removed_at) < unixepoch('now', '-1 day') AND NOT ({needed})"),
            [],
        )?;
        if matches!(self, Self::Quote) {
            db.execute("DELETE FROM quote_lives WHERE id NOT IN (SELECT quote_id FROM quotes)", [])?;
        }
        db.execute(
            &format!("UPDATE {table} SET removed_at = ? WHERE {key} IN (SELECT value FROM json_each(?)) AND removed_at IS NULL"),
            (super::now(), super::Json(ids)),
        )?;
        Ok(())
    }

    /// Undoes a removal. A record that has been deleted since stays missing.
    pub(crate) fn restore(self, db: &Connection, id: u32) -> Result<()> {
        db.execute(&format!("UPDATE {} SET removed_at = NULL WHERE {} = ?", self.table(), self.key()), [id])?;
        Ok(())
    }

    fn table(self) -> &'static str {
        match self {
            Self::List => "lists",
            Self::Promotion => "promotions",
            Self::Customer => "customers",
            Self::Quote => "quotes",
        }
    }

    /// The column that names the record. A quote has a row for each option and revision.
    fn key(self) -> &'static str {
        if matches!(self, Self::Quote) { "quote_id" } else { "id" }
    }

    /// The condition under which a removed row is kept beyond its day.
    fn still_needed(self) -> &'static str {
        match self {
            // Undoing an import brings back the list that it replaced, which is kept as a removed one.
            Self::List => "EXISTS (SELECT 1 FROM list_changes WHERE earlier_id = lists.id)",
            // A sale was made from it.
            Self::Quote => "quote_id IN (SELECT quote_id FROM quotes WHERE won IS NOT NULL)",
            // The reports need their ledger, to tell which sales count and which renewals were lost.
            Self::Customer => {
                "id IN (SELECT customer_id FROM entries WHERE kind != 'statement' AND customer_id NOT NULL)"
            }
            Self::Promotion => "FALSE",
        }
    }
}
