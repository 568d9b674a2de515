//! Gives each list of format 1 its supplier.

use std::path::Path;

use pricedesk_sheets::{mapping::Layout, price_list::Letterhead};
use rusqlite::Connection;

use super::record;
use crate::{Result, lists::ListSource, settings, store::Json};

/// Where format 1 kept the answers about files, for all suppliers alike.
pub(crate) const SHARED_LAYOUTS: &str = "import.list-layouts";

/// The files are not read again, as they may be gone or overwritten. Their names and further columns remain.
pub(crate) fn sort_lists(db: &Connection) -> Result<()> {
    // A damaged value must not lock the whole store. Answers that are lost are asked for again.
    let layouts: Vec<Layout> = settings::get(db, SHARED_LAYOUTS).unwrap_or_default();
    let mut query = db.prepare("SELECT id, source, source_name, demo FROM lists ORDER BY id")?;
    let lists: Vec<(u32, String, String, bool)> =
        query.query_map([], |row| row.try_into())?.collect::<Result<_, _>>()?;
    for (id, source, source_name, demo) in lists {
        let supplier = match serde_json::from_str(&source).unwrap_or(ListSource::File) {
            _ if demo => record::of_demo(db)?,
            ListSource::Fetch => record::of_connection(db, &source_name)?,
            ListSource::File | ListSource::Demo => {
                let mut query = db.prepare("SELECT name FROM list_attributes WHERE list_id = ?")?;
                let headings: Vec<String> =
                    query.query_map([id], |row| row.get(0))?.collect::<Result<_, _>>()?;
                let letterhead =
                    Letterhead::recalled(Path::new(&source_name), headings.iter().map(String::as_str));
                let mut supplier = super::Sender::recognised(db, &letterhead, &[])?.stored(db)?;
                supplier.memory.learn_letterhead(&letterhead);
                supplier.memory.layouts.clone_from(&layouts);
                record::put(db, &supplier)?;
                db.execute(
                    "UPDATE lists SET file = json_set(file, '$.letterhead', json(?)) WHERE id = ?",
                    (Json(&letterhead), id),
                )?;
                supplier.id
            }
        };
        db.execute("UPDATE lists SET supplier_id = ? WHERE id = ?", (supplier.0, id))?;
    }
    Ok(())
}
