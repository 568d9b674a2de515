use pricedesk_core::{Customer, CustomerId, Order};
use rusqlite::{Connection, OptionalExtension, Row};

use crate::{
    Date, Error, Result,
    store::{self, Json},
};

const SELECT: &str =
    "SELECT id, details, demo, connection, synced_at FROM customers WHERE removed_at IS NULL";

/// A stored customer, with the anniversary rolled forward to today.
#[derive(Debug, Clone)]
pub(crate) struct CustomerRecord {
    pub(crate) id: CustomerId,
    pub(crate) customer: Customer,
    pub(crate) demo: bool,
    pub(crate) connection: Option<String>,
    pub(crate) synced_at: Option<String>,
}

pub(super) fn all(db: &Connection, today: Date) -> Result<Vec<CustomerRecord>> {
    let mut query = db.prepare_cached(SELECT)?;
    let mut records: Vec<_> = query.query_map([], |row| read(row, today))?.collect::<Result<_, _>>()?;
    records.sort_by_cached_key(|record| record.customer.name.to_lowercase());
    Ok(records)
}

pub(super) fn find(db: &Connection, id: CustomerId, today: Date) -> Result<Option<CustomerRecord>> {
    let mut query = db.prepare_cached(&format!("{SELECT} AND id = ?"))?;
    Ok(query.query_row([id.0], |row| read(row, today)).optional()?)
}

pub(super) fn one(db: &Connection, id: CustomerId, today: Date) -> Result<CustomerRecord> {
    find(db, id, today)?
        .ok_or_else(|| Error::input("customer-missing", "That customer has been removed. Choose another."))
}

fn read(row: &Row, today: Date) -> rusqlite::Result<CustomerRecord> {
    let id = CustomerId(row.get("id")?);
    let mut customer = Customer { id: Some(id), ..row.get::<_, Json<_>>("details")?.0 };
    customer.roll_forward(today);
    Ok(CustomerRecord {
        id,
        customer,
        demo: row.get("demo")?,
        connection: row.get("connection")?,
        synced_at: row.get("synced_at")?,
    })
}

/// Stores the customer under its id, or under a new one.
pub(super) fn put(db: &Connection, customer: &Customer) -> Result<CustomerId> {
    let mut upsert = db.prepare_cached(
        "INSERT INTO customers (id, details) VALUES (?, ?) ON CONFLICT DO UPDATE SET details = excluded.details RETURNING id",
    )?;
    Ok(CustomerId(upsert.query_row((customer.id.map(|id| id.0), Json(customer)), |row| row.get(0))?))
}

pub(super) fn note_sync(
    db: &Connection,
    id: CustomerId,
    connection: &str,
    demo: bool,
    orders: Option<&[Order]>,
) -> Result<()> {
    db.execute(
        "UPDATE customers SET connection = ?, demo = ?, synced_at = ?, orders = coalesce(?, orders) WHERE id = ?",
        (connection, demo, store::now(), orders.map(Json), id.0),
    )?;
    Ok(())
}

pub(super) fn orders(db: &Connection, id: CustomerId) -> Result<Vec<Order>> {
    Ok(db.query_row("SELECT orders FROM customers WHERE id = ?", [id.0], |row| row.get::<_, Json<_>>(0))?.0)
}

/// The names of the customers that cannot be read.
pub(crate) fn unreadable(db: &Connection) -> Result<Vec<String>> {
    let query = "SELECT *, format('Customer number %d', id) AS label FROM customers WHERE removed_at IS NULL";
    store::unreadable_names(db, query, |row| {
        row.get::<_, Json<Customer>>("details").and(row.get::<_, Json<Vec<Order>>>("orders"))
    })
}
