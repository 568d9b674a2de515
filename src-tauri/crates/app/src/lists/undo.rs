//! Undoing an import, a fetch, a correction or a removal. What it replaced is kept as a removed list.

use rusqlite::{Connection, OptionalExtension};
use serde::Serialize;
use ts_rs::TS;

use super::{ListSummary, save, summary};
use crate::{
    App, Error, Result,
    store::{self, Json, Removable},
    suppliers::{Lesson, Memories},
};

/// Each may hold a whole list, in the store and in its backups.
const CHANGES_KEPT: usize = 10;

/// All that describes a list, but for its id, its name and whether it is removed.
const DESCRIPTION: &str = "source, source_name, demo, filtered, slot, fingerprint, currency, origin, month, region, \
                           segment, list_type, offer_count, stored_at, supplier_id, market_segment, file";

/// A row of `list_changes`, and whether its list has changed again since.
type Change = (u32, u32, Option<u32>, bool, bool, Json<Vec<Lesson>>, bool);

/// What undoing has done.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct UndoneChange {
    /// The list as the change had left it.
    pub undone: ListSummary,
    /// The list as it is again; nothing where the change had added it.
    pub restored: Option<ListSummary>,
}

/// Keeps a list as it is now under a new id. Its offers go along if they are about to be replaced.
pub(super) fn set_aside(db: &Connection, list: u32, with_offers: bool) -> Result<u32> {
    let sql = format!(
        "INSERT INTO lists (name, removed_at, {DESCRIPTION}) SELECT name, ?, {DESCRIPTION} FROM lists WHERE id = ? RETURNING id"
    );
    let earlier = db.query_row(&sql, (store::now(), list), |row| row.get(0))?;
    if with_offers {
        move_offers(db, list, earlier)?;
    }
    Ok(earlier)
}

/// Notes a change so that it can be undone, and gives its number.
pub(super) fn record(
    db: &Connection,
    list: u32,
    earlier: Option<u32>,
    renamed: bool,
    before: Memories,
) -> Result<u32> {
    let change = db.query_row(
        "INSERT INTO list_changes (list_id, earlier_id, renamed, memories, made_at) VALUES (?, ?, ?, ?, ?) RETURNING id",
        (list, earlier, renamed, Json(before.lessons(db)?), store::now()),
        |row| row.get(0),
    )?;
    let stale = format!(
        "FROM list_changes WHERE unixepoch(made_at) < unixepoch('now', '-7 days')
            OR id NOT IN (SELECT id FROM list_changes ORDER BY id DESC LIMIT {CHANGES_KEPT})"
    );
    db.execute_batch(&format!("DELETE FROM lists WHERE id IN (SELECT earlier_id {stale}); DELETE {stale};"))?;
    Ok(change)
}

/// Notes a removal, so that undoing the latest change brings the list back and takes no other away.
pub(super) fn record_removal(db: &Connection, list: u32) -> Result<()> {
    let change = record(db, list, None, false, Memories::now(db)?)?;
    db.execute("UPDATE list_changes SET removal = 1 WHERE id = ?", [change])?;
    Ok(())
}

/// Brings back a removed list. Its name may have been taken meanwhile.
pub(super) fn restore(db: &Connection, list: u32) -> Result<ListSummary> {
    db.execute("DELETE FROM list_changes WHERE list_id = ? AND removal", [list])?;
    Removable::List.restore(db, list)?;
    let name = save::free_name(&summary::all(db)?, &summary::one(db, list)?.name, Some(list));
    db.execute("UPDATE lists SET name = ? WHERE id = ?", (name, list))?;
    summary::one(db, list)
}

fn move_offers(db: &Connection, from: u32, to: u32) -> Result<()> {
    for table in ["offers", "list_attributes"] {
        db.execute(&format!("DELETE FROM {table} WHERE list_id = ?"), [to])?;
        db.execute(&format!("UPDATE {table} SET list_id = ? WHERE list_id = ?"), (to, from))?;
    }
    Ok(())
}

impl App {
    /// Undoes an import, a fetch, a correction or a removal: the one with this number, or else the latest.
    /// What it taught about the supplier's files is forgotten too.
    pub fn undo_list_change(&self, change: Option<u32>) -> Result<UndoneChange> {
        self.store.write(|db| {
            let found = db.query_row(
                "SELECT change.id, list_id, earlier_id, renamed, removal, memories,
                        EXISTS (SELECT 1 FROM list_changes WHERE list_id = change.list_id AND id > change.id)
                 FROM list_changes AS change JOIN lists ON lists.id = list_id AND (removal OR removed_at IS NULL)
                 WHERE change.id = coalesce(?, change.id) ORDER BY change.id DESC",
                [change],
                |row| row.try_into(),
            );
            let (change, list, earlier, renamed, removal, Json(lessons), overtaken): Change =
                found.optional()?.ok_or_else(|| {
                    let message = format!(
                        "There is nothing to undo. The last {CHANGES_KEPT} changes to stored lists are kept for a week."
                    );
                    Error::input("nothing-to-undo", message)
                })?;
            if removal {
                let restored = restore(db, list)?;
                return Ok(UndoneChange { undone: restored.clone(), restored: Some(restored) });
            }
            let undone = summary::one(db, list)?;
            if overtaken {
                let message = format!("“{}” has changed again since. Undo that first.", undone.name);
                return Err(Error::input("list-changed", message));
            }
            db.execute("DELETE FROM list_changes WHERE id = ?", [change])?;
            lessons.into_iter().try_for_each(|lesson| lesson.unlearn(db))?;
            let restored = match earlier {
                Some(earlier) => Some(bring_back(db, &undone, earlier, renamed)?),
                None => {
                    Removable::List.remove(db, list)?;
                    None
                }
            };
            Ok(UndoneChange { undone, restored })
        })
    }
}

fn bring_back(db: &Connection, list: &ListSummary, earlier: u32, renamed: bool) -> Result<ListSummary> {
    let (name, fingerprint): (String, String) =
        db.query_row("SELECT name, fingerprint FROM lists WHERE id = ?", [earlier], |row| row.try_into())?;
    if fingerprint != list.fingerprint {
        move_offers(db, earlier, list.id)?;
    }
    let name =
        if renamed { save::free_name(&summary::all(db)?, &name, Some(list.id)) } else { list.name.clone() };
    let sql = format!(
        "UPDATE lists SET name = ?, ({DESCRIPTION}) = (SELECT {DESCRIPTION} FROM lists WHERE id = ?) WHERE id = ?"
    );
    db.execute(&sql, (name, earlier, list.id))?;
    db.execute("DELETE FROM lists WHERE id = ?", [earlier])?;
    summary::one(db, list.id)
}
