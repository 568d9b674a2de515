//! Tells whose version of a record is the later one, without clocks and without a hook in any write.
//!
//! When a record is handed over or received, its fingerprint is held against the one from last time. If it differs,
//! the record has a new version with a random id. A record carries the ids of all versions that led to it. So a
//! restored backup or a copied data folder is just one more colleague.

use std::collections::{BTreeSet, HashMap};

use pricedesk_core::{CustomerId, Scope};
use rusqlite::Connection;
use serde::{Deserialize, Serialize};
use twox_hash::XxHash3_128;

use crate::{
    Result,
    store::{self, Json},
};

pub(super) type Ids = BTreeSet<u64>;

/// A record that has a history, by its ids in this store.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) enum Key {
    Customer(CustomerId),
    Quote(u32),
    /// With its [`Scope`] as JSON.
    Rule(CustomerId, String),
}

/// The versions of one record. A record that is only mentioned by others has none.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Versions {
    /// All that led to the present contents. For a customer, also every entry that they ever had.
    pub(super) seen: Ids,
    /// The present one. There are several where colleagues came to the same contents by themselves.
    latest: Ids,
}

/// How a colleague's version stands to the user's.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Standing {
    /// The same, or an earlier one.
    Known,
    Newer,
    /// Neither knew of the other.
    Diverged,
}

/// What is stored about a record that has been handed over or received.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct History {
    pub(super) versions: Versions,
    /// Of the contents that the latest version stands for; nothing where the record is removed.
    pub(super) fingerprint: Option<u128>,
    /// For a customer: each entry's likeness and ids, in the ledger's order.
    pub(super) entries: Vec<(u128, Ids)>,
    /// For a quote: whose it was, so that its removal can go along with that customer.
    pub(super) customer: Option<CustomerId>,
}

/// The stored histories.
#[derive(PartialEq, Eq)]
pub(super) struct Histories(HashMap<Key, History>);

impl Versions {
    pub(super) fn standing_to(&self, mine: &Self) -> Standing {
        let is_known_to = |one: &Self, other: &Self| !one.latest.is_disjoint(&other.seen);
        match (is_known_to(self, mine), is_known_to(mine, self)) {
            _ if self.seen.is_subset(&mine.seen) => Standing::Known,
            _ if mine.seen.is_subset(&self.seen) => Standing::Newer,
            (true, false) => Standing::Known,
            (false, true) => Standing::Newer,
            _ => Standing::Diverged,
        }
    }

    /// After taking a newer version.
    pub(super) fn followed_by(&self, newer: &Self) -> Self {
        Self { seen: &self.seen | &newer.seen, latest: newer.latest.clone() }
    }

    /// After finding that both have the same contents.
    pub(super) fn joined_with(&self, other: &Self) -> Self {
        Self { seen: &self.seen | &other.seen, latest: &self.latest | &other.latest }
    }

    /// After merging the two, or choosing one. That is a version of its own, as the colleague may choose otherwise.
    pub(super) fn settled_with(&self, other: &Self) -> Self {
        let mut settled = self.joined_with(other);
        settled.advance();
        settled
    }

    /// An id that counts as seen from now on.
    pub(super) fn new_id(&mut self) -> u64 {
        let id = uuid::Uuid::new_v4().as_u64_pair().1;
        self.seen.insert(id);
        id
    }

    fn advance(&mut self) {
        self.latest = Ids::from([self.new_id()]);
    }
}

impl Key {
    pub(super) fn rule(customer: CustomerId, scope: &Scope) -> Self {
        // Lists differ in how they capitalise a family.
        let scope = match scope {
            Scope::Family(family) => Scope::Family(family.trim().to_ascii_lowercase()),
            other => other.clone(),
        };
        Self::Rule(customer, serde_json::to_string(&scope).unwrap_or_default())
    }
}

impl History {
    pub(super) fn put(&self, db: &Connection, key: &Key) -> Result<()> {
        let (kind, id, scope) = match key {
            Key::Customer(id) => ("customer", id.0, ""),
            Key::Quote(id) => ("quote", *id, ""),
            Key::Rule(id, scope) => ("rule", id.0, scope.as_str()),
        };
        let mut replace = db.prepare_cached("REPLACE INTO shared_records VALUES (?, ?, ?, ?)")?;
        replace.execute((kind, id, scope, Json(self)))?;
        Ok(())
    }
}

impl Histories {
    /// One that cannot be read is left out. Its record then counts as changed, so nothing replaces it unasked.
    pub(super) fn load(db: &Connection) -> Result<Self> {
        let mut query = db.prepare("SELECT kind, id, scope, history FROM shared_records")?;
        let rows = query.query_map([], |row| {
            let (kind, id, scope, Json(history)) = <(String, u32, String, Json<History>)>::try_from(row)?;
            let key = match kind.as_str() {
                "customer" => Key::Customer(CustomerId(id)),
                "quote" => Key::Quote(id),
                _ => Key::Rule(CustomerId(id), scope),
            };
            Ok((key, history))
        })?;
        Ok(Self(store::readable(rows)?.into_iter().collect()))
    }

    pub(super) fn get(&self, key: &Key) -> Option<&History> {
        self.0.get(key)
    }

    pub(super) fn keys(&self) -> impl Iterator<Item = &Key> {
        self.0.keys()
    }

    /// The history of a record that is or was stored here, with a new version if it has changed since last time.
    pub(super) fn up_to(&self, key: &Key, fingerprint: Option<u128>) -> History {
        let stored = self.get(key);
        let mut history = stored.cloned().unwrap_or_default();
        if stored.is_none_or(|stored| stored.fingerprint != fingerprint) {
            history.fingerprint = fingerprint;
            history.versions.advance();
        }
        history
    }
}

pub(super) fn fingerprint(contents: &impl Serialize) -> u128 {
    XxHash3_128::oneshot(&serde_json::to_vec(contents).unwrap_or_default())
}
