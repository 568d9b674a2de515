use pricedesk_core::{CustomerId, Sale};
use rusqlite::Connection;

use crate::{
    Date, Result, customers,
    store::{Json, Text},
};

pub(super) fn add(db: &Connection, sale: &Sale, customer: Option<CustomerId>, demo: bool) -> Result<()> {
    let position = customer.map_or(Ok(0), |id| customers::record::next_position(db, id))?;
    db.execute(
        "INSERT INTO sales (uid, quote_id, customer_id, position, demo, details) VALUES (?, ?, ?, ?, ?, ?)",
        (&sale.uid, sale.quote, customer.map(|id| id.0), position, demo, Json(sale)),
    )?;
    Ok(())
}

/// Takes back the sale of this quote, and says whether there was one. The row stays, and counts no more.
pub(crate) fn take_back(db: &Connection, quote: u32, today: Date) -> Result<bool> {
    let update = "UPDATE sales SET taken_back = ? WHERE quote_id = ? AND taken_back IS NULL";
    Ok(db.execute(update, (Text(today), quote))? > 0)
}
