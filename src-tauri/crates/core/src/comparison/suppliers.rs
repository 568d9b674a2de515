//! One supplier's list against another's: who has which offer, and who is cheapest.

use jiff::civil::Date;

use super::pairing::pair;
use crate::{Money, Offer, PriceList};

/// For each offer of `list`, the row at which another supplier's list sells the same `today`.
pub fn same_offers<'a>(list: &PriceList, other: &'a PriceList, today: Date) -> Vec<Option<&'a Offer>> {
    let by_window = list.has_windows() && other.has_windows();
    let is_for_sale = |offer: &&Offer| {
        let is_gone =
            offer.is_deleted(today) || offer.struck || (!by_window && offer.is_unavailable_on(today));
        !is_gone && !offer.is_on_request()
    };
    let theirs: Vec<_> = other.offers.iter().filter(is_for_sale).collect();
    let (partners, _) = pair(&theirs, &Vec::from_iter(&list.offers), by_window);
    let same = |(offer, partner): (&Offer, Option<usize>)| {
        // Two suppliers' own article numbers can agree by chance.
        Some(theirs[partner?])
            .filter(|found| offer.id.is_adobe() || found.product.eq_ignore_ascii_case(&offer.product))
    };
    list.offers.iter().zip(partners).map(same).collect()
}

/// The lowest of some costs, unless there is no dearer one for it to beat.
pub fn cheapest(costs: impl Iterator<Item = Money> + Clone) -> Option<Money> {
    costs.clone().min().filter(|lowest| costs.max() != Some(*lowest))
}
