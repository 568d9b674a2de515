//! Suppliers, to and from their table.

use pricedesk_core::{Percent, SupplierId};
use rusqlite::{Connection, Row};

use super::Memory;
use crate::{
    Error, Result,
    store::{self, Json, Text},
};

const LONGEST_NAME: usize = 80;
const DEMO_NAME: &str = "Demo";

/// A supplier as the store has it.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Record {
    pub(crate) id: SupplierId,
    pub(crate) name: String,
    pub(crate) demo: bool,
    pub(crate) connection: Option<String>,
    pub(crate) uplift: Option<Percent>,
    pub(crate) memory: Memory,
    pub(crate) list_count: usize,
}

impl Record {
    pub(crate) fn is_named(&self, name: &str) -> bool {
        self.name.to_lowercase() == name.trim().to_lowercase()
    }

    fn fetches_through(&self, connection: &str) -> bool {
        self.connection.as_ref().is_some_and(|own| own.to_lowercase() == connection.trim().to_lowercase())
    }
}

/// Every supplier, those without lists too, the oldest first.
pub(crate) fn all(db: &Connection) -> Result<Vec<Record>> {
    let mut query = db.prepare_cached(
        "SELECT *, (SELECT count(*) FROM lists WHERE supplier_id = suppliers.id AND removed_at IS NULL) AS list_count
         FROM suppliers ORDER BY id",
    )?;
    store::readable(query.query_map([], read)?)
}

/// The names of the suppliers that cannot be read, or whose memory cannot.
pub(crate) fn unreadable(db: &Connection) -> Result<Vec<String>> {
    let query = "SELECT *, 0 AS list_count, format('The supplier “%s”', name) AS label FROM suppliers";
    store::unreadable_names(db, query, |row| read(row).and(row.get::<_, Json<Memory>>("memory")))
}

pub(crate) fn one(db: &Connection, id: SupplierId) -> Result<Record> {
    let found = all(db)?.into_iter().find(|supplier| supplier.id == id);
    found.ok_or_else(|| Error::input("supplier-missing", "That supplier is not stored. Choose another."))
}

fn read(row: &Row) -> rusqlite::Result<Record> {
    Ok(Record {
        id: SupplierId(row.get("id")?),
        name: row.get("name")?,
        demo: row.get("demo")?,
        connection: row.get("connection")?,
        uplift: row.get::<_, Option<Text<_>>>("uplift")?.map(|text| text.0),
        // Without its memory a supplier's lists are as good as ever, and its next file is asked about again.
        memory: store::if_readable(row.get::<_, Json<_>>("memory"))?.map(|json| json.0).unwrap_or_default(),
        list_count: row.get("list_count")?,
    })
}

pub(crate) fn put(db: &Connection, supplier: &Record) -> Result<()> {
    let Record { id, name, connection, uplift, memory, .. } = supplier;
    db.execute(
        "UPDATE suppliers SET name = ?, connection = ?, uplift = ?, memory = ? WHERE id = ?",
        (name, connection, uplift.map(Text), Json(memory), id.0),
    )?;
    Ok(())
}

/// Adds a supplier under `name`, numbered if another has that name.
pub(crate) fn add(db: &Connection, name: &str) -> Result<Record> {
    let name = free_name(&all(db)?, name);
    let id =
        db.query_row("INSERT INTO suppliers (name) VALUES (?) RETURNING id", [name], |row| row.get(0))?;
    one(db, SupplierId(id))
}

/// The supplier of every made-up list.
pub(crate) fn of_demo(db: &Connection) -> Result<SupplierId> {
    if let Some(known) = all(db)?.into_iter().find(|supplier| supplier.demo) {
        return Ok(known.id);
    }
    let id = add(db, DEMO_NAME)?.id;
    db.execute("UPDATE suppliers SET demo = 1 WHERE id = ?", [id.0])?;
    Ok(id)
}

/// The supplier whose lists come through this connection.
pub(crate) fn of_connection(db: &Connection, connection: &str) -> Result<SupplierId> {
    if let Some(known) = all(db)?.into_iter().find(|supplier| supplier.fetches_through(connection)) {
        return Ok(known.id);
    }
    let new = Record { connection: Some(connection.into()), ..add(db, connection)? };
    put(db, &new).map(|()| new.id)
}

/// Keeps a connection's supplier and lists with it when it is renamed.
pub(crate) fn follow_connection(db: &Connection, old: &str, new: &str) -> Result<()> {
    let suppliers = all(db)?;
    let Some(own) = suppliers.iter().find(|supplier| supplier.fetches_through(old)) else { return Ok(()) };
    let others: Vec<Record> = suppliers.iter().filter(|other| other.id != own.id).cloned().collect();
    // A connection that was removed may have had the new name.
    for other in others.iter().filter(|other| other.fetches_through(new)) {
        put(db, &Record { connection: None, ..other.clone() })?;
    }
    let name = if own.is_named(old) { free_name(&others, new) } else { own.name.clone() };
    db.execute(
        r#"UPDATE lists SET source_name = ? WHERE supplier_id = ? AND source = '"fetch"'"#,
        (new, own.id.0),
    )?;
    put(db, &Record { name, connection: Some(new.into()), ..own.clone() })
}

pub(super) fn free_name(taken: &[Record], wanted: &str) -> String {
    let numbered = (2..).map(|number| format!("{wanted} ({number})"));
    let mut names = std::iter::once(wanted.to_owned()).chain(numbered);
    names.find(|name| !taken.iter().any(|supplier| supplier.is_named(name))).unwrap_or_default()
}

pub(super) fn checked_name(name: &str) -> Result<&str> {
    let name = name.trim();
    if name.is_empty() || name.chars().count() > LONGEST_NAME || name.contains(char::is_control) {
        let message = format!("A supplier's name is one line of 1 to {LONGEST_NAME} characters. Give one.");
        return Err(Error::input("invalid-name", message));
    }
    Ok(name)
}
