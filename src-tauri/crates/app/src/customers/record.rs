use pricedesk_core::{Contradiction, Customer, CustomerId, Entry, Holdings, Ledger, Order, Statement};
use rusqlite::{Connection, OptionalExtension, Params, Row};
use serde::Serialize;
use ts_rs::TS;

use crate::{
    Date, Error, Result,
    store::{self, Json},
};

const SELECT: &str = "SELECT id, uid, name, details, demo, connection, synced_at FROM customers";

/// A stored customer, as they stand on one day.
#[derive(Debug, Clone)]
pub(crate) struct CustomerRecord {
    pub(crate) id: CustomerId,
    pub(crate) uid: String,
    pub(crate) customer: Customer,
    pub(crate) contradictions: Vec<Contradiction>,
    pub(crate) ledger: Ledger,
    pub(crate) demo: bool,
    pub(crate) connection: Option<String>,
    pub(crate) synced_at: Option<String>,
}

/// A customer whose record is damaged. The others are not affected.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct UnreadableCustomer {
    pub id: CustomerId,
    pub name: String,
}

/// A customer's rows as they are stored. Making sense of them takes longer than reading them, and needs no connection.
struct Stored {
    id: CustomerId,
    /// The name to give them if they are damaged.
    label: Option<String>,
    /// Nothing where a column cannot be read.
    columns: Option<Columns>,
    entries: Vec<StoredEntry>,
}

struct Columns {
    uid: String,
    opening: String,
    demo: bool,
    connection: Option<String>,
    synced_at: Option<String>,
}

/// The JSON of an entry, and what makes the entry of it.
type StoredEntry = (Option<String>, fn(&str) -> serde_json::Result<Entry>);

/// The customers by name, and those that cannot be read.
pub(super) fn everyone(db: &Connection, day: Date) -> Result<(Vec<CustomerRecord>, Vec<UnreadableCustomer>)> {
    let (mut records, unreadable) = map_all(db, day, |record| record)?;
    records.sort_by_cached_key(|record| record.customer.name.to_lowercase());
    Ok((records, unreadable))
}

/// What `keep` makes of each customer, in the order of their ids, and those that cannot be read.
pub(crate) fn map_all<T: Send>(
    db: &Connection,
    day: Date,
    keep: impl Fn(CustomerRecord) -> T + Sync,
) -> Result<(Vec<T>, Vec<UnreadableCustomer>)> {
    map_where(db, "removed_at IS NULL", [], day, keep)
}

/// The same for those of these customers who are not removed.
pub(crate) fn map_some<T: Send>(
    db: &Connection,
    ids: &[CustomerId],
    day: Date,
    keep: impl Fn(CustomerRecord) -> T + Sync,
) -> Result<(Vec<T>, Vec<UnreadableCustomer>)> {
    map_where(db, "id IN (SELECT value FROM json_each(?)) AND removed_at IS NULL", [Json(ids)], day, keep)
}

/// The same with those who are.
pub(crate) fn map_even_if_removed<T: Send>(
    db: &Connection,
    ids: &[CustomerId],
    day: Date,
    keep: impl Fn(CustomerRecord) -> T + Sync,
) -> Result<(Vec<T>, Vec<UnreadableCustomer>)> {
    map_where(db, "id IN (SELECT value FROM json_each(?))", [Json(ids)], day, keep)
}

fn map_where<T: Send>(
    db: &Connection,
    condition: &str,
    values: impl Params,
    day: Date,
    keep: impl Fn(CustomerRecord) -> T + Sync,
) -> Result<(Vec<T>, Vec<UnreadableCustomer>)> {
    let mut query = db.prepare_cached(&format!("{SELECT} WHERE {condition} ORDER BY id"))?;
    let rows = query.query_map(values, |row| Stored::read(db, row))?.map(|row| Ok(row?));
    let (mut kept, mut unreadable) = (Vec::new(), Vec::new());
    for read in store::in_parallel(rows, |stored| Some(stored.on(day).map(&keep)))? {
        match read {
            Ok(value) => kept.push(value),
            Err(damaged) => unreadable.push(damaged),
        }
    }
    Ok((kept, unreadable))
}

pub(crate) fn all(db: &Connection, day: Date) -> Result<Vec<CustomerRecord>> {
    Ok(everyone(db, day)?.0)
}

pub(crate) fn find(db: &Connection, id: CustomerId, day: Date) -> Result<Option<CustomerRecord>> {
    select(db, "id = ? AND removed_at IS NULL", id, day)
}

