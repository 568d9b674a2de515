//! A credit must give back what an earlier invoice charged for the seats that it takes back, or else all that the
//! invoice charged too much.

use super::{
    agreed::{Bill, days_apart, share},
    pairing::Pairing,
    risen,
    unsold::Costs,
};
use crate::{
    Currency, Money,
    invoice::{Finding, Problem, Subject},
};

/// The credits that give back too little, each with the place of the line that bears the problem.
pub(super) fn too_small(
    pairing: &Pairing<'_, '_>,
    costs: &Costs<'_>,
    currency: Currency,
) -> Vec<(usize, Problem)> {
    // Lines that cancel one another correct nothing else.
    let corrects = pairing.amount_billed().is_some_and(|sum| sum != Money::ZERO) && !pairing.agreed[0].credit;
    let credits = pairing.bills.iter().filter(|bill| corrects && bill.is_refund() && bill.lines.len() == 1);
    credits.filter_map(|bill| problem(pairing, bill, costs, currency)).collect()
}

fn problem(
    pairing: &Pairing<'_, '_>,
    bill: &Bill<'_>,
    costs: &Costs<'_>,
    currency: Currency,
) -> Option<(usize, Problem)> {
    let (agreed, seats, (place, line)) = (pairing.agreed[0], i64::from(bill.seats), bill.lines[0]);
    let billed_days =
        agreed.past.billed_from.zip(agreed.end).map_or(365, |(from, to)| days_apart(from, to) + 1);
    let (before, charged) = (agreed.past.billed_before(), agreed.past.amount_before(billed_days, currency)?);
    let term = agreed.source.and(agreed.start.zip(agreed.end)).map_or(365, |(from, to)| days_apart(from, to));
    let is_as_billed = line.start.zip(agreed.past.billed_from).is_some_and(|(start, from)| start <= from);
    if (line.days().is_some_and(|days| days < term) && !is_as_billed) || seats > before {
        return None;
    }
    let excess_over =
        |cost: Option<Money>| Some(charged - share(cost?, before, agreed.seats.into(), currency)?);
    let listed = risen::as_listed(agreed, line, costs, currency).and_then(|listed| excess_over(listed.cost));
    let for_fewer_days = agreed.cost_for_days_of(line, before, currency).map(|cost| charged - cost);
    let excess = listed.or(for_fewer_days).or(excess_over(agreed.cost)).filter(|_| seats == before);
    if seats == before && [excess, for_fewer_days.or(excess_over(agreed.cost))].contains(&Some(-bill.amount))
    {
        return None;
    }
    let (invoice, given) = (agreed.past.billed_by, bill.amount.abs());
    let takes_seats = pairing.seats_of(bill, currency) < 0 || seats == before - i64::from(agreed.seats);
    let (due, message) = if takes_seats {
        let due = share(charged, seats, before, currency)?;
        (due, message!("Invoice {invoice} charged {due} for these seats, and only {given} is credited."))
    } else {
        let due = excess.filter(|_| pairing.bills.len() == 1)? + agreed.past.lowered_later();
        (due, message!("Of what {invoice} charged too much, {due} is due, and only {given} is credited."))
    };
    // Part of a year may be rounded for each seat.
    if due + bill.amount <= share(currency.minor_unit(), seats, 1, currency)? {
        return None;
    }
    let problem = Problem::new(line.row, Finding::Overcharge, bill.amount, Some(-due), message);
    Some((place, Problem { subject: Subject { quote: pairing.quotes(), ..Subject::of(line) }, ..problem }))
}
