//! A quote binds the reseller and not the supplier, who bills by the list of the month in which the order is placed.

use super::{
    agreed::{Agreed, Bill},
    pairing::Pairing,
    unsold::Costs,
};
use crate::{
    Currency, Message, Month,
    invoice::{Line, Problem, charge::Charge, line_check::may_be_locked},
};

/// The pairing's problem. What a dearer list accounts for is shown, but is no part of a claim.
pub(super) fn problem(
    pairing: &Pairing<'_, '_>,
    source: &Message,
    costs: &Costs<'_>,
    currency: Currency,
) -> Option<(usize, Problem)> {
    let as_quoted = pairing.problem(source, currency)?;
    let risen = pairing.charges().next_back().and_then(|bill| {
        pairing
            .agreed
            .iter()
            .map(|agreed| repriced(agreed, bill, costs, currency))
            .collect::<Option<Vec<_>>>()
    });
    let Some(risen) = risen else { return Some(as_quoted) };
    let at_list = Pairing { bills: pairing.bills.clone(), agreed: risen.iter().collect() };
    let further = message!("{source} It is held against the supplier's list, which has risen since.");
    at_list.problem(&further, currency).or_else(|| {
        let source = message!("{source} The supplier's list has risen to this since, so it is not claimed.");
        let (place, problem) = pairing.problem(&source, currency)?;
        Some((place, Problem { is_as_listed: true, ..problem }))
    })
}

/// The sale at the supplier's list for the line's month, where that is later and dearer than the quote's and the line
/// charges no less.
fn repriced<'a>(
    agreed: &Agreed<'a>,
    bill: &Bill<'_>,
    costs: &Costs<'_>,
    currency: Currency,
) -> Option<Agreed<'a>> {
    let (line, listed) = (bill.first(), as_listed(agreed, bill.first(), costs, currency)?);
    let (unit, charge) = (listed.unit?, Charge::of(line, None, currency).ok()?);
    (line.amount >= charge.cost(unit)? || charge.gives(unit, line.amount)).then_some(listed)
}

/// The same, whatever the line charges.
pub(super) fn as_listed<'a>(
    agreed: &Agreed<'a>,
    line: &Line,
    costs: &Costs<'_>,
    currency: Currency,
) -> Option<Agreed<'a>> {
    let (purchase, _, place) = agreed.source?;
    let (sale, quoted) = (&purchase.sale, agreed.unit?);
    let month = Month::of(line.priced_on()?);
    let is_fixed =
        sale.early || agreed.credit || sale.lines[place].code.is_some() || may_be_locked(&agreed.offer_id);
    if is_fixed || month <= Month::of(sale.date.min(sale.order_date)) {
        return None;
    }
    let unit = costs.in_month(month, &agreed.offer_id).filter(|unit| *unit > quoted)?;
    let sold = Line { quantity: Some(agreed.seats), start: agreed.start, end: agreed.end, ..line.clone() };
    let cost = Charge::of(&sold, None, currency).ok()?.cost(unit)?;
    Some(Agreed { unit: Some(unit), cost: Some(cost), ..agreed.clone() })
}
