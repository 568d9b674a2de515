use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use ts_rs::TS;

use crate::{ProductId, Subscription};

/// One product's seats before and after something.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct SeatChange {
    #[ts(type = "string")]
    pub product: ProductId,
    pub name: String,
    pub before: u32,
    pub after: u32,
}

/// The products whose `seats` differ.
pub fn seat_changes(
    before: &[Subscription],
    after: &[Subscription],
    seats: fn(&Subscription) -> u32,
) -> Vec<SeatChange> {
    let mut changes = BTreeMap::new();
    for (held, is_after) in before.iter().map(|it| (it, false)).chain(after.iter().map(|it| (it, true))) {
        let product = held.offer_id.product();
        let blank =
            || SeatChange { product: product.clone(), name: held.label().into(), before: 0, after: 0 };
        let change = changes.entry(product.clone()).or_insert_with(blank);
        if !held.name.is_empty() {
            change.name.clone_from(&held.name);
        }
        let count = if is_after { &mut change.after } else { &mut change.before };
        *count = count.saturating_add(seats(held));
    }
    changes.into_values().filter(|change| change.before != change.after).collect()
}

/// The subscriptions to one product. A file may have several rows for it.
pub(super) fn to<'a>(all: &'a [Subscription], product: &ProductId) -> Vec<&'a Subscription> {
    all.iter().filter(|held| held.offer_id.product() == *product).collect()
}

pub(super) fn products(all: &[Subscription]) -> BTreeSet<ProductId> {
    all.iter().map(|held| held.offer_id.product()).collect()
}
