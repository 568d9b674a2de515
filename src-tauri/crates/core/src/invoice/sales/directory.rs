//! Which customer and which order a line is for.

use std::collections::BTreeMap;

use foldhash::HashMap;

use super::{
    Records,
    names::{bare_number, spellings},
};
use crate::{Message, invoice::Line};

/// Billing systems cut a name short at 25 characters or more, of which about this many are letters.
const SHORTEST_CUT: usize = 20;

/// Places among the accounts or the purchases, by a key.
#[derive(Default)]
struct Index(BTreeMap<String, Vec<usize>>);

impl Index {
    fn add(&mut self, key: String, place: usize) {
        if !key.is_empty() {
            self.0.entry(key).or_default().push(place);
        }
    }

    fn get(&self, key: &str) -> &[usize] {
        self.0.get(key).map_or(&[], Vec::as_slice)
    }
}

/// Whom a line is for.
#[derive(Debug, Clone)]
pub(super) enum Buyer {
    Known(usize),
    /// Somebody who is not among the customers.
    Stranger,
    /// The line names nobody.
    Unnamed,
    /// It could be one of several, for this reason.
    Unclear(Message),
}

/// The customers and the purchase orders, by all that an invoice may call them.
pub(super) struct Directory<'a> {
    records: &'a Records,
    adobe_ids: Index,
    numbers: Index,
    names: [Index; 4],
    orders: Index,
    /// An invoice names most customers many times.
    seen: HashMap<[&'a str; 3], Vec<usize>>,
}

impl<'a> Directory<'a> {
    pub(super) fn new(records: &'a Records) -> Self {
        let [mut adobe_ids, mut numbers, mut orders] = <[Index; 3]>::default();
        let mut names = <[Index; 4]>::default();
        for (place, account) in records.accounts.iter().enumerate() {
            adobe_ids.add(bare_number(&account.adobe_id), place);
            numbers.add(bare_number(&account.number), place);
            names.iter_mut().zip(spellings(&account.name)).for_each(|(index, key)| index.add(key, place));
        }
        for (place, purchase) in records.purchases.iter().enumerate().filter(|(_, it)| it.counts) {
            for number in purchase.order.iter().chain([&purchase.quote]) {
                orders.add(bare_number(number), place);
            }
        }
        Self { records, adobe_ids, numbers, names, orders, seen: HashMap::default() }
    }

    /// Whom the line is for, and those of their purchases whose order number it gives.
    pub(super) fn find(&mut self, line: &'a Line) -> (Buyer, Vec<usize>) {
        let key = [line.customer.id.as_str(), line.customer_number.as_str(), line.customer.name.as_str()];
        if !self.seen.contains_key(&key) {
            self.seen.insert(key, self.named(key));
        }
        let (named, Records { accounts, purchases, .. }) = (&self.seen[&key], self.records);
        let numbers = [&line.reference, &line.order].map(|number| self.orders.get(&bare_number(number)));
        let mut ordered = numbers.concat();
        let other = ordered.first().map(|place| &purchases[*place]);
        ordered.retain(|place| named.is_empty() || named.contains(&purchases[*place].account));
        let mut buyers: Vec<usize> = ordered.iter().map(|place| purchases[*place].account).collect();
        buyers.sort_unstable();
        buyers.dedup();
        let buyer = match (&buyers[..], &named[..], other) {
            ([only], ..) | ([], [only], None) => Buyer::Known(*only),
            ([], [only], Some(other)) => Buyer::Unclear(message!(
                "The line names {}, but its order is {} for {}.",
                accounts[*only].name,
                other.quote,
                accounts[other.account].name
            )),
            (_, [one, another, ..], _) => Buyer::Unclear(message!(
                "The customer could be {} or {}. Give them their Adobe IDs, or tell their names apart.",
                accounts[*one].name,
                accounts[*another].name
            )),
            _ if key.iter().all(|part| part.is_empty()) => Buyer::Unnamed,
            _ => Buyer::Stranger,
        };
        (buyer, ordered)
    }

    /// The accounts that an id, a number and a name can mean.
    fn named(&self, [id, number, name]: [&str; 3]) -> Vec<usize> {
        let (id, number) = (bare_number(id), bare_number(number));
        // Suppliers put either kind of id under either heading.
        let by_id = [self.adobe_ids.get(&id), self.adobe_ids.get(&number)].concat();
        if let Some(first) = by_id.first().filter(|first| by_id.iter().all(|other| other == *first)) {
            return vec![*first];
        }
        let mut by_name = self.called(name);
        let is_adobes = id.trim_start_matches('p').len() == 10;
        by_name.retain(|place| {
            !is_adobes || by_id.contains(place) || self.records.accounts[*place].adobe_id.is_empty()
        });
        let by_number = self.numbers.get(if number.is_empty() { &id } else { &number });
        let by_both: Vec<usize> = by_name.iter().copied().filter(|place| by_number.contains(place)).collect();
        // The number may be the supplier's own, so it never counts against a name.
        match (name.is_empty(), by_both.is_empty()) {
            (true, _) => [&by_id[..], by_number].concat(),
            (false, true) => by_name,
            (false, false) => by_both,
        }
    }

    fn called(&self, name: &str) -> Vec<usize> {
        let spellings = spellings(name);
        let mut found = self.names.iter().zip(&spellings).map(|(index, key)| index.get(key));
        if let Some(found) = found.find(|found| !found.is_empty()) {
            return found.to_vec();
        }
        let cut = &spellings[1];
        let longer = self.names[1].0.range(cut.clone()..);
        let longer =
            longer.take_while(|(whole, _)| cut.len() >= SHORTEST_CUT && whole.starts_with(cut.as_str()));
        longer.flat_map(|(_, places)| places.iter().copied()).collect()
    }
}
