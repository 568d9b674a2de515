//! The real records in the user's store that can travel, and those that are known only as removed.
//! It lists them; their contents are read one at a time.

use std::collections::{BTreeMap, HashMap};

use pricedesk_core::{Customer, CustomerId, Sale, ScopedRule};
use rusqlite::Connection;

use super::{
    book::Book,
    history::{Histories, History, Key, fingerprint},
};
use crate::{
    Date, Result,
    customers::record::new_uid,
    quotes::{self, GivenNumber},
    rules,
    store::{self, Json, Text},
};

pub(super) struct Stock {
    pub(super) histories: Histories,
    pub(super) customers: BTreeMap<CustomerId, HeldCustomer>,
    /// The stored part of the customers' uids.
    pub(super) uids: HashMap<String, CustomerId>,
    /// The demo's too, since they have numbers. The oldest first.
    pub(super) quotes: Vec<HeldQuote>,
    /// In the order in which they were recorded.
    pub(super) sales: Vec<HeldSale>,
    /// Those that are for one customer.
    pub(super) rules: HashMap<Key, ScopedRule>,
}

#[derive(Default)]
pub(super) struct HeldCustomer {
    /// Their own first. Never empty.
    pub(super) uids: Vec<String>,
    /// Empty where they were removed long ago.
    pub(super) name: String,
    /// Nothing where they are removed.
    stored: Option<CustomerId>,
}

pub(super) struct HeldQuote {
    pub(super) id: u32,
    pub(super) uid: String,
    pub(super) given: GivenNumber,
    pub(super) number: String,
    /// Nothing where it was removed long ago.
    pub(super) demo: Option<bool>,
    pub(super) customer: Option<CustomerId>,
}

pub(super) struct HeldSale {
    pub(super) uid: String,
    pub(super) quote: u32,
    pub(super) customer: Option<CustomerId>,
    pub(super) taken_back: Option<Date>,
    pub(super) purchase_order: Option<String>,
}

impl Stock {
    pub(super) fn load(db: &Connection) -> Result<Self> {
        let mut query = db.prepare("SELECT uid, customer_id FROM customer_uids ORDER BY rowid")?;
        let uids = query.query_map([], |row| Ok((row.get(0)?, CustomerId(row.get(1)?))))?;
        let uids: Vec<(String, _)> = uids.collect::<Result<_, _>>()?;
        let mut customers = customers(db)?;
        for (uid, id) in &uids {
            let known = &mut customers.entry(*id).or_default().uids;
            known.extend((!known.contains(uid)).then(|| uid.clone()));
        }
        let rules = rules::stored(db)?.rules.into_iter();
        Ok(Self {
            histories: Histories::load(db)?,
            customers,
            uids: uids.into_iter().collect(),
            quotes: quotes(db)?,
            sales: sales(db)?,
            rules: rules.filter_map(|rule| Some((Key::rule(rule.customer?, &rule.scope), rule))).collect(),
        })
    }

    /// Whether nothing has been handed over, received or restored since `earlier`. Records may have been saved.
    pub(super) fn follows(&self, earlier: &Self) -> bool {
        let has_quote = |id| self.quotes.binary_search_by_key(&id, |quote| quote.id).is_ok();
        (&self.histories, &self.uids) == (&earlier.histories, &earlier.uids)
            && earlier.customers.keys().all(|id| self.customers.contains_key(id))
            && earlier.quotes.iter().all(|quote| has_quote(quote.id))
    }

    /// The rule's history; one without versions where there never was such a rule.
    pub(super) fn rule_history(&self, key: &Key) -> History {
        match (self.rules.get(key), self.histories.get(key)) {
            (None, None) => History::default(),
            (rule, _) => self.histories.up_to(key, rule.map(|it| fingerprint(&it.rule))),
        }
    }

    /// Whether the customer is known only from another record that names them.
    pub(super) fn is_only_mentioned(&self, id: CustomerId) -> bool {
        self.histories.get(&Key::Customer(id)).is_some_and(|history| history.versions.seen.is_empty())
    }
}

