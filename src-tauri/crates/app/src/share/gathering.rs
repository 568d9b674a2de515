//! Gathers chosen customers, or all, with their quotes, sales and rules.

use std::{
    collections::{BTreeMap, BTreeSet, HashSet},
    path::Path,
};

use pricedesk_core::{CustomerId, HasLocalIds, Note, SupplierId, Translation};
use rusqlite::Connection;

use super::{
    SharedFile,
    book::Book,
    file::{Kind, Sender, SentCustomer, SentQuote, SentRule, SentSale, SentSupplier, Writer},
    history::{History, Key, Versions},
    stock::{self, HeldCustomer, HeldQuote, Stock},
};
use crate::{
    Error, Job, Result,
    company::Stationery,
    lists,
    quotes::{self, PackedQuote},
    suppliers,
};

/// Writes the chosen customers' records, or else all, to the file one at a time.
pub(super) fn gather<'a>(
    db: &'a Connection,
    stock: &'a Stock,
    chosen: Option<&[CustomerId]>,
    file: Writer<'a>,
    job: &'a Job,
) -> Result<Gathered> {
    let chosen = chosen.map(|ids| ids.iter().copied().collect());
    Gathering { db, stock, chosen, job, file, gathered: Gathered::default() }.write()
}

struct Gathering<'a> {
    db: &'a Connection,
    stock: &'a Stock,
    /// Nothing for everything.
    chosen: Option<HashSet<CustomerId>>,
    job: &'a Job,
    file: Writer<'a>,
    gathered: Gathered,
}

/// What is known of the records that are written, and what has to be stored before they may leave.
#[derive(Default)]
pub(super) struct Gathered {
    histories: Vec<(Key, History)>,
    uids: Vec<(String, CustomerId)>,
    named: Named,
    /// The uids of the sales that the quotes name.
    counting: HashSet<String>,
    stationery: BTreeSet<u64>,
    /// The numbers of the quotes that were once for a customer who is not chosen.
    revealing: Vec<String>,
    prefix: String,
    /// Whether there is a customer or a quote, if only a removed one.
    has_records: bool,
    customers: usize,
    quotes: usize,
    sales: usize,
    rules: usize,
}

/// The customers and suppliers that the gathered records name.
#[derive(Default)]
struct Named {
    customers: BTreeSet<CustomerId>,
    suppliers: BTreeSet<SupplierId>,
}

impl Translation for Named {
    fn customer(&mut self, id: CustomerId) -> Option<CustomerId> {
        self.customers.insert(id);
        Some(id)
    }

    fn supplier(&mut self, id: SupplierId) -> Option<SupplierId> {
        self.suppliers.insert(id);
        Some(id)
    }
}

