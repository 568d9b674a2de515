//! What a line without a sale is held against: what the customer holds, and the supplier's list.

use foldhash::HashMap;
use jiff::{ToSpan, civil::Date};

use super::{
    agreed::{Agreed, Bill, NEAR_DAYS, days_apart, share},
    past::Past,
};
use crate::{
    Currency, Customer, Level, LevelKind, Money, Month, OfferId, Percent, Policy, PriceList, Pricer,
    Subscription,
    invoice::{Line, charge::Charge},
};

/// A renewal may be ordered so many days after its anniversary.
const DAYS_LATE: u32 = 14;

/// The supplier's cost of each offer, by the month of the list.
pub(super) struct Costs<'a>(HashMap<(Option<Month>, &'a OfferId), Money>);

impl<'a> Costs<'a> {
    pub(super) fn new(lists: impl Iterator<Item = &'a PriceList>, uplift: Percent) -> Self {
        let mut costs = HashMap::default();
        for list in lists {
            let Ok(pricer) = Pricer::new(list, &Policy { uplift, ..Policy::default() }, None) else {
                continue;
            };
            let plain = list.offers.iter().filter(|it| it.discount_code.is_none() && !it.is_on_request());
            for (offer, cost) in plain.filter_map(|offer| Some((offer, pricer.cost_of(offer)?))) {
                // Of two prices for one offer, only what exceeds both is surely too much.
                let highest = costs.entry((list.month, &offer.id)).or_insert(cost);
                *highest = cost.max(*highest);
            }
        }
        Self(costs)
    }

    pub(super) fn in_month(&self, month: Month, offer: &OfferId) -> Option<Money> {
        self.0.get(&(Some(month), offer)).copied()
    }

    pub(super) fn on(&self, day: Date, offer: &OfferId) -> Option<Money> {
        self.0.get(&(Some(Month::of(day)), offer)).or_else(|| self.0.get(&(None, offer))).copied()
    }
}

/// Whether the line charges from the customer's anniversary for a product that they held until then.
pub(super) fn is_renewal(bill: &Bill<'_>, customer: &Customer) -> bool {
    let at_anniversary = customer.own_anniversary(bill.day).is_some_and(|day| days_apart(day, bill.day) <= 1);
    at_anniversary && held(bill, customer).next().is_some()
}

/// The anniversary that a line without a first day may renew: shortly before its order, or in the invoice's `month`.
pub(super) fn anniversary_of(bill: &Bill<'_>, customer: &Customer, month: Option<Month>) -> Option<Date> {
    let (back, ahead) = match (bill.first().start, bill.first().order_date, month) {
        (Some(_), ..) => return None,
        (None, Some(_), _) => (DAYS_LATE, 1),
        (None, None, Some(_)) => (0, days_apart(bill.day, bill.day.last_of_month())),
        (None, None, None) => (NEAR_DAYS, 0),
    };
    held(bill, customer).next()?;
    let days = bill.day.saturating_sub(i64::from(back).days()).series(1.day());
    days.take((back + ahead + 1) as usize).find(|day| customer.own_anniversary(*day) == Some(*day))
}

/// The seats of the line's product that renew by themselves.
pub(super) fn renewing(bill: &Bill<'_>, customer: &Customer) -> u32 {
    held(bill, customer).map(Subscription::renewing).fold(0, u32::saturating_add)
}

fn held<'a>(bill: &Bill<'_>, customer: &'a Customer) -> impl Iterator<Item = &'a Subscription> + use<'a> {
    let product = bill.first().offer_id.as_ref().map(OfferId::product);
    customer.subscriptions.iter().filter(move |held| Some(held.offer_id.product()) == product)
}

/// What so many seats should cost this customer at most. A lower price may have a promotion behind it.
pub(super) fn at_most<'a>(
    bill: &Bill<'_>,
    seats: u32,
    customer: &Customer,
    costs: &Costs<'_>,
    currency: Currency,
) -> Option<Agreed<'a>> {
    let (line, billed_id) = (bill.first(), bill.first().offer_id.as_ref()?);
    let better = better_level(bill, customer);
    let offer_id = better.map_or_else(|| billed_id.clone(), |level| billed_id.at_level(level));
    let unit = costs.on(line.priced_on().unwrap_or(bill.day), &offer_id);
    let year_end = year_end(bill, customer);
    let whole = Line { end: year_end.or(bill.last().end), ..line.clone() };
    let at = |unit: Option<Money>| {
        Charge { quantity: seats, ..Charge::of(&whole, None, currency).ok()? }.cost(unit?)
    };
    let listed = at(unit);
    let as_billed = share(bill.amount, seats.into(), bill.seats.into(), currency)
        .map(|amount| year_end.and(at(line.unit_price)).map_or(amount, |year| year.min(amount)));
    let is_lower = listed.zip(as_billed).is_some_and(|(listed, billed)| listed < billed || bill.is_refund());
    let (cost, unit) = match (is_lower, better, listed) {
        (true, ..) => (listed, unit),
        (false, Some(_), None) => (None, None),
        _ if bill.is_refund() => (None, None),
        _ => (as_billed, line.unit_price),
    };
    Some(Agreed {
        source: None,
        offer_id,
        seats,
        cost,
        unit,
        credit: false,
        start: whole.start,
        end: whole.end,
        past: Past::default(),
    })
}

/// The last day of the renewed year, where a renewal is charged beyond it. Some suppliers end on the anniversary itself.
fn year_end(bill: &Bill<'_>, customer: &Customer) -> Option<Date> {
    let next = bill.first().start?.checked_add(1.year()).ok()?;
    let is_longer = bill.last().end? > next && !bill.is_refund() && is_renewal(bill, customer);
    next.yesterday().ok().filter(|_| is_longer)
}

/// The customer's level, where the line is at a lower one. A renewal keeps only the level that its seats reach.
fn better_level(bill: &Bill<'_>, customer: &Customer) -> Option<Level> {
    let billed = bill.first().offer_id.as_ref()?.level()?;
    let mut own = customer.licences.level.filter(|own| own.kind() == billed.kind())?;
    if billed.kind() == LevelKind::Licences && is_renewal(bill, customer) {
        let is_licence = |held: &&Subscription| held.offer_id.level().is_none_or(|it| it.as_str() < "T");
        let seats = customer.subscriptions.iter().filter(is_licence).map(Subscription::renewing);
        own = own.min(LevelKind::Licences.level_for(seats.fold(0, u32::saturating_add))?);
    }
    (own > billed).then_some(own)
}