impl HeldCustomer {
    /// A customer who was removed long ago, and is still named by a quote or a sale.
    pub(super) fn forgotten() -> Self {
        Self { uids: vec![new_uid()], ..Self::default() }
    }

    pub(super) fn is_removed(&self) -> bool {
        self.stored.is_none()
    }

    /// Nothing where the customer is removed.
    pub(super) fn book(&self, db: &Connection) -> Result<Option<Book>> {
        self.stored.map(|id| Book::load(db, id)?.ok_or_else(|| store::unreadable(&self.name))).transpose()
    }

    /// Who they are; nothing where they are removed.
    pub(super) fn stated(&self, db: &Connection, day: Date) -> Result<Option<Customer>> {
        let named = || Customer { name: self.name.clone(), ..Customer::default() };
        self.stored.map(|id| Ok(Book::load(db, id)?.map_or_else(named, |book| book.stated(day)))).transpose()
    }
}

impl HeldSale {
    pub(super) fn read(&self, db: &Connection) -> Result<Sale> {
        let mut query = db.prepare_cached("SELECT details FROM sales WHERE uid = ?")?;
        match store::if_readable(query.query_row([&self.uid], |row| row.get(0)))? {
            Some(Json(sale)) => Ok(sale),
            None => Err(store::unreadable(&format!("The sale of {}", quotes::number(db, self.quote)?))),
        }
    }
}

fn customers(db: &Connection) -> Result<BTreeMap<CustomerId, HeldCustomer>> {
    let mut query = db.prepare("SELECT id, uid, name, removed_at IS NULL FROM customers WHERE NOT demo")?;
    let rows = query.query_map([], |row| {
        let (id, uid, name, is_stored) = <(u32, _, _, bool)>::try_from(row)?;
        let id = CustomerId(id);
        Ok((id, HeldCustomer { uids: vec![uid], name, stored: is_stored.then_some(id) }))
    })?;
    Ok(rows.collect::<Result<_, _>>()?)
}

fn quotes(db: &Connection) -> Result<Vec<HeldQuote>> {
    let mut query = db.prepare(
        "SELECT quote_numbers.id, quote_numbers.uid, prefix, serial, number, demo,
                iif(json_valid(gist), gist ->> 'customer', NULL)
         FROM quote_numbers LEFT JOIN quotes ON quote_id = quote_numbers.id AND copy_of IS NULL AND NOT option_removed
         ORDER BY quote_numbers.id",
    )?;
    let rows = query.query_map([], |row| {
        let (id, uid, prefix, serial, number, demo, customer) = row.try_into()?;
        let customer = Option::<u32>::map(customer, CustomerId);
        Ok(HeldQuote { id, uid, given: GivenNumber { prefix, serial }, number, demo, customer })
    })?;
    let mut quotes: Vec<_> = rows.collect::<Result<_, _>>()?;

    quotes.dedup_by_key(|quote: &mut HeldQuote| quote.id);
    Ok(quotes)
}

fn sales(db: &Connection) -> Result<Vec<HeldSale>> {
    let mut query = db.prepare(
        "SELECT uid, quote_id, customer_id, taken_back, (SELECT number FROM purchase_orders WHERE sale_uid = uid)
         FROM sales WHERE NOT demo ORDER BY rowid",
    )?;
    let rows = query.query_map([], |row| {
        let (uid, quote, customer, taken_back, purchase_order) =
            <(_, _, Option<u32>, Option<Text<Date>>, _)>::try_from(row)?;
        let (customer, taken_back) = (customer.map(CustomerId), taken_back.map(|day| day.0));
        Ok(HeldSale { uid, quote, customer, taken_back, purchase_order })
    })?;
    Ok(rows.collect::<Result<_, _>>()?)
}

/// Stores whose each of these uids is.
pub(super) fn put_uids(db: &Connection, uids: &[(String, CustomerId)]) -> Result<()> {
    let mut replace = db.prepare_cached("REPLACE INTO customer_uids VALUES (?, ?)")?;
    uids.iter().try_for_each(|(uid, id)| Ok(replace.execute((uid, id.0)).map(drop)?))
}
