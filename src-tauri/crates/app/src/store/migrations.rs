use rusqlite::{Connection, TransactionBehavior};

use crate::{Error, Result};

/// Migration `n` takes a store from format version `n - 1` to `n`. A released one never changes.
const MIGRATIONS: &[&[&str]] = &[&[
    include_str!("schema/settings.sql"),
    include_str!("schema/lists.sql"),
    include_str!("schema/promotions.sql"),
]];

pub(super) fn run(connection: &mut Connection) -> Result<()> {
    if version(connection)? == MIGRATIONS.len() {
        return Ok(());
    }
    let db = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
    // Another process may have been quicker.
    for sql in MIGRATIONS[version(&db)?..].iter().copied().flatten() {
        db.execute_batch(sql)?;
    }
    db.pragma_update(None, "user_version", MIGRATIONS.len())?;
    Ok(db.commit()?)
}

fn version(connection: &Connection) -> Result<usize> {
    let version: usize = connection.pragma_query_value(None, "user_version", |row| row.get(0))?;
    if version > MIGRATIONS.len() {
        return Err(Error::input(
            "store-newer",
            "This data was saved by a newer Pricedesk, and has been left as it is. Update Pricedesk to open it.",
        ));
    }
    Ok(version)
}
