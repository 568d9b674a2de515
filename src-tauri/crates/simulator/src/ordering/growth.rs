//! High-growth offers: Acrobat Pro at a lower price, for a minimum number of seats.

use std::collections::BTreeSet;

use crate::{
    Customer, Offer,
    data::{OfferId, product_in},
};

/// Whether the customer has few enough seats of Acrobat Pro and Standard to take this minimum, or has taken it.
pub(crate) fn is_open_to(customer: &Customer, minimum: u32, offers: &[Offer]) -> bool {
    let taken = customer.subscriptions.iter().any(|held| held.growth_minimum == Some(minimum));
    taken || acrobat_seats(customer, offers) <= u64::from(minimum / 2)
}

/// The ids of the offers that a renewal preview names. Only a holder of Acrobat is told of them.
pub(crate) fn eligible<'a>(customer: &Customer, offers: &'a [Offer]) -> BTreeSet<&'a str> {
    let holds_acrobat = acrobat_seats(customer, offers) > 0;
    let open = |id: &&str| {
        OfferId(id).segment() == customer.segment
            && OfferId(id).growth_minimum().is_some_and(|minimum| is_open_to(customer, minimum, offers))
    };
    offers.iter().filter(|_| holds_acrobat).map(|offer| offer.id.as_str()).filter(open).collect()
}

/// The id of a product's offer with this minimum.
pub(crate) fn offer_id<'a>(offers: &'a [Offer], product: &str, minimum: u32) -> Option<&'a str> {
    let fits =
        |id: OfferId| id.product() == OfferId(product).product() && id.growth_minimum() == Some(minimum);
    offers.iter().map(|offer| offer.id.as_str()).find(|id| fits(OfferId(id)))
}

fn acrobat_seats(customer: &Customer, offers: &[Offer]) -> u64 {
    (customer.active())
        .filter(|held| product_in(offers, &held.offer_id).is_some_and(Offer::is_acrobat))
        .map(|held| u64::from(held.quantity))
        .sum()
}
