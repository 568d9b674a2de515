//! Tells which stored customer each one of a file or a sync is. The order of the rows plays no part.

use std::{cmp::Reverse, collections::HashMap};

use pricedesk_core::Customer;

/// Who a customer that was read is. A number is a place among the stored customers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Identity {
    Stored(usize),
    /// One of several namesakes who could all be the stored customer, and the one that is most like them.
    Likely(usize),
    New,
    /// The same as the earlier one that was read at this place.
    Repeats(usize),
    /// The name fits several, and no Adobe id tells them apart.
    Unclear,
}

/// The places of those who bear one name, and are not matched by Adobe id.
#[derive(Default)]
struct Namesakes {
    stored: Vec<usize>,
    read: Vec<usize>,
}

/// Matches by Adobe id, and else by name. Two Adobe ids are never one customer.
pub(crate) fn identify(stored: &[&Customer], read: &[&Customer]) -> Vec<Identity> {
    let ids = stored.iter().enumerate().filter_map(|(place, it)| Some((it.adobe_id.as_ref()?, place)));
    let stored_by_id: HashMap<_, _> = ids.collect();
    let mut is_taken = vec![false; stored.len()];
    let mut identities = vec![Identity::New; read.len()];
    let mut first_read = HashMap::new();
    let mut names = HashMap::<_, Namesakes>::new();
    for (place, customer) in read.iter().enumerate() {
        let name = name_key(&customer.name);
        let first = *first_read.entry(customer.adobe_id.clone().ok_or_else(|| name.clone())).or_insert(place);
        match customer.adobe_id.as_ref().and_then(|id| stored_by_id.get(id)) {
            _ if first != place => identities[place] = Identity::Repeats(first),
            Some(&known) => (identities[place], is_taken[known]) = (Identity::Stored(known), true),
            None => names.entry(name).or_default().read.push(place),
        }
    }
    for (place, customer) in stored.iter().enumerate().filter(|(place, _)| !is_taken[*place]) {
        names.entry(name_key(&customer.name)).and_modify(|namesakes| namesakes.stored.push(place));
    }
    for namesakes in names.into_values() {
        if let Some((place, identity)) = namesakes.matched(stored, read) {
            identities[place] = identity;
        }
    }
    identities
}

impl Namesakes {
    /// The one read customer, if any, who is not new.
    fn matched(&self, stored: &[&Customer], read: &[&Customer]) -> Option<(usize, Identity)> {
        let without_id: Vec<_> = self.stored.iter().filter(|it| stored[**it].adobe_id.is_none()).collect();
        if let Some(&nameless) = self.read.iter().find(|it| read[**it].adobe_id.is_none()) {
            return match (without_id.as_slice(), self.stored.as_slice()) {
                (_, []) => None,
                (&[&only], _) | (_, &[only]) => Some((nameless, Identity::Stored(only))),
                _ => Some((nameless, Identity::Unclear)),
            };
        }
        let &[&only] = without_id.as_slice() else { return None };
        let rank = |place: &&usize| (likeness(stored[only], read[**place]), Reverse(&read[**place].adobe_id));
        let identity = if self.read.len() == 1 { Identity::Stored(only) } else { Identity::Likely(only) };
        Some((*self.read.iter().max_by_key(rank)?, identity))
    }
}

/// How much two customers have in common, the weightier things first.
fn likeness(stored: &Customer, read: &Customer) -> (bool, usize, usize, bool) {
    let shared = stored.subscriptions.iter().filter_map(|held| {
        read.subscription(&held.offer_id.product()).map(|other| other.quantity == held.quantity)
    });
    (
        read.anniversary.is_some_and(|day| stored.own_anniversary(day).is_some()),
        shared.clone().count(),
        shared.filter(|has_same_seats| *has_same_seats).count(),
        stored.country.is_some() && stored.country == read.country,
    )
}

/// What two spellings of one name have in common.
pub(crate) fn name_key(name: &str) -> String {
    let mut key = String::with_capacity(name.len());
    for word in name.split_whitespace() {
        key.extend([if key.is_empty() { "" } else { " " }, word]);
    }
    if key.is_ascii() {
        key.make_ascii_lowercase();
        return key;
    }
    key.to_lowercase()
}
