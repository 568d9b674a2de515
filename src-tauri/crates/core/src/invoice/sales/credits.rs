//! A credit that takes back seats of an earlier invoice must give back what that charged for them.

use super::{
    agreed::{Bill, days_apart, share},
    pairing::Pairing,
};
use crate::{
    Currency, Money,
    invoice::{Finding, Problem, Subject},
};

/// The credits that give back too little, each with the place of the line that bears the problem.
pub(super) fn too_small(pairing: &Pairing<'_, '_>, currency: Currency) -> Vec<(usize, Problem)> {
    // Lines that cancel one another correct nothing else.
    let corrects = pairing.amount_billed().is_some_and(|sum| sum != Money::ZERO) && !pairing.agreed[0].credit;
    let credits = pairing.bills.iter().filter(|bill| corrects && bill.is_refund());
    credits.filter_map(|bill| problem(pairing, bill, currency)).collect()
}

fn problem(pairing: &Pairing<'_, '_>, bill: &Bill<'_>, currency: Currency) -> Option<(usize, Problem)> {
    let (agreed, seats, &(place, line)) = (pairing.agreed[0], i64::from(bill.seats), bill.lines.last()?);
    let (before, charged) = (agreed.past.billed_before(), agreed.past.amount_before()?);
    let takes_seats = pairing.seats_of(bill, currency) < 0 || seats == before - i64::from(agreed.seats);
    let term = agreed.source.and(agreed.start.zip(agreed.end)).map_or(365, |(from, to)| days_apart(from, to));
    let is_for_term = line.days().is_none_or(|days| days >= term);
    let as_agreed = agreed.cost.and_then(|cost| share(cost, before, agreed.seats.into(), currency));
    let corrects_price = as_agreed == Some(charged + bill.amount) && seats == before;
    if !takes_seats || !is_for_term || corrects_price || seats > before || bill.lines.len() > 1 {
        return None;
    }
    let due = share(charged, seats, before, currency)?;
    // Part of a year may be rounded for each seat.
    if due + bill.amount <= share(currency.minor_unit(), seats, 1, currency)? {
        return None;
    }
    let (invoice, given) = (agreed.past.billed_by, bill.amount.abs());
    let message = message!("Invoice {invoice} charged {due} for these seats, and only {given} is credited.");
    let problem = Problem::new(line.row, Finding::Overcharge, bill.amount, Some(-due), message);
    Some((place, Problem { subject: Subject { quote: pairing.quotes(), ..Subject::of(line) }, ..problem }))
}
