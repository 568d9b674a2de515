//! Whether a credit takes seats back or lowers their price. No invoice says which, so its amount has to tell.

use super::agreed::{Agreed, Bill, share};
use crate::{Currency, Money};

/// The seats that a credit takes back. One in a lump sum names a single seat, whatever it is for.
pub(super) fn seats(credit: &Bill<'_>, agreed: &Agreed<'_>, currency: Currency) -> i64 {
    let (named, given, before) = (i64::from(credit.seats), credit.amount.abs(), agreed.past.billed_before());
    let charged = |seats| agreed.past.charged_for(seats, currency);
    let cost = agreed.cost_for(credit, named, currency).map(Money::abs);
    let billed_days = agreed.days_from(agreed.past.billed_from).into();
    let for_its_days = charged(named)
        .zip(credit.days())
        .and_then(|(all, days)| share(all, days.into(), billed_days, currency));
    if [cost, charged(named), for_its_days].contains(&Some(given)) {
        return named;
    }
    let sold = before.min(agreed.seats.into());
    let is_price_excess = |seats| {
        let paid = charged(before).and_then(|all| share(all, seats, before, currency));
        paid.zip(agreed.cost_as_billed(seats, currency)).is_some_and(|(paid, right)| paid - right == given)
    };
    let surplus = before - sold;
    let is_all_excess = charged(before)
        .zip(agreed.cost_as_billed(sold, currency))
        .is_some_and(|(paid, right)| paid - right == given);
    if [1, before, sold].contains(&named) && (is_price_excess(before) || is_price_excess(sold)) {
        return 0;
    }
    if named == 1 && (is_all_excess || charged(surplus) == Some(given)) {
        return surplus;
    }
    // A seat that is credited at another level's price or month's still gives back most of its cost.
    let least = cost.and_then(|cost| share(cost, 3, 4, currency));
    if least.is_some_and(|least| given < least) { 0 } else { named }
}
