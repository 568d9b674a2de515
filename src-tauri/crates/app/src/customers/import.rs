use pricedesk_core::Customer;
use serde::Serialize;
use ts_rs::TS;

use super::{CustomerRecord, record};
use crate::{App, Error, Result};

/// How many customers an import added, and how many it changed.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, TS)]
pub struct CustomerImport {
    pub added: usize,
    pub updated: usize,
}

impl App {
    /// Stores all of these customers or none. One with a known Adobe id, or else a known name, updates that customer.
    pub fn import_customers(&self, customers: Vec<Customer>) -> Result<CustomerImport> {
        self.store.write(|db| {
            let stored = record::all(db, self.today())?;
            let mut counts = CustomerImport::default();
            for new in customers {
                new.validate(self.today())
                    .map_err(|fault| Error::input(fault.code, format!("{}: {fault}", new.name)))?;
                let customer = match same_customer(&stored, &new, false) {
                    Some(old) => {
                        counts.updated += 1;
                        filled_from(new, &old.customer)
                    }
                    None => {
                        counts.added += 1;
                        Customer { id: None, ..new }
                    }
                };
                record::put(db, &customer)?;
            }
            Ok(counts)
        })
    }
}

/// The stored customer that `new` stands for. Two with different Adobe ids are never the same.
pub(super) fn same_customer<'a>(
    stored: &'a [CustomerRecord],
    new: &Customer,
    demo: bool,
) -> Option<&'a CustomerRecord> {
    let candidates = || stored.iter().filter(|old| old.demo == demo);
    let name = new.name.trim().to_lowercase();
    let by_id = candidates().find(|old| new.adobe_id.is_some() && old.customer.adobe_id == new.adobe_id);
    by_id.or_else(|| {
        candidates().find(|old| {
            (new.adobe_id.is_none() || old.customer.adobe_id.is_none())
                && old.customer.name.to_lowercase() == name
        })
    })
}

/// `new` under the id of `old`, with the history of both.
pub(super) fn with_history_of(mut new: Customer, old: &Customer) -> Customer {
    new.id = old.id;
    new.supplier = new.supplier.or(old.supplier);
    for held in &mut new.subscriptions {
        if let Some(before) = old.subscription(&held.offer_id.product()) {
            held.adobe_id = held.adobe_id.take().or_else(|| before.adobe_id.clone());
            if held.name.is_empty() {
                held.name.clone_from(&before.name);
            }
        }
    }
    let ended = old.subscriptions.iter().map(|held| held.offer_id.product());
    for product in ended.chain(old.once_owned.iter().cloned()) {
        if new.subscription(&product).is_none() && !new.once_owned.contains(&product) {
            new.once_owned.push(product);
        }
    }
    old.used_codes.iter().for_each(|used| new.redeem(used.clone()));
    new
}

/// A file says less than is known: what it leaves blank stays as it was.
fn filled_from(mut new: Customer, old: &Customer) -> Customer {
    if new.subscriptions.is_empty() {
        new.subscriptions.clone_from(&old.subscriptions);
    }
    for (new, old) in [(&mut new.licences, &old.licences), (&mut new.consumables, &old.consumables)] {
        new.level = new.level.or(old.level);
        new.discount_code = new.discount_code.take().or_else(|| old.discount_code.clone());
    }
    let filled = Customer {
        adobe_id: new.adobe_id.or_else(|| old.adobe_id.clone()),
        country: new.country.or(old.country),
        segment: new.segment.or(old.segment),
        anniversary: new.anniversary.or(old.anniversary),
        commitment: new.commitment.or_else(|| old.commitment.clone()),
        ..new
    };
    with_history_of(filled, old)
}
