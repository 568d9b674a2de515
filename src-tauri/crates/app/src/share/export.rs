//! Gathers chosen customers, or all, with their quotes, sales and rules.

use std::{
    collections::{BTreeMap, BTreeSet, HashSet},
    path::{Path, PathBuf},
};

use pricedesk_core::{CustomerId, HasLocalIds, Note, SupplierId, Translation};
use rusqlite::Connection;
use serde::Serialize;
use ts_rs::TS;

use super::{
    book::Book,
    file::{Parcel, SentCustomer, SentQuote, SentRule, SentSale, SentSupplier},
    history::{History, Key, Versions},
    stock::{self, HeldCustomer, HeldQuote, Stock},
};
use crate::{
    App, Error, Job, Result,
    company::Stationery,
    customers, lists,
    quotes::{self, PackedQuote},
    suppliers,
};

/// What a hand-over file holds, removals aside.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct SharedFile {
    pub path: PathBuf,
    pub customers: usize,
    pub quotes: usize,
    pub sales: usize,
    pub rules: usize,
    pub notes: Vec<Note>,
}

impl App {
    /// Writes a file for a colleague, with these customers or else with all, and what belongs to them.
    /// The demo's records, price lists, connections and secrets are never in it.
    pub fn export_share(&self, chosen: Option<&[CustomerId]>, path: &Path, job: &Job) -> Result<SharedFile> {
        if self.store.is_own_file(path) {
            return Err(Error::input("share-in-place", "That is the data file itself. Choose another name.")
                .in_file(path));
        }
        let gather = |db: &Connection| {
            let stock = Stock::load(db)?;
            let is_real = |id| stock.customers.get(id).is_some_and(|held| !matches!(held.book(), Ok(None)));
            if let Some(id) = chosen.into_iter().flatten().find(|id| !is_real(*id)) {
                let name = customers::record::one(db, *id, self.today())?.customer.name;
                let message = message!("{name} is one of the demo's customers, who cannot be handed over.");
                return Err(Error::input("demo-and-real", message));
            }
            Gathering::of(db, &stock, chosen.map(|ids| ids.iter().copied().collect()), job)
        };
        // The versions are stored first: a file must never name one that this store does not know of.
        let Gathering { parcel, revealing, .. } = self.store.watching(|is_unchanged| {
            let gathered = self.store.read(|db| gather(db))?;
            if gathered.histories.is_empty() && gathered.uids.is_empty() {
                return Ok(gathered);
            }
            self.store.write(|db| if is_unchanged() { gathered } else { gather(db)? }.store(db))
        })?;
        if parcel.customers.is_empty() && parcel.quotes.is_empty() {
            let message =
                "There is nothing to hand over yet. Add or import customers first: the demo's stay here.";
            return Err(Error::input("share-empty", message));
        }
        job.check()?;
        parcel.save(path)?;
        Ok(summary(&parcel, &revealing, path))
    }
}

/// A parcel, and what has to be stored before it may leave.
#[derive(Default)]
struct Gathering {
    parcel: Parcel,
    histories: Vec<(Key, History)>,
    uids: Vec<(String, CustomerId)>,
    named: Named,
    /// The numbers of the quotes that were once for a customer who is not chosen.
    revealing: Vec<String>,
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

impl Gathering {
    fn of(db: &Connection, stock: &Stock, chosen: Option<HashSet<CustomerId>>, job: &Job) -> Result<Self> {
        let is_chosen =
            |id: Option<CustomerId>| chosen.as_ref().is_none_or(|all| id.is_some_and(|id| all.contains(&id)));
        let mut gathering = Self::default();
        let mut rules = gathering.rules(stock, |id| is_chosen(Some(id)) && stock.customers.contains_key(&id));
        for (&id, held) in stock.customers.iter().filter(|(id, _)| is_chosen(Some(**id))) {
            gathering.add_customer(stock, id, held, rules.remove(&id).unwrap_or_default())?;
        }
        let sold: HashSet<_> =
            stock.sales.iter().filter(|it| is_chosen(it.customer)).map(|it| it.quote).collect();
        for (done, held) in stock.quotes.iter().enumerate() {
            job.check()?;
            job.report(done, Some(stock.quotes.len()));
            let shared = stock.histories.get(&Key::Quote(held.id));
            let goes = match held.demo {
                Some(demo) => !demo && is_chosen(held.customer),
                None => shared.is_some_and(|history| is_chosen(history.customer)),
            };
            if goes || sold.contains(&held.id) {
                gathering.add_quote(db, stock, held, goes)?;
                let added = gathering.parcel.quotes.last().and_then(|sent| sent.contents.as_ref());
                if added.is_some_and(|quote| quote.all_customers().any(|id| !is_chosen(Some(id)))) {
                    gathering.revealing.push(held.number.clone());
                }
            }
        }
        let Self { parcel, named, .. } = &mut gathering;
        let counting: HashSet<_> =
            parcel.quotes.iter().filter_map(|it| it.contents.as_ref()?.sale.as_ref()).collect();
        for held in stock.sales.iter().filter(|it| is_chosen(it.customer) || counting.contains(&it.uid)) {
            let mut sent = SentSale {
                customer: held.customer,
                taken_back: held.taken_back,
                purchase_order: held.purchase_order.clone(),
                sale: held.read(db)?,
            };
            sent.customer.translate(named);
            sent.sale.translate(named);
            parcel.sales.push(sent);
        }
        let sent_on: BTreeSet<_> =
            parcel.quotes.iter().flat_map(|it| &it.contents).flat_map(PackedQuote::stationery).collect();
        for id in sent_on {
            parcel.stationery.extend(Stationery::find(db, id)?.map(|found| (id, found)));
        }
        gathering.mention_others(stock);
        gathering.parcel.suppliers = named_suppliers(db, &gathering.named.suppliers)?;
        gathering.parcel.prefix = quotes::prefix(db)?;
        Ok(gathering)
    }

