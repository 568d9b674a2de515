//! Edits that cannot overwrite each other. An edit holds a record as it was and as it should be,
//! and only what differs between the two reaches the stored record.

mod merge;

use pricedesk_core::{Customer, CustomerId};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use ts_rs::TS;

use crate::{App, Error, Result};

/// A change to a quote, a customer, the pricing rules or the company's details.
#[derive(Debug, Clone, Deserialize, TS)]
pub struct Edit<T> {
    /// The record that the change was made on. Without it, `after` replaces all that is stored.
    pub before: Option<T>,
    pub after: T,
    /// Refuses the edit where someone else has changed the very same field. Otherwise the edit's value stands.
    #[serde(default)]
    pub cautious: bool,
}

impl<T: Serialize + DeserializeOwned> Edit<T> {
    /// The change that leads from one state of a record to another.
    pub fn new(before: T, after: T) -> Self {
        Self { before: Some(before), after, cautious: false }
    }

    /// A record in place of the stored one, whatever that holds.
    pub fn whole(after: T) -> Self {
        Self { before: None, after, cautious: false }
    }

    /// Like [`Edit::apply`], where `stored` may fail: a whole record also takes the place of a damaged one.
    pub(crate) fn apply_to(self, stored: impl FnOnce() -> Result<T>) -> Result<T> {
        if self.before.is_none() { Ok(self.after) } else { self.apply(&stored()?) }
    }

    /// The stored record with this change. Call it within the write that stores the result.
    pub fn apply(self, stored: &T) -> Result<T> {
        let Some(before) = &self.before else { return Ok(self.after) };
        let json = |record: &T| serde_json::to_value(record).map_err(unusable);
        let (merged, clashes) = merge::merge(&json(before)?, &json(&self.after)?, &json(stored)?);
        if self.cautious && !clashes.is_empty() {
            let message = format!(
                "Nothing was saved, because the same was changed elsewhere in the meantime: {}.",
                clashes.join("; ")
            );
            return Err(Error::input("edit-clash", message));
        }
        serde_json::from_value(merged).map_err(unusable)
    }
}

fn unusable(cause: serde_json::Error) -> Error {
    Error::input(
        "edit-unusable",
        format!("The change does not fit what is stored now: {cause}. Make it again."),
    )
}

impl App {
    /// Like [`App::save_customer`], but saves only what the edit changed.
    pub fn edit_customer(&self, edit: Edit<Customer>) -> Result<CustomerId> {
        self.store.write(|db| {
            let stored = edit.after.id.map(|id| self.customer_in(db, id)).transpose()?;
            self.save_customer_in(db, edit.apply(&stored.unwrap_or_default())?)
        })
    }

    /// A number that changes when another process has stored something, and not when this one has.
    /// Nothing while the store is unopened or this process is writing: ask again later.
    pub fn outside_version(&self) -> Option<i64> {
        self.store.outside_version()
    }
}
