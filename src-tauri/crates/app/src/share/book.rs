//! A customer's ledger as it travels: the statements and settlements themselves, and the places of the sales.

use std::collections::{HashMap, VecDeque};

use pricedesk_core::{
    Customer, CustomerId, Entry, HasLocalIds, Ledger, Sale, Settlement, Statement, Translation,
};
use rusqlite::Connection;
use serde::{Deserialize, Serialize};

use super::history::{Histories, History, Ids, Key, fingerprint};
use crate::{
    Date, Result,
    store::{self, Json, Text},
};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Book {
    pub(super) opening: Customer,
    pub(super) items: Vec<Item>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Item {
    Statement(Box<Statement>),
    Settlement(Settlement),
    /// By its uid. Whether it counts is its quote's business, so one that is taken back keeps its place.
    Sale(String),
}

impl Item {
    /// The same for two entries that say the same on different days, as when colleagues import one spreadsheet.
    pub(super) fn likeness(&self) -> u128 {
        let mut undated = self.clone();
        match &mut undated {
            Self::Statement(statement) => statement.date = Date::ZERO,
            Self::Settlement(settlement) => settlement.date = Date::ZERO,
            Self::Sale(_) => {}
        }
        fingerprint(&undated)
    }

    /// Nothing for a sale.
    pub(super) fn date(&self) -> Option<Date> {
        match self {
            Self::Statement(statement) => Some(statement.date),
            Self::Settlement(settlement) => Some(settlement.date),
            Self::Sale(_) => None,
        }
    }
}

impl Book {
    /// The stored book of a customer; nothing where it is damaged.
    pub(super) fn load(db: &Connection, id: CustomerId) -> Result<Option<Self>> {
        let mut query = db.prepare_cached("SELECT details FROM customers WHERE id = ?")?;
        let opening = store::if_readable(query.query_row([id.0], |row| row.get::<_, Json<Customer>>(0)))?;
        let mut query = db.prepare_cached(
            "SELECT position, 'statement', details FROM statements WHERE customer_id = ?1
             UNION ALL SELECT position, 'settlement', details FROM settlements WHERE customer_id = ?1
             UNION ALL SELECT position, 'sale', uid FROM sales WHERE customer_id = ?1
             ORDER BY 1",
        )?;
        let items = query.query_map([id.0], |row| match row.get_ref(1)?.as_bytes()? {
            b"sale" => row.get(2).map(Item::Sale),
            b"settlement" => row.get(2).map(|Json(settlement)| Item::Settlement(settlement)),
            _ => row.get(2).map(|Json(statement)| Item::Statement(statement)),
        })?;
        let both = opening.zip(store::if_readable(items.collect())?);
        Ok(both.map(|(Json(opening), items)| Self { opening: Customer { id: None, ..opening }, items }))
    }

    /// The uids of the sales.
    pub(super) fn sales(&self) -> impl Iterator<Item = &str> {
        self.items.iter().filter_map(|item| match item {
            Item::Sale(uid) => Some(uid.as_str()),
            _ => None,
        })
    }

    /// The ledger, with those sales that `counting` gives.
    pub(super) fn ledger(&self, counting: impl Fn(&str) -> Result<Option<Sale>>) -> Result<Ledger> {
        let entry = |item: &Item| match item {
            Item::Statement(statement) => Some(Ok(Entry::Statement(statement.clone()))),
            Item::Settlement(settlement) => Some(Ok(Entry::Settlement(*settlement))),
            Item::Sale(uid) => {
                counting(uid).map(|sale| sale.map(|sale| Entry::Sale(sale.into()))).transpose()
            }
        };
        let entries = self.items.iter().filter_map(entry).collect::<Result<_>>()?;
        Ok(Ledger { opening: self.opening.clone(), entries })
    }

    /// The customer by the statements alone and without locked prices, which is enough to tell who they are.
    pub(super) fn stated(&self, day: Date) -> Customer {
        let customer = self.ledger(|_| Ok(None)).unwrap_or_default().on(day).customer;
        Customer { locked_prices: Vec::new(), ..customer }
    }

    /// The customer's history, in which each of the book's entries has its ids.
    pub(super) fn history(book: Option<&Self>, id: CustomerId, histories: &Histories) -> History {
        let mut history = histories.up_to(&Key::Customer(id), book.map(fingerprint));
        let mut known = HashMap::<_, VecDeque<_>>::new();
        for (likeness, ids) in std::mem::take(&mut history.entries) {
            known.entry(likeness).or_default().push_back(ids);
        }
        for likeness in book.iter().flat_map(|book| &book.items).map(Item::likeness) {
            let ids = known.get_mut(&likeness).and_then(VecDeque::pop_front);
            let ids = ids.unwrap_or_else(|| Ids::from([history.versions.new_id()]));
            history.entries.push((likeness, ids));
        }
        history
    }

    /// Stores the book as this customer's, whose sales are stored already.
    pub(super) fn put(&self, db: &Connection, id: CustomerId, uid: &str, name: &str) -> Result<()> {
        let mut upsert = db.prepare_cached(
            "INSERT INTO customers (id, uid, name, details) VALUES (?1, ?2, ?3, ?4)
             ON CONFLICT (id) DO UPDATE SET (name, details, removed_at) = (?3, ?4, NULL)",
        )?;
        upsert.execute((id.0, uid, name, Json(&self.opening)))?;
        let imports = take_entries(db, id)?;
        // A sale that the book lacks comes after all that it has.
        let mut shift =
            db.prepare_cached("UPDATE sales SET position = position + ? WHERE customer_id = ?")?;
        shift.execute((self.items.len() + 1, id.0))?;
        for (item, position) in self.items.iter().zip(1u32..) {
            match item {
                Item::Statement(statement) => db
                    .prepare_cached("INSERT INTO statements (customer_id, position, import_id, details) VALUES (?, ?, ?, ?)")?
                    .execute((id.0, position, imports.get(&item.likeness()), Json(statement)))?,
                Item::Settlement(settlement) => db
                    .prepare_cached("INSERT INTO settlements (customer_id, position, anniversary, details) VALUES (?, ?, ?, ?)")?
                    .execute((id.0, position, Text(settlement.anniversary), Json(settlement)))?,
                Item::Sale(uid) => {
                    db.prepare_cached("UPDATE sales SET position = ? WHERE uid = ?")?.execute((position, uid))?
                }
            };
        }
        Ok(())
    }
}

/// Deletes a customer's statements and settlements, and gives the import of each statement that can still be undone.
fn take_entries(db: &Connection, id: CustomerId) -> Result<HashMap<u128, u32>> {
    let mut query = db.prepare_cached(
        "SELECT details, import_id FROM statements WHERE customer_id = ? AND import_id NOT NULL ORDER BY position",
    )?;
    let imports = query.query_map([id.0], |row| {
        Ok((Item::Statement(row.get::<_, Json<_>>(0)?.0).likeness(), row.get(1)?))
    })?;
    let imports = store::readable(imports)?.into_iter().collect();
    db.prepare_cached("DELETE FROM statements WHERE customer_id = ?")?.execute([id.0])?;
    db.prepare_cached("DELETE FROM settlements WHERE customer_id = ?")?.execute([id.0])?;
    Ok(imports)
}

impl HasLocalIds for Book {
    fn translate(&mut self, to: &mut dyn Translation) {
        self.opening.translate(to);
        for item in &mut self.items {
            if let Item::Statement(statement) = item {
                statement.translate(to);
            }
        }
    }
}
