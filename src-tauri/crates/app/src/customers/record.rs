use pricedesk_core::{Contradiction, Customer, CustomerId, Entry, Holdings, Ledger, Order, Statement};
use rusqlite::{Connection, OptionalExtension, Row};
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

/// The customers by name, and those that cannot be read.
pub(super) fn everyone(db: &Connection, day: Date) -> Result<(Vec<CustomerRecord>, Vec<UnreadableCustomer>)> {
    let (mut records, mut unreadable) = (Vec::new(), Vec::new());
    let mut query = db.prepare_cached(&format!("{SELECT} WHERE removed_at IS NULL"))?;
    for read in query.query_map([], |row| read(db, row, day))? {
        match read? {
            Ok(record) => records.push(record),
            Err(damaged) => unreadable.push(damaged),
        }
    }
    records.sort_by_cached_key(|record| record.customer.name.to_lowercase());
    Ok((records, unreadable))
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
    let found = query.query_row([id.0], |row| read(db, row, day)).optional()?;
    found.transpose().map_err(|damaged| store::unreadable(&damaged.name))
}

pub(crate) fn one(db: &Connection, id: CustomerId, day: Date) -> Result<CustomerRecord> {
    find(db, id, day)?
        .ok_or_else(|| Error::input("customer-missing", "That customer has been removed. Choose another."))
}

fn read(
    db: &Connection,
    row: &Row,
    day: Date,
) -> rusqlite::Result<Result<CustomerRecord, UnreadableCustomer>> {
    let id = CustomerId(row.get("id")?);
    let (Ok(Json(opening)), Some(entries)) = (row.get("details"), entries(db, id)?) else {
        return Ok(Err(damaged(id, row)));
    };
    let ledger = Ledger { opening: Customer { id: Some(id), ..opening }, entries };
    let Holdings { customer, contradictions } = ledger.on(day);
    Ok(Ok(CustomerRecord {
        id,
        uid: row.get("uid")?,
        customer,
        contradictions,
        ledger,
        demo: row.get("demo")?,
        connection: row.get("connection")?,
        synced_at: row.get("synced_at")?,
    }))
}

/// Nothing where one is damaged: seats worked out from the rest would be wrong.
fn entries(db: &Connection, id: CustomerId) -> rusqlite::Result<Option<Vec<Entry>>> {
    let mut query =
        db.prepare_cached("SELECT kind, details FROM entries WHERE customer_id = ? ORDER BY position")?;
    let rows = query.query_map([id.0], |row| {
        let entry = match row.get::<_, String>(0)?.as_str() {
            "sale" => row.get(1).map(|Json(sale)| Entry::Sale(sale)),
            "settlement" => row.get(1).map(|Json(settlement)| Entry::Settlement(settlement)),
            _ => row.get(1).map(|Json(statement)| Entry::Statement(statement)),
        };
        Ok(entry.ok())
    })?;
    rows.collect()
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
        db.execute("UPDATE customers SET name = ? WHERE id = ?", (name, id.0))?;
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
        Ok((!is_sound).then(|| damaged(id, row).name))
    })?;
    Ok(names.filter_map(Result::transpose).collect::<Result<_, _>>()?)
}

fn damaged(id: CustomerId, row: &Row) -> UnreadableCustomer {
    let name = row.get("name").ok().filter(|name: &String| !name.is_empty());
    UnreadableCustomer { id, name: name.unwrap_or_else(|| format!("Customer number {}", id.0)) }
}
