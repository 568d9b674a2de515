//! Tells which of the user's customers, suppliers and lists a file's are.

use std::collections::{BTreeMap, HashMap, HashSet};

use pricedesk_core::{Customer, CustomerId, Note, SupplierId, Translation};
use rusqlite::Connection;

use super::{
    parcel::{ListedCustomer, Parcel},
    stock::{HeldCustomer, Stock},
};
use crate::{
    Date, Result,
    customers::{Identity, identify},
    lists, store, suppliers,
};

/// The ids in this store for those of a file. What is new gets the id that it will be stored under.
#[derive(Default)]
pub(super) struct Matches {
    pub(super) customers: HashMap<CustomerId, CustomerId>,
    /// The file's removed customers in whose place it has another. Only their quotes are merged.
    pub(super) succeeded: HashSet<CustomerId>,
    /// The stored customers by their own uid, which nobody else can take over.
    pub(super) owners: HashMap<String, CustomerId>,
    /// How many customers were known under another uid.
    pub(super) recognised: usize,
    pub(super) last_customer: u32,
    suppliers: HashMap<SupplierId, Match>,
    pub(super) supplier_names: HashMap<SupplierId, String>,
    pub(super) lists: HashMap<u32, u32>,
    /// Those that a translated record names.
    pub(super) new_suppliers: BTreeMap<u32, String>,
    pub(super) notes: Vec<Note>,
}

struct Match {
    id: SupplierId,
    /// Its name, where it is not stored yet.
    new: Option<String>,
    /// What to say once a record names it.
    note: Option<Note>,
}

impl Translation for Matches {
    fn customer(&mut self, id: CustomerId) -> Option<CustomerId> {
        self.customers.get(&id).copied()
    }

    fn supplier(&mut self, id: SupplierId) -> Option<SupplierId> {
        let found = self.suppliers.get_mut(&id)?;
        self.new_suppliers.extend(found.new.take().map(|name| (found.id.0, name)));
        self.notes.extend(found.note.take());
        Some(found.id)
    }
}

impl Matches {
    pub(super) fn new(db: &Connection, stock: &Stock, parcel: &Parcel, today: Date) -> Result<Self> {
        let mut pairs = Pairs { sent: &parcel.customers, found: HashMap::new(), taken: HashSet::new() };
        let known = || stock.customers.iter().filter(|(id, _)| !stock.is_only_mentioned(**id));
        // A removed customer without sales comes last: one who was imported or typed again takes their place.
        let sold_here: HashSet<_> = stock.sales.iter().filter_map(|sale| sale.customer).collect();
        let sold_there: HashSet<_> = parcel.sales.iter().filter_map(|sale| sale.customer).collect();
        let stays = |sent: &ListedCustomer| sent.name.is_some() || sold_there.contains(&sent.id);
        let staying = known().filter(|(id, held)| !held.is_removed() || sold_here.contains(*id));
        let staying = Vec::from_iter(staying);
        pairs.by_uids(&staying, &stays);
        let by_uid = pairs.found.len();
        pairs.by_details(db, stock, parcel, today)?;
        let recognised = pairs.found.len() - by_uid;
        pairs.by_uid(all_uids(&staying), usize::MAX, &|_| true);
        pairs.by_uids(&Vec::from_iter(known()), &|_| true);
        pairs.by_uid(stock.uids.iter().map(|(uid, id)| (uid, *id)), usize::MAX, &|_| true);
        let owners: HashMap<_, _> = known().map(|(id, held)| (held.uids[0].clone(), *id)).collect();
        let mut succeeded = HashSet::new();
        for sent in parcel.customers.iter().filter(|sent| !stays(sent)) {
            let successor = sent.uids.iter().find_map(|uid| owners.get(uid).or(stock.uids.get(uid)));
            if let Some(id) = successor.filter(|_| !pairs.found.contains_key(&sent.id)) {
                pairs.found.insert(sent.id, *id);
                succeeded.insert(sent.id);
            }
        }

        let highest = stock.customers.last_key_value().map_or(0, |(id, _)| id.0);
        let mut last_customer = store::last_id(db, "customers")?.max(highest);
        for sent in &parcel.customers {
            pairs.found.entry(sent.id).or_insert_with(|| {
                last_customer += 1;
                CustomerId(last_customer)
            });
        }
        let mut matches =
            Self { customers: pairs.found, succeeded, owners, recognised, last_customer, ..Self::default() };
        matches.match_suppliers(db, parcel)?;
        Ok(matches)
    }