impl Gathering<'_> {
    fn write(mut self) -> Result<Gathered> {
        self.add_customers()?;
        self.add_quotes()?;
        self.add_sales()?;
        self.mention_others()?;
        let Self { db, file, mut gathered, .. } = self;
        if !gathered.has_records {
            let message =
                "There is nothing to hand over yet. Add or import customers first: the demo's stay here.";
            return Err(Error::input("share-empty", message));
        }
        let mut stationery = BTreeMap::new();
        for &id in &gathered.stationery {
            stationery.extend(Stationery::find(db, id)?.map(|found| (id, found)));
        }
        gathered.prefix = quotes::prefix(db)?;
        let suppliers = named_suppliers(db, &gathered.named.suppliers)?;
        file.finish(&Sender { prefix: gathered.prefix.clone(), suppliers, stationery })?;
        Ok(gathered)
    }

    fn is_chosen(&self, id: Option<CustomerId>) -> bool {
        self.chosen.as_ref().is_none_or(|all| id.is_some_and(|id| all.contains(&id)))
    }

    fn goes(&self, id: CustomerId) -> bool {
        self.is_chosen(Some(id)) && self.stock.customers.contains_key(&id)
    }

    /// The chosen customers' rules, and those that they no longer have.
    fn rules(&mut self) -> BTreeMap<CustomerId, Vec<SentRule>> {
        let stock = self.stock;
        let removed = stock.histories.keys().filter(|key| !stock.rules.contains_key(key));
        let mut rules = BTreeMap::<_, Vec<_>>::new();
        for key in stock.rules.keys().chain(removed) {
            let Key::Rule(customer, scope) = key else { continue };
            let held = stock.rules.get(key);
            let scope = held.map(|it| it.scope.clone()).or_else(|| serde_json::from_str(scope).ok());
            if let Some(scope) = scope.filter(|_| self.goes(*customer)) {
                let (versions, rule) =
                    (self.note(key.clone(), stock.rule_history(key)), held.map(|it| it.rule));
                self.gathered.rules += usize::from(rule.is_some());
                rules.entry(*customer).or_default().push(SentRule { scope, versions, rule });
            }
        }
        rules
    }

    fn add_customers(&mut self) -> Result<()> {
        let mut rules = self.rules();
        for (&id, held) in &self.stock.customers {
            self.job.check()?;
            if self.goes(id) {
                self.add_customer(id, held, rules.remove(&id).unwrap_or_default())?;
            }
        }
        Ok(())
    }

    fn add_customer(&mut self, id: CustomerId, held: &HeldCustomer, rules: Vec<SentRule>) -> Result<()> {
        let mut book = held.book(self.db)?;
        let history = Book::history(book.as_ref(), id, &self.stock.histories);
        let entry_ids = history.entries.iter().map(|(_, ids)| ids.clone()).collect();
        let versions = self.note(Key::Customer(id), history);
        book.iter_mut().for_each(|book| book.translate(&mut self.gathered.named));
        self.gathered.customers += usize::from(book.is_some());
        self.gathered.has_records = true;
        let uids = self.uids_of(id, held);
        self.file.add(Kind::Customer, &SentCustomer { id, uids, versions, book, entry_ids, rules })
    }

    fn add_quotes(&mut self) -> Result<()> {
        let stock = self.stock;
        let sold: HashSet<_> =
            stock.sales.iter().filter(|it| self.is_chosen(it.customer)).map(|it| it.quote).collect();
        for (done, held) in stock.quotes.iter().enumerate() {
            self.job.check()?;
            self.job.report(done, Some(stock.quotes.len()));
            let shared = stock.histories.get(&Key::Quote(held.id));
            let goes = match held.demo {
                Some(demo) => !demo && self.is_chosen(held.customer),
                None => shared.is_some_and(|history| self.is_chosen(history.customer)),
            };
            if goes || sold.contains(&held.id) {
                self.add_quote(held, goes)?;
            }
        }
        Ok(())
    }

    /// Adds a quote, or only its name where a sale that was taken back is all that ties it to a chosen customer.
    fn add_quote(&mut self, held: &HeldQuote, whole: bool) -> Result<()> {
        let (mut versions, mut contents) = (Versions::default(), None);
        if whole {
            let key = Key::Quote(held.id);
            let mut history = self.stock.histories.up_to(&key, PackedQuote::fingerprint(self.db, held.id)?);
            history.customer = held.customer.or(history.customer);
            versions = self.note(key, history);
            contents = PackedQuote::load(self.db, held.id)?;
        }
        if let Some(quote) = &mut contents {
            quote.translate(&mut self.gathered.named);
            if quote.all_customers().any(|id| !self.is_chosen(Some(id))) {
                self.gathered.revealing.push(held.number.clone());
            }
            self.gathered.counting.extend(quote.sale.clone());
            self.gathered.stationery.extend(quote.stationery());
            self.gathered.quotes += usize::from(!quote.removed);
        }
        self.gathered.has_records = true;
        let (uid, number) = (held.uid.clone(), held.given.clone());
        self.file.add(Kind::Quote, &SentQuote { id: held.id, uid, number, versions, contents })
    }

    fn add_sales(&mut self) -> Result<()> {
        for held in &self.stock.sales {
            if self.is_chosen(held.customer) || self.gathered.counting.contains(&held.uid) {
                let mut sent = SentSale {
                    customer: held.customer,
                    taken_back: held.taken_back,
                    purchase_order: held.purchase_order.clone(),
                    sale: held.read(self.db)?,
                };
                sent.customer.translate(&mut self.gathered.named);
                sent.sale.translate(&mut self.gathered.named);
                self.gathered.sales += usize::from(sent.taken_back.is_none());
                self.file.add(Kind::Sale, &sent)?;
            }
        }
        Ok(())
    }

    /// Gives the uids alone of the customers who are named but not chosen.
    fn mention_others(&mut self) -> Result<()> {
        let others: Vec<_> =
            self.gathered.named.customers.iter().copied().filter(|id| !self.goes(*id)).collect();
        for id in others {
            let uids = self.uids_of(id, self.stock.customers.get(&id).unwrap_or(&HeldCustomer::forgotten()));
            let (versions, entry_ids, rules) = Default::default();
            self.file
                .add(Kind::Customer, &SentCustomer { id, uids, versions, book: None, entry_ids, rules })?;
        }
        Ok(())
    }

    fn uids_of(&mut self, id: CustomerId, held: &HeldCustomer) -> Vec<String> {
        let new = held.uids.iter().filter(|uid| !self.stock.uids.contains_key(*uid));
        self.gathered.uids.extend(new.map(|uid| (uid.clone(), id)));
        held.uids.clone()
    }

    /// Keeps a history for storing if it is new, and gives its versions.
    fn note(&mut self, key: Key, history: History) -> Versions {
        let versions = history.versions.clone();
        if self.stock.histories.get(&key) != Some(&history) {
            self.gathered.histories.push((key, history));
        }
        versions
    }
}

impl Gathered {
    /// Whether the store knows all of these versions and uids already.
    pub(super) fn is_known(&self) -> bool {
        self.histories.is_empty() && self.uids.is_empty()
    }

    pub(super) fn store(&self, db: &Connection) -> Result<()> {
        stock::put_uids(db, &self.uids)?;
        self.histories.iter().try_for_each(|(key, history)| history.put(db, key))
    }

    pub(super) fn summary(self, path: &Path) -> SharedFile {
        let Self { prefix, revealing, customers, quotes, sales, rules, .. } = self;
        let usual = message!("Your quotes are numbered like everybody's, with the prefix {prefix}.")
            .advise("Choose your own with “share prefix”.", "Choose your own in Settings, under Colleagues.");
        let mut notes =
            Vec::from_iter((prefix == quotes::USUAL_PREFIX).then(|| Note::info("prefix-usual", usual)));
        if !revealing.is_empty() {
            let said = message!(
                "The file also shows customers whom you did not choose, in earlier versions of these quotes: {}.",
                revealing.join(", ")
            );
            notes.push(Note::warning("share-reveals", said));
        }
        SharedFile { path: path.to_owned(), customers, quotes, sales, rules, notes }
    }
}

fn named_suppliers(db: &Connection, named: &BTreeSet<SupplierId>) -> Result<Vec<SentSupplier>> {
    let stored = lists::summary::all(db)?;
    let suppliers = suppliers::record::all(db)?.into_iter().filter(|it| !it.demo && named.contains(&it.id));
    let sent = |supplier: suppliers::record::Record| {
        let own = stored.iter().filter(|list| list.supplier == supplier.id);
        let lists = own.map(|list| (list.id, list.fingerprint.clone())).collect();
        SentSupplier { id: supplier.id, name: supplier.name, lists }
    };
    Ok(suppliers.map(sent).collect())
}