    /// The chosen customers' rules, and those that they no longer have.
    fn rules(
        &mut self,
        stock: &Stock,
        is_chosen: impl Fn(CustomerId) -> bool,
    ) -> BTreeMap<CustomerId, Vec<SentRule>> {
        let removed = stock.histories.keys().filter(|key| !stock.rules.contains_key(key));
        let mut rules = BTreeMap::<_, Vec<_>>::new();
        for key in stock.rules.keys().chain(removed) {
            let Key::Rule(customer, scope) = key else { continue };
            let held = stock.rules.get(key);
            let scope = held.map(|it| it.scope.clone()).or_else(|| serde_json::from_str(scope).ok());
            if let Some(scope) = scope.filter(|_| is_chosen(*customer)) {
                let versions = self.note(stock, key.clone(), stock.rule_history(key));
                rules.entry(*customer).or_default().push(SentRule {
                    scope,
                    versions,
                    rule: held.map(|it| it.rule),
                });
            }
        }
        rules
    }

    fn add_customer(
        &mut self,
        stock: &Stock,
        id: CustomerId,
        held: &HeldCustomer,
        rules: Vec<SentRule>,
    ) -> Result<()> {
        let mut book = held.book()?.cloned();
        let history = Book::history(book.as_ref(), id, &stock.histories);
        let entry_ids = history.entries.iter().map(|(_, ids)| ids.clone()).collect();
        let versions = self.note(stock, Key::Customer(id), history);
        book.iter_mut().for_each(|book| book.translate(&mut self.named));
        let uids = self.uids_of(stock, id, held);
        self.parcel.customers.push(SentCustomer { id, uids, versions, book, entry_ids, rules });
        Ok(())
    }

    /// Adds a quote, or only its name where a sale that was taken back is all that ties it to a chosen customer.
    fn add_quote(&mut self, db: &Connection, stock: &Stock, held: &HeldQuote, whole: bool) -> Result<()> {
        let (mut versions, mut contents) = (Versions::default(), None);
        if whole {
            let key = Key::Quote(held.id);
            let mut history = stock.histories.up_to(&key, PackedQuote::fingerprint(db, held.id)?);
            history.customer = held.customer.or(history.customer);
            versions = self.note(stock, key, history);
            contents = PackedQuote::load(db, held.id)?;
            contents.iter_mut().for_each(|quote| quote.translate(&mut self.named));
        }
        let (uid, number) = (held.uid.clone(), held.given.clone());
        self.parcel.quotes.push(SentQuote { id: held.id, uid, number, versions, contents });
        Ok(())
    }

    /// Gives the uids alone of the customers who are named but not chosen.
    fn mention_others(&mut self, stock: &Stock) {
        let sent: BTreeSet<_> = self.parcel.customers.iter().map(|it| it.id).collect();
        for id in &self.named.customers - &sent {
            let uids =
                self.uids_of(stock, id, stock.customers.get(&id).unwrap_or(&HeldCustomer::forgotten()));
            let (versions, entry_ids, rules) = Default::default();
            self.parcel.customers.push(SentCustomer { id, uids, versions, book: None, entry_ids, rules });
        }
    }

    fn uids_of(&mut self, stock: &Stock, id: CustomerId, held: &HeldCustomer) -> Vec<String> {
        self.uids.extend(
            held.uids.iter().filter(|uid| !stock.uids.contains_key(*uid)).map(|uid| (uid.clone(), id)),
        );
        held.uids.clone()
    }

    /// Keeps a history for storing if it is new, and gives its versions.
    fn note(&mut self, stock: &Stock, key: Key, history: History) -> Versions {
        let versions = history.versions.clone();
        if stock.histories.get(&key) != Some(&history) {
            self.histories.push((key, history));
        }
        versions
    }

    fn store(self, db: &Connection) -> Result<Self> {
        stock::put_uids(db, &self.uids)?;
        self.histories.iter().try_for_each(|(key, history)| history.put(db, key))?;
        Ok(self)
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

fn summary(parcel: &Parcel, revealing: &[String], path: &Path) -> SharedFile {
    let usual = message!("Your quotes are numbered like everybody's, with the prefix {}.", parcel.prefix)
        .advise("Choose your own with “share prefix”.", "Choose your own in Settings, under Colleagues.");
    let mut notes =
        Vec::from_iter((parcel.prefix == quotes::USUAL_PREFIX).then(|| Note::info("prefix-usual", usual)));
    if !revealing.is_empty() {
        let said = message!(
            "The file also shows customers whom you did not choose, in earlier versions of these quotes: {}.",
            revealing.join(", ")
        );
        notes.push(Note::warning("share-reveals", said));
    }
    SharedFile {
        path: path.to_owned(),
        customers: parcel.customers.iter().filter(|it| it.book.is_some()).count(),
        quotes: parcel.quotes.iter().filter(|it| it.contents.as_ref().is_some_and(|it| !it.removed)).count(),
        sales: parcel.sales.iter().filter(|it| it.taken_back.is_none()).count(),
        rules: parcel.customers.iter().flat_map(|it| &it.rules).filter(|it| it.rule.is_some()).count(),
        notes,
    }
}
