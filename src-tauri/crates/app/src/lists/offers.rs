//! A list's offers and attributes, to and from their tables.

use std::{collections::HashSet, str::FromStr, sync::Arc};

use pricedesk_core::{Attribute, Change, Offer, OfferId, PriceList};
use rusqlite::{Connection, Row, params};

use super::ListSummary;
use crate::{
    App, Result,
    store::{Json, Text},
};

const COLUMNS: &str = "offer_id, product, family, list_price, street, discount_code, annual, \
                       first_order_date, last_order_date, change, change_date, per_month, struck";

pub(super) fn replace(db: &Connection, id: u32, list: &PriceList) -> Result<()> {
    db.execute("DELETE FROM offers WHERE list_id = ?", [id])?;
    db.execute("DELETE FROM list_attributes WHERE list_id = ?", [id])?;
    let mut insert = db.prepare(&format!(
        "INSERT INTO offers (list_id, position, {COLUMNS}) VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)"
    ))?;
    for (position, offer) in list.offers.iter().enumerate() {
        insert.execute(params![
            id,
            position,
            offer.id.as_str(),
            &*offer.product,
            offer.family.as_deref(),
            offer.list_price.map(Text),
            offer.street.map(Text),
            offer.discount_code.as_deref(),
            offer.annual,
            offer.first_order_date.map(Text),
            offer.last_order_date.map(Text),
            offer.change.map(Change::as_str),
            offer.change_date.map(Text),
            offer.per_month,
            offer.struck,
        ])?;
    }
    for (position, attribute) in list.attributes.iter().enumerate() {
        let values = (id, position, &attribute.name, Json(&attribute.values), number_bytes(attribute));
        db.execute("INSERT INTO list_attributes VALUES (?, ?, ?, ?, ?)", values)?;
    }
    Ok(())
}

pub(super) fn number_bytes(attribute: &Attribute) -> Vec<u8> {
    attribute.rows.iter().flat_map(|number| number.to_le_bytes()).collect()
}

pub(super) fn load(db: &Connection, summary: &ListSummary) -> Result<PriceList> {
    let mut names = Names::default();
    let mut query =
        db.prepare(&format!("SELECT {COLUMNS} FROM offers WHERE list_id = ? ORDER BY position"))?;
    let offers = query.query_map([summary.id], |row| offer(row, &mut names))?.collect::<Result<_, _>>()?;
    let mut query = db.prepare("SELECT name, distinct_values, value_numbers FROM list_attributes WHERE list_id = ? ORDER BY position")?;
    let attributes = query.query_map([summary.id], attribute)?.collect::<Result<_, _>>()?;
    let ListSummary { currency, origin, month, region, segment, list_type, .. } = summary.clone();
    Ok(PriceList { currency, origin, month, region, segment, list_type, offers, attributes })
}

/// The distinct offer ids of a stored list.
pub(crate) fn offer_ids(db: &Connection, list: u32) -> Result<Vec<String>> {
    let mut query = db.prepare("SELECT DISTINCT offer_id FROM offers WHERE list_id = ?")?;
    Ok(query.query_map([list], |row| row.get(0))?.collect::<Result<_, _>>()?)
}

impl App {
    /// The rows with this offer id in one stored list, without loading the rest of it.
    pub fn offers_with_id(&self, list: u32, id: &OfferId) -> Result<Vec<Offer>> {
        self.store.read(|db| {
            let sql = format!("SELECT {COLUMNS} FROM offers INDEXED BY offers_by_id WHERE list_id = ? AND offer_id = ? ORDER BY position");
            let (mut query, mut names) = (db.prepare_cached(&sql)?, Names::default());
            Ok(query.query_map((list, id.as_str()), |row| offer(row, &mut names))?.collect::<Result<_, _>>()?)
        })
    }
}

/// Holds each repeated name once.
#[derive(Default)]
struct Names(HashSet<Arc<str>>);

impl Names {
    fn read(&mut self, row: &Row, column: usize) -> rusqlite::Result<Option<Arc<str>>> {
        Ok(row.get_ref(column)?.as_str_or_null()?.map(|text| {
            self.0.get(text).cloned().unwrap_or_else(|| {
                let name = Arc::<str>::from(text);
                self.0.insert(name.clone());
                name
            })
        }))
    }
}

fn offer(row: &Row, names: &mut Names) -> rusqlite::Result<Offer> {
    Ok(Offer {
        id: row.get::<_, Text<_>>(0)?.0,
        product: names.read(row, 1)?.unwrap_or_default(),
        family: names.read(row, 2)?,
        list_price: optional(row, 3)?,
        street: optional(row, 4)?,
        discount_code: names.read(row, 5)?,
        annual: row.get(6)?,
        first_order_date: optional(row, 7)?,
        last_order_date: optional(row, 8)?,
        change: row.get_ref(9)?.as_str_or_null()?.and_then(Change::read),
        change_date: optional(row, 10)?,
        per_month: row.get(11)?,
        struck: row.get(12)?,
    })
}

fn optional<T: FromStr<Err: std::error::Error + Send + Sync + 'static>>(
    row: &Row,
    column: usize,
) -> rusqlite::Result<Option<T>> {
    Ok(row.get::<_, Option<Text<T>>>(column)?.map(|text| text.0))
}

fn attribute(row: &Row) -> rusqlite::Result<Attribute> {
    let (numbers, _) = row.get_ref(2)?.as_blob()?.as_chunks();
    let rows = numbers.iter().copied().map(u32::from_le_bytes).collect();
    Ok(Attribute { name: row.get(0)?, values: row.get::<_, Json<_>>(1)?.0, rows })
}