    /// By name, or else by a list that both have. A list is the same where its supplier and its contents are.
    fn match_suppliers(&mut self, db: &Connection, parcel: &Parcel) -> Result<()> {
        let (mut held, stored) = (suppliers::record::all(db)?, lists::summary::all(db)?);
        held.retain(|supplier| !supplier.demo);
        self.supplier_names.extend(held.iter().map(|own| (own.id, own.name.clone())));
        let mut last = store::last_id(db, "suppliers")?;
        for sent in &parcel.sender.suppliers {
            let named = held.iter().find(|own| own.is_named(&sent.name));
            let has_same_list = |own: &&suppliers::record::Record| {
                let mut lists = stored.iter().filter(|list| list.supplier == own.id);
                lists.any(|list| sent.lists.values().any(|theirs| *theirs == list.fingerprint))
                    && !parcel.sender.suppliers.iter().any(|other| own.is_named(&other.name))
            };
            let found = match (named, held.iter().find(has_same_list)) {
                (Some(own), _) if own.list_count > 0 => Match { id: own.id, new: None, note: None },
                (_, Some(own)) => {
                    let said = message!(
                        "Your colleague's supplier “{}” is taken for your “{}”, who has the same price list.",
                        sent.name,
                        own.name
                    );
                    Match { id: own.id, new: None, note: Some(Note::info("supplier-recognised", said)) }
                }
                (named, None) => {
                    let said = message!(
                        "You have no list of the supplier “{}”. Import one under that name to price from it.",
                        sent.name
                    );
                    let is_unmatched = |own: &suppliers::record::Record| {
                        own.list_count > 0 && !parcel.sender.suppliers.iter().any(|it| own.is_named(&it.name))
                    };
                    let note = if named.is_none() && held.iter().any(is_unmatched) {
                        let said = message!(
                            "{said} If it is one of yours under another name, give yours this name before you import the file: otherwise their invoices will not find your colleague's sales."
                        );
                        Note::warning("supplier-missing", said)
                    } else {
                        Note::info("supplier-missing", said)
                    };
                    last += u32::from(named.is_none());
                    let id = named.map_or(SupplierId(last), |own| own.id);
                    let new = named.is_none().then(|| sent.name.clone());
                    Match { id, new, note: Some(note) }
                }
            };
            for (id, fingerprint) in &sent.lists {
                let same =
                    stored.iter().find(|own| own.supplier == found.id && own.fingerprint == *fingerprint);
                self.lists.extend(same.map(|own| (*id, own.id)));
            }
            self.supplier_names.entry(found.id).or_insert_with(|| sent.name.clone());
            self.suppliers.insert(sent.id, found);
        }
        Ok(())
    }
}

/// The file's customers that have been found so far. No stored customer is taken twice.
struct Pairs<'a> {
    sent: &'a [ListedCustomer],
    found: HashMap<CustomerId, CustomerId>,
    taken: HashSet<CustomerId>,
}