pub(crate) fn even_if_removed(db: &Connection, id: CustomerId, day: Date) -> Result<Option<CustomerRecord>> {
    select(db, "id = ?", id, day)
}

fn select(db: &Connection, condition: &str, id: CustomerId, day: Date) -> Result<Option<CustomerRecord>> {
    let mut query = db.prepare_cached(&format!("{SELECT} WHERE {condition}"))?;
    let found = query.query_row([id.0], |row| Stored::read(db, row)).optional()?;
    found.map(|stored| stored.on(day)).transpose().map_err(|damaged| store::unreadable(&damaged.name))
}

pub(crate) fn one(db: &Connection, id: CustomerId, day: Date) -> Result<CustomerRecord> {
    find(db, id, day)?
        .ok_or_else(|| Error::input("customer-missing", "That customer has been removed. Choose another."))
}

impl Stored {
    /// From a row of [`SELECT`].
    fn read(db: &Connection, row: &Row) -> rusqlite::Result<Self> {
        let id = CustomerId(row.get(0)?);
        let columns = || -> rusqlite::Result<_> {
            let (uid, opening, demo) = (row.get(1)?, row.get(3)?, row.get(4)?);
            Ok(Columns { uid, opening, demo, connection: row.get(5)?, synced_at: row.get(6)? })
        };
        Ok(Self { id, label: row.get(2).ok(), columns: columns().ok(), entries: stored_entries(db, id)? })
    }

    fn on(self, day: Date) -> Result<CustomerRecord, UnreadableCustomer> {
        let Self { id, label, columns, entries } = self;
        let record = || {
            let Columns { uid, opening, demo, connection, synced_at } = columns?;
            let opening = Customer { id: Some(id), ..serde_json::from_str(&opening).ok()? };
            let ledger = Ledger { opening, entries: parsed(entries)? };
            let Holdings { customer, contradictions } = ledger.on(day);
            Some(CustomerRecord { id, uid, customer, contradictions, ledger, demo, connection, synced_at })
        };
        record().ok_or_else(|| damaged(id, label))
    }
}

fn stored_entries(db: &Connection, id: CustomerId) -> rusqlite::Result<Vec<StoredEntry>> {
    let mut query = db.prepare_cached(
        "SELECT kind, details, position FROM entries WHERE customer_id = ? ORDER BY position",
    )?;
    let rows = query.query_map([id.0], |row| {
        let parse: fn(&str) -> _ = match row.get_ref(0)?.as_bytes()? {
            b"sale" => |json| serde_json::from_str(json).map(Entry::Sale),
            b"settlement" => |json| serde_json::from_str(json).map(Entry::Settlement),
            _ => |json| serde_json::from_str(json).map(Entry::Statement),
        };
        Ok((row.get(1).ok(), parse))
    })?;
    rows.collect()
}

/// Nothing where one is damaged: seats worked out from the rest would be wrong.
fn parsed(entries: Vec<StoredEntry>) -> Option<Vec<Entry>> {
    entries.into_iter().map(|(json, parse)| parse(&json?).ok()).collect()
}

fn entries(db: &Connection, id: CustomerId) -> rusqlite::Result<Option<Vec<Entry>>> {
    stored_entries(db, id).map(parsed)
}

/// The sales of a customer who has been deleted.
pub(crate) fn ledger_left_by(db: &Connection, id: CustomerId) -> Result<Ledger> {
    let entries = entries(db, id)?.ok_or_else(|| store::unreadable("A removed customer’s sale"))?;
    Ok(Ledger { entries, ..Ledger::default() })
}

/// The ledger of a customer of whom only the name is known.
pub(crate) fn blank_ledger(name: &str) -> Ledger {
    Ledger { opening: Customer { name: name.into(), ..Customer::default() }, entries: Vec::new() }
}

/// Stores a new customer, without entries yet.
pub(crate) fn add(
    db: &Connection,
    opening: &Customer,
    demo: bool,
    import: Option<u32>,
) -> Result<CustomerId> {
    let mut insert = db.prepare_cached(
        "INSERT INTO customers (uid, name, details, demo, import_id) VALUES (?, ?, ?, ?, ?) RETURNING id",
    )?;
    let values = (new_uid(), &opening.name, Json(opening), demo, import);
    Ok(CustomerId(insert.query_row(values, |row| row.get(0))?))
}

