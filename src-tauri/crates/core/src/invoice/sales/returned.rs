//! Whether a credit takes seats back or lowers their price. No invoice says which, so its days and amount have to tell.

use super::{
    agreed::{Agreed, Bill, days_apart, share},
    remainder::is_rounding,
};
use crate::{Currency, Money};

/// The seats that a credit takes back. One in a lump sum names a single seat, whatever it is for.
pub(super) fn seats(credit: &Bill<'_>, agreed: &Agreed<'_>, currency: Currency) -> i64 {
    let (named, given, before) = (i64::from(credit.seats), credit.amount.abs(), agreed.past.billed_before());
    let charged = |seats| agreed.past.charged_for(seats, currency).map(Money::abs);
    if charged(named) == Some(given) {
        return named;
    }
    // Days that were billed before the term or beyond it.
    if credit.last().end.zip(agreed.end).is_some_and(|(end, last)| days_apart(end, last) > 1) && before > 0 {
        return 0;
    }
    let billed_days = agreed.days_from(agreed.past.billed_from);
    let days = credit.days().map_or(billed_days, |days| days.min(billed_days));
    let paid = charged(named).and_then(|all| share(all, days.into(), billed_days.into(), currency));
    let prices = Vec::from_iter(
        [agreed.cost_for(credit, named, currency).map(Money::abs), paid].into_iter().flatten(),
    );
    let Some((least, most)) = prices.iter().min().zip(prices.iter().max()) else { return named };
    let is_near = |one: Money, other: Money| is_rounding(one - other, named, currency);
    if is_near(*least, given) && is_near(given, *most) {
        return named;
    }
    let excess_over =
        |seats| Some(charged(before)? - agreed.cost_as_billed(credit.first(), seats, currency)?);
    if excess_over(before).is_some_and(|too_dear| given <= too_dear) {
        return 0;
    }
    let surplus = (before - i64::from(agreed.seats)).max(0);
    if named == 1 && [excess_over(before - surplus), charged(surplus)].contains(&Some(given)) {
        return surplus;
    }
    if is_small(given, *least, currency) { 0 } else { named }
}

/// Whether a credit only adds to the one that an earlier invoice gave for an upgrade's old seats.
pub(super) fn is_top_up(credit: &Bill<'_>, agreed: &Agreed<'_>, currency: Currency) -> bool {
    let cost = agreed.cost_for(credit, credit.seats.into(), currency).filter(|_| agreed.credit);
    agreed.seats_due() == 0 && cost.is_some_and(|cost| is_small(credit.amount.abs(), cost.abs(), currency))
}

/// A seat that is credited at another level's price or month's still gives back most of its cost.
fn is_small(given: Money, cost: Money, currency: Currency) -> bool {
    share(cost, 3, 4, currency).is_some_and(|most| given < most)
}
