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

/// The seats of a product that are held, or that will renew.
pub(super) fn count(all: &[Subscription], product: &ProductId, renewing: bool) -> u32 {
    let seats =
        to(all, product).into_iter().map(|held| if renewing { held.renewing() } else { held.quantity });
    seats.fold(0, u32::saturating_add)
}

/// Each of `own` with the one of `others` that is the same subscription, where that can be told.
pub(super) fn counterparts<'a, 'b>(
    own: &'a mut [Subscription],
    others: &'b [Subscription],
) -> impl Iterator<Item = (&'a mut Subscription, &'b Subscription)> {
    let found: Vec<_> = own.iter().map(|held| counterpart(held, own, others)).collect();
    own.iter_mut().zip(found).filter_map(|(held, other)| Some((held, other?)))
}

/// By Adobe's id, else by the deployment, else by its rank in size among as many rows of the product.
fn counterpart<'b>(
    held: &Subscription,
    own: &[Subscription],
    others: &'b [Subscription],
) -> Option<&'b Subscription> {
    let product = held.offer_id.product();
    let (mut own, mut others) = (to(own, &product), to(others, &product));
    let by_id =
        others.iter().find(|other| held.adobe_id.is_some() && other.adobe_id == held.adobe_id).copied();
    if own.len() > 1 && own.iter().any(|it| it.deployment.is_some()) {
        return by_id.or(others.into_iter().find(|other| other.deployment_id() == held.deployment_id()));
    }
    own.sort_by_key(|it| it.quantity);
    others.sort_by_key(|it| it.quantity);
    let rank = own.iter().position(|it| std::ptr::eq(*it, held)).filter(|_| own.len() == others.len());
    by_id.or(rank.map(|rank| others[rank]))
}