/// An id that is unique beyond this computer.
pub(crate) fn new_uid() -> String {
    uuid::Uuid::new_v4().simple().to_string()
}

/// The position of the customer's next entry.
pub(crate) fn next_position(db: &Connection, id: CustomerId) -> Result<u32> {
    // A sale that is taken back keeps its position, in case that is undone.
    let mut query = db.prepare_cached(
        "SELECT 1 + max(
            (SELECT coalesce(max(position), 0) FROM statements WHERE customer_id = ?1),
            (SELECT coalesce(max(position), 0) FROM settlements WHERE customer_id = ?1),
            (SELECT coalesce(max(position), 0) FROM sales WHERE customer_id = ?1)
        )",
    )?;
    Ok(query.query_row([id.0], |row| row.get(0))?)
}

pub(crate) fn add_statement(db: &Connection, id: CustomerId, statement: &Statement) -> Result<()> {
    write_statement(db, id, next_position(db, id)?, statement, None)
}

/// Stores the statement that has this place among the customer's entries: a new one at the end, or one that stands again.
pub(super) fn put_statement(
    db: &Connection,
    id: CustomerId,
    place: usize,
    statement: &Statement,
    import: Option<u32>,
) -> Result<()> {
    let mut query = db.prepare_cached(
        "SELECT position FROM entries WHERE customer_id = ? ORDER BY position LIMIT 1 OFFSET ?",
    )?;
    let position = query.query_row((id.0, place as i64), |row| row.get(0)).optional()?;
    write_statement(db, id, position.map_or_else(|| next_position(db, id), Ok)?, statement, import)
}

/// Takes an import's statements out. One with a sale after it is only marked, so that it can have its place back.
pub(super) fn undo_statements(db: &Connection, import: u32) -> Result<()> {
    db.execute(
        "UPDATE statements SET import_id = NULL, details = json_set(details, '$.undone', json('true'))
         WHERE import_id = ? AND json_valid(details) AND EXISTS (
             SELECT 1 FROM sales
             WHERE customer_id = statements.customer_id AND position > statements.position AND taken_back IS NULL
         )",
        [import],
    )?;
    db.execute("DELETE FROM statements WHERE import_id = ?", [import])?;
    Ok(())
}

fn write_statement(
    db: &Connection,
    id: CustomerId,
    position: u32,
    statement: &Statement,
    import: Option<u32>,
) -> Result<()> {
    let mut insert = db.prepare_cached(
        "REPLACE INTO statements (customer_id, position, import_id, details) VALUES (?, ?, ?, ?)",
    )?;
    insert.execute((id.0, position, import, Json(statement)))?;
    if let Some(name) = statement.new_name() {
        db.prepare_cached("UPDATE customers SET name = ?1 WHERE id = ?2 AND name != ?1")?
            .execute((name, id.0))?;
    }
    Ok(())
}

pub(super) fn note_sync(
    db: &Connection,
    id: CustomerId,
    connection: &str,
    orders: Option<&[Order]>,
) -> Result<()> {
    db.execute(
        "UPDATE customers SET connection = ?, synced_at = ?, orders = coalesce(?, orders) WHERE id = ?",
        (connection, store::now(), orders.map(Json), id.0),
    )?;
    Ok(())
}

pub(super) fn orders(db: &Connection, id: CustomerId) -> Result<Vec<Order>> {
    Ok(db.query_row("SELECT orders FROM customers WHERE id = ?", [id.0], |row| row.get::<_, Json<_>>(0))?.0)
}

/// The names of the customers of whom any part cannot be read.
pub(crate) fn unreadable(db: &Connection) -> Result<Vec<String>> {
    let mut query = db.prepare("SELECT id, name, details, orders FROM customers WHERE removed_at IS NULL")?;
    let names = query.query_map([], |row| {
        let id = CustomerId(row.get("id")?);
        let is_sound = row.get::<_, Json<Customer>>("details").is_ok()
            && row.get::<_, Json<Vec<Order>>>("orders").is_ok()
            && entries(db, id)?.is_some();
        Ok((!is_sound).then(|| damaged(id, row.get("name").ok()).name))
    })?;
    Ok(names.filter_map(Result::transpose).collect::<Result<_, _>>()?)
}

fn damaged(id: CustomerId, label: Option<String>) -> UnreadableCustomer {
    let name = label.filter(|name| !name.is_empty());
    UnreadableCustomer { id, name: name.unwrap_or_else(|| format!("Customer number {}", id.0)) }
}
