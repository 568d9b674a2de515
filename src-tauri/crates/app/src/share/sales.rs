//! The sales that a customer's book names, before an import and after it.

use std::collections::HashMap;

use pricedesk_core::{CustomerId, Ledger, Sale};
use rusqlite::Connection;

use super::{
    book::{Book, Item},
    plan::Plan,
    spool::{Spool, Spooled},
    stock::{HeldSale, Stock},
};
use crate::{Date, Result};

pub(super) struct Sales<'a> {
    db: &'a Connection,
    held: HashMap<&'a str, &'a HeldSale>,
    spool: &'a Spool,
    new: HashMap<String, (Option<CustomerId>, Spooled<Sale>)>,
    /// For each quote that the import replaces, the sale that then counts.
    counting: HashMap<u32, Option<String>>,
}

impl<'a> Sales<'a> {
    /// `plan` has the quotes and the sales already.
    pub(super) fn new(db: &'a Connection, stock: &'a Stock, spool: &'a Spool, plan: &Plan) -> Self {
        Self {
            db,
            spool,
            held: stock.sales.iter().map(|sale| (sale.uid.as_str(), sale)).collect(),
            new: plan.sales.iter().map(|new| (new.uid.clone(), (new.customer, new.sale))).collect(),
            counting: plan
                .quotes
                .iter()
                .map(|(id, it)| (*id, it.as_ref().and_then(|it| it.sale.clone())))
                .collect(),
        }
    }

    pub(super) fn customer_of(&self, uid: &str) -> Option<CustomerId> {
        self.held.get(uid).map_or_else(|| self.new.get(uid)?.0, |held| held.customer)
    }

    /// The ledger with the sales that count now.
    pub(super) fn before(&self, book: &Book) -> Result<Ledger> {
        book.ledger(|uid| if self.counts_now(uid) { self.sale(uid) } else { Ok(None) })
    }

    /// The ledger with the sales that count after the import.
    pub(super) fn after(&self, book: &Book) -> Result<Ledger> {
        book.ledger(|uid| {
            let counts = |sale: &Sale| match self.counting.get(&sale.quote) {
                Some(counting) => counting.as_deref() == Some(uid),
                None => self.counts_now(uid),
            };
            Ok(self.sale(uid)?.filter(counts))
        })
    }

    pub(super) fn date_of(&self, item: &Item) -> Result<Option<Date>> {
        match item {
            Item::Sale(uid) => Ok(self.sale(uid)?.map(|sale| sale.date)),
            other => Ok(other.date()),
        }
    }

    fn counts_now(&self, uid: &str) -> bool {
        self.held.get(uid).is_some_and(|held| held.taken_back.is_none())
    }

    fn sale(&self, uid: &str) -> Result<Option<Sale>> {
        match self.held.get(uid) {
            Some(held) => held.read(self.db).map(Some),
            None => self.new.get(uid).map(|(_, sale)| self.spool.get(*sale)).transpose(),
        }
    }
}