impl Pairs<'_> {
    fn pair(&mut self, sent: CustomerId, held: CustomerId) {
        if !self.found.contains_key(&sent) && self.taken.insert(held) {
            self.found.insert(sent, held);
        }
    }

    /// By the customers' own uids, then by any that they have at other desks.
    fn by_uids(&mut self, held: &[(&CustomerId, &HeldCustomer)], is_wanted: Wanted) {
        self.by_uid(held.iter().map(|&(id, it)| (&it.uids[0], *id)), 1, is_wanted);
        self.by_uid(all_uids(held), usize::MAX, is_wanted);
    }

    /// By the first `most` of each sent customer's uids. Of two that fit, the later one took the other's place.
    fn by_uid<'a>(
        &mut self,
        held: impl Iterator<Item = (&'a String, CustomerId)>,
        most: usize,
        is_wanted: Wanted,
    ) {
        let (held, all): (HashMap<_, _>, _) = (held.collect(), self.sent);
        for sent in all.iter().rev().filter(|sent| is_wanted(sent)) {
            sent.uids
                .iter()
                .take(most)
                .filter_map(|uid| held.get(uid))
                .for_each(|id| self.pair(sent.id, *id));
        }
    }

    /// By Adobe's id, then by the reseller's number, then by name as in an import of customers.
    fn by_details(&mut self, db: &Connection, stock: &Stock, parcel: &Parcel, today: Date) -> Result<()> {
        let unknown = self.sent.iter().filter(|it| it.name.is_some() && !self.found.contains_key(&it.id));
        let free = stock.customers.iter().filter(|(id, it)| !it.is_removed() && !self.taken.contains(id));
        if unknown.clone().next().is_none() || free.clone().next().is_none() {
            return Ok(());
        }
        let (mut sent, mut held) = (Vec::new(), Vec::new());
        for listed in unknown {
            sent.extend(parcel.spool.get(listed.whole)?.book.map(|book| (listed.id, book.stated(today))));
        }
        for (id, customer) in free {
            held.extend(customer.stated(db, today)?.map(|stated| (*id, stated)));
        }
        for key in [adobe_id, number] {
            let own = only_ones(&held, key);
            for (value, (id, customer)) in only_ones(&sent, key) {
                if let Some((own, _)) = own.get(value).filter(|(_, own)| agree(adobe_id, own, customer)) {
                    self.pair(*id, *own);
                }
            }
            sent.retain(|(id, _)| !self.found.contains_key(id));
            held.retain(|(id, _)| !self.taken.contains(id));
        }
        let [stored, read] =
            [&held, &sent].map(|all| Vec::from_iter(all.iter().map(|(_, customer)| customer)));
        for ((id, customer), identity) in sent.iter().zip(identify(&stored, &read)) {
            if let Identity::Stored(place) = identity
                && agree(number, stored[place], customer)
            {
                self.pair(*id, held[place].0);
            }
        }
        Ok(())
    }
}

fn all_uids<'a>(held: &[(&CustomerId, &'a HeldCustomer)]) -> impl Iterator<Item = (&'a String, CustomerId)> {
    held.iter().flat_map(|&(&id, it)| it.uids.iter().map(move |uid| (uid, id)))
}

type Wanted<'a> = &'a dyn Fn(&ListedCustomer) -> bool;
type Detail = fn(&Customer) -> Option<&str>;

fn adobe_id(customer: &Customer) -> Option<&str> {
    customer.adobe_id.as_deref()
}

fn number(customer: &Customer) -> Option<&str> {
    Some(customer.profile.number.trim()).filter(|number| !number.is_empty())
}

/// Whether both have the same, where both have one.
fn agree(detail: Detail, one: &Customer, other: &Customer) -> bool {
    detail(one).zip(detail(other)).is_none_or(|(one, other)| one == other)
}

/// The customers by a detail that nobody else among them has.
fn only_ones(all: &[(CustomerId, Customer)], detail: Detail) -> HashMap<&str, &(CustomerId, Customer)> {
    let mut found = HashMap::new();
    for (value, customer) in all.iter().filter_map(|it| Some((detail(&it.1)?, it))) {
        found.entry(value).and_modify(|only| *only = None).or_insert(Some(customer));
    }
    found.into_iter().filter_map(|(value, only)| Some((value, only?))).collect()
}
