//! All that an import stores. Working it out changes nothing, so it also serves as the preview.
//! The records wait in a spool, as ready as can be, so that storing them holds the store for the shortest time.

use std::collections::{BTreeMap, HashMap};

use pricedesk_core::{CustomerId, Note, Sale, ScopedRule};
use rusqlite::Connection;

use super::{
    book::Book,
    history::{History, Key},
    matching::Matches,
    parcel::Parcel,
    preview::{ShareAnswers, SharePreview},
    spool::{Spool, Spooled},
    stock::{self, Stock},
};
use crate::{
    App, Date, Job, Result,
    company::Stationery,
    customers::record::next_position,
    quotes::{self, GivenNumber, PackedQuote, QuoteRows},
    rules,
    store::{self, Text},
};

#[derive(Default)]
pub(super) struct Plan {
    pub(super) preview: SharePreview,
    spool: Spool,
    suppliers: BTreeMap<u32, String>,
    pub(super) stationery: BTreeMap<u64, Stationery>,
    last_customer: u32,
    pub(super) uids: Vec<(String, CustomerId)>,
    /// In the order of their ids.
    pub(super) numbers: Vec<NewNumber>,
    /// Nothing for one that is removed.
    pub(super) quotes: BTreeMap<u32, Option<NewQuote>>,
    /// The new ones.
    pub(super) sales: Vec<NewSale>,
    /// The uids of the sales that have no purchase order number here, each with the colleague's.
    pub(super) purchase_orders: Vec<(String, String)>,
    /// Nothing for one who is removed.
    pub(super) customers: Vec<(CustomerId, Option<NewBook>)>,
    /// Nothing for one that is removed.
    pub(super) rules: HashMap<Key, Option<ScopedRule>>,
    pub(super) histories: Vec<(Key, History)>,
}

pub(super) struct NewNumber {
    pub(super) id: u32,
    pub(super) uid: String,
    pub(super) given: GivenNumber,
    pub(super) number: String,
}

pub(super) struct NewBook {
    pub(super) uid: String,
    pub(super) name: String,
    pub(super) book: Spooled<Book>,
}

pub(super) struct NewQuote {
    pub(super) rows: Spooled<QuoteRows>,
    /// The uid of the sale that counts.
    pub(super) sale: Option<String>,
    pub(super) lacks_list: bool,
}

pub(super) struct NewSale {
    pub(super) uid: String,
    pub(super) quote: u32,
    pub(super) customer: Option<CustomerId>,
    pub(super) taken_back: Option<Date>,
    pub(super) sale: Spooled<Sale>,
}

/// What a plan is worked out from.
pub(super) struct Planner<'a> {
    pub(super) db: &'a Connection,
    pub(super) stock: &'a Stock,
    pub(super) parcel: &'a Parcel,
    pub(super) answers: &'a ShareAnswers,
    pub(super) today: Date,
    /// Becomes the plan's.
    pub(super) spool: &'a Spool,
    pub(super) matches: Matches,
    pub(super) plan: Plan,
}

impl App {
    pub(super) fn plan_share(
        &self,
        db: &Connection,
        parcel: &Parcel,
        answers: &ShareAnswers,
        job: &Job,
    ) -> Result<Plan> {
        let (stock, today) = (&Stock::load(db)?, self.today());
        let matches = Matches::new(db, stock, parcel, today)?;
        let (spool, plan) = (Spool::default(), Plan::default());
        let mut planner = Planner { db, stock, parcel, answers, today, spool: &spool, matches, plan };
        // Quotes first: they decide which sales count, and so what the customers hold.
        planner.merge_quotes(self.store.last_quote_id(db)?, job)?;
        planner.merge_customers(job)?;
        let Planner { matches, mut plan, .. } = planner;
        plan.preview.finish();
        plan.explain(&matches, parcel.sender.prefix == quotes::prefix(db)?);
        Ok(Plan { spool, suppliers: matches.new_suppliers, last_customer: matches.last_customer, ..plan })
    }
}

impl Plan {
    /// Whether the file holds nothing that the store does not know.
    pub(super) fn is_empty(&self) -> bool {
        !self.changes_records()
            && self.histories.is_empty()
            && self.uids.is_empty()
            && self.purchase_orders.is_empty()
    }

    /// Whether it changes more than what is known of the records' versions.
    pub(super) fn changes_records(&self) -> bool {
        !(self.quotes.is_empty()
            && self.sales.is_empty()
            && self.customers.is_empty()
            && self.rules.is_empty())
    }

