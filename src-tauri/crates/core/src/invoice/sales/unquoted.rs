//! A charge without a sale is remembered by its customer, product and day, so that its credit finds it.

use jiff::{ToSpan, civil::Date};

use super::{
    Account, BilledSeats,
    agreed::{Agreed, Bill, share},
    pairing::Pairing,
    past::{Past, Pasts},
    unsold::Costs,
};
use crate::{Currency, Money, OfferId};

/// What stands for the sale in [`BilledSeats`].
pub(super) fn key(account: &Account, offer: &OfferId, day: Date) -> String {
    format!("{} {} {day}", account.eves.uid, offer.product())
}

/// What is remembered of these lines under that `key`.
pub(super) fn remembered(key: String, pairing: &Pairing<'_, '_>, currency: Currency) -> BilledSeats {
    let (seats, amount) = (pairing.seats_billed(currency), pairing.amount_billed());
    BilledSeats { sale: key, line: 0, seats, amount, from: None, days_back: pairing.days_of(true) }
}

/// The latest such charge of the last year that a credit can be for: its key, and its seats at no more than the list.
pub(super) fn credited<'a>(
    credit: &Bill<'_>,
    account: &Account,
    pasts: &Pasts<'a>,
    costs: &Costs<'_>,
    currency: Currency,
) -> Option<(String, Agreed<'a>)> {
    let offer_id = credit.first().offer_id.clone()?;
    let last = credit.first().start.unwrap_or(credit.day.last_of_month());
    let (from, to) =
        (key(account, &offer_id, last.saturating_sub(367.days())), key(account, &offer_id, last));
    let ((key, _), past) =
        pasts.range((from, 0)..=(to, 0)).rev().find(|(_, past)| past.billed_before() > 0)?;
    let (start, seats) = (key.rsplit(' ').next()?.parse::<Date>().ok()?, past.billed_before());
    let charged = past.charged_for(seats, currency)?;
    let listed = costs.on(start, &offer_id).and_then(|unit| share(unit, seats, 1, currency));
    let cost = listed.map_or(charged, |listed| listed.min(charged));
    let own_end = credit.last().end.filter(|_| credit.first().start == Some(start));
    let year_end = start.saturating_add(1.year()).yesterday().ok();
    let agreed = Agreed {
        source: None,
        offer_id,
        seats: seats.try_into().ok()?,
        cost: Some(cost),
        unit: share(cost, 1, seats, currency),
        credit: false,
        start: Some(start),
        end: own_end.or(year_end),
        past: past.clone(),
    };
    Some((key.clone(), agreed))
}

/// What later credits have given back of a charge.
pub(super) fn repaid(past: Option<&Past<'_>>) -> Money {
    let amounts = past.into_iter().flat_map(Past::later).filter_map(|other| other.amount);
    -amounts.filter(|amount| *amount < Money::ZERO).sum::<Money>()
}
