use pricedesk_core::{CustomerId, Sale};
use rusqlite::{Connection, OptionalExtension};

use crate::{
    Date, Error, Result, customers,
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

/// A quote that is won again stays under the number that it was ordered with.
pub(super) fn inherit_purchase_order(db: &Connection, sale: &Sale) -> Result<()> {
    db.execute(
        "INSERT INTO purchase_orders (sale_uid, number)
         SELECT ?, number FROM purchase_orders JOIN sales ON sale_uid = uid WHERE quote_id = ? ORDER BY sales.rowid DESC LIMIT 1",
        (&sale.uid, sale.quote),
    )?;
    Ok(())
}

/// Takes back the sale of this quote, and gives its uid if there was one. The row stays, and counts no more.
pub(crate) fn take_back(db: &Connection, quote: u32, today: Date) -> Result<Option<String>> {
    let buyer =
        "SELECT customer_id FROM sales WHERE quote_id = ? AND taken_back IS NULL AND customer_id NOT NULL";
    let buyer = db.query_row(buyer, [quote], |row| row.get(0).map(CustomerId)).optional()?;
    // The sale of a customer whose record is damaged can be taken back all the same.
    let buyer = buyer.and_then(|id| customers::record::even_if_removed(db, id, today).ok().flatten());
    if let Some(rest) = buyer.as_ref().and_then(|buyer| buyer.ledger.completes(quote)) {
        let message = message!(
            "{} renews the seats that this quote left, so the others would end. Take that win back first.",
            rest.number
        );
        return Err(Error::input("win-relied-on", message));
    }
    let update = "UPDATE sales SET taken_back = ? WHERE quote_id = ? AND taken_back IS NULL RETURNING uid";
    Ok(db.query_row(update, (Text(today), quote), |row| row.get(0)).optional()?)
}

/// The quote's sale with this uid, or else its last, and the customer that it went to.
pub(crate) fn of_quote(
    db: &Connection,
    quote: u32,
    uid: Option<&str>,
) -> Result<Option<(Sale, Option<CustomerId>)>> {
    let query = "SELECT details, customer_id FROM sales WHERE quote_id = ? AND uid = coalesce(?, uid) ORDER BY rowid DESC";
    let found =
        db.query_row(query, (quote, uid), |row| <(Json<Sale>, Option<u32>)>::try_from(row)).optional()?;
    Ok(found.map(|(Json(sale), customer)| (sale, customer.map(CustomerId))))
}

/// Lets a sale that was taken back count again, with its own day and place.
pub(crate) fn reinstate(db: &Connection, sale: &Sale) -> Result<()> {
    db.execute("UPDATE sales SET taken_back = NULL WHERE uid = ?", [&sale.uid])?;
    Ok(())
}

/// The latest win of another day that this sale stands in for: of the same quote, or of the same renewal. That can be
/// a later one, which had replaced it for more than a day and was then taken back.
pub(crate) fn forerunner(db: &Connection, sale: &Sale) -> Result<Option<Sale>> {
    let mut query = db.prepare_cached(
        "SELECT earlier.details FROM sales AS own JOIN sales AS earlier USING (customer_id)
         WHERE own.uid = ? AND (earlier.rowid < own.rowid OR earlier.taken_back > earlier.details ->> 'date')
         ORDER BY earlier.rowid DESC",
    )?;
    let is_replaced = |earlier: &Sale| {
        let is_same_renewal =
            sale.renews().is_some() && earlier.renews() == sale.renews() && !earlier.leaves_rest;
        earlier.date != sale.date && (earlier.quote == sale.quote || is_same_renewal)
    };
    for earlier in query.query_map([&sale.uid], |row| row.get::<_, Json<Sale>>(0))? {
        let Json(earlier) = earlier?;
        if is_replaced(&earlier) {
            return Ok(Some(earlier));
        }
    }
    Ok(None)
}