    fn explain(&mut self, matches: &Matches, has_same_prefix: bool) {
        let notes = &mut self.preview.notes;
        let received =
            || self.numbers.iter().filter(|it| self.quotes.get(&it.id).is_some_and(Option::is_some));
        let marked: Vec<_> = received().filter(|it| it.number != it.given.written()).collect();
        if let Some(first) = marked.first() {
            let said = message!(
                "Quotes whose number another quote has here: {}. Each keeps it on the customer's documents, and gets a mark everywhere else, as in {}.",
                marked.len(),
                first.number
            );
            notes.push(Note::warning("number-taken", said));
        }
        if has_same_prefix && received().next().is_some() {
            let said = message!("You and your colleague number your quotes with the same prefix.").advise(
                "Choose your own with “share prefix”.",
                "Choose your own in Settings, under Colleagues.",
            );
            notes.push(Note::warning("prefix-shared", said));
        }
        if matches.recognised > 0 {
            let said = message!(
                "Customers that you both had, recognised by Adobe ID, number or name: {}.",
                matches.recognised
            );
            notes.push(Note::info("customers-recognised", said));
        }
        let unlisted = self.quotes.values().flatten().filter(|quote| quote.lacks_list).count();
        if unlisted > 0 {
            let said = message!(
                "Quotes priced from a list that you do not have: {unlisted}. They keep their prices. To add a product, reprice from one of your lists."
            );
            notes.push(Note::info("list-missing", said));
        }
        notes.extend(matches.notes.iter().cloned());
    }

    pub(super) fn store(self, db: &Connection, app: &App) -> Result<SharePreview> {
        for (id, name) in &self.suppliers {
            db.execute("INSERT INTO suppliers (id, name) VALUES (?, ?)", (id, name))?;
        }
        store::use_ids_up_to(db, "customers", self.last_customer)?;
        stock::put_uids(db, &self.uids)?;
        self.store_quotes(db, app)?;
        for (id, new) in &self.customers {
            match new {
                Some(NewBook { uid, name, book }) => self.spool.get(*book)?.put(db, *id, uid, name)?,
                None => db
                    .execute("UPDATE customers SET removed_at = ? WHERE id = ?", (store::now(), id.0))
                    .map(drop)?,
            }
        }
        for (sale, number) in &self.purchase_orders {
            db.prepare_cached("INSERT OR IGNORE INTO purchase_orders VALUES (?, ?)")?
                .execute((sale, number))?;
        }
        self.store_rules(db)?;
        for (key, mut history) in self.histories {
            if let Key::Quote(id) = key {
                history.fingerprint = PackedQuote::fingerprint(db, id)?;
            }
            history.put(db, &key)?;
        }
        Ok(self.preview)
    }

    fn store_quotes(&self, db: &Connection, app: &App) -> Result<()> {
        if let Some(last) = self.numbers.last() {
            app.store.note_received(last.id, self.numbers.len().try_into().unwrap_or(u32::MAX))?;
            store::use_ids_up_to(db, "quote_lives", last.id)?;
        }
        self.stationery.iter().try_for_each(|(id, stationery)| stationery.put(db, *id))?;
        self.numbers.iter().try_for_each(|new| new.given.put(db, new.id, &new.uid, &new.number))?;
        // Each comes in as taken back, and counts once its quote names it.
        let mut insert = db.prepare_cached(
            "INSERT INTO sales (uid, quote_id, customer_id, position, demo, taken_back, details) VALUES (?, ?, ?, ?, FALSE, ?, ?)",
        )?;
        for NewSale { uid, quote, customer, taken_back, sale } in &self.sales {
            let position = customer.map_or(Ok(0), |id| next_position(db, id))?;
            let taken_back = Text(taken_back.unwrap_or(app.today()));
            insert.execute((
                uid,
                quote,
                customer.map(|id| id.0),
                position,
                taken_back,
                self.spool.json(*sale)?,
            ))?;
        }
        let mut take_back =
            db.prepare_cached("UPDATE sales SET taken_back = ? WHERE quote_id = ? AND taken_back IS NULL")?;
        let mut count =
            db.prepare_cached("UPDATE sales SET taken_back = NULL WHERE uid = ? AND quote_id = ?")?;
        for (&id, quote) in &self.quotes {
            match quote {
                Some(quote) => self.spool.get(quote.rows)?.put(db, id)?,
                None => PackedQuote::remove(db, id)?,
            }
            take_back.execute((Text(app.today()), id))?;
            count.execute((quote.as_ref().and_then(|quote| quote.sale.as_ref()), id))?;
        }
        Ok(())
    }

    fn store_rules(&self, db: &Connection) -> Result<()> {
        if self.rules.is_empty() {
            return Ok(());
        }
        let mut policy = rules::stored(db)?;
        policy
            .rules
            .retain(|it| it.customer.is_none_or(|id| !self.rules.contains_key(&Key::rule(id, &it.scope))));
        let mut new: Vec<_> = self.rules.values().flatten().cloned().collect();
        new.sort_by_cached_key(|it| (it.customer, format!("{:?}", it.scope)));
        policy.rules.extend(new);
        rules::put(db, &policy)
    }
}
