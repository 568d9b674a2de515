//! A credit must give back what an earlier invoice charged for the seats that it takes back, or else all that the
//! invoice charged too much. Never more is claimed than all invoices and credits together leave owing.

use super::{
    agreed::{Bill, days_apart, share},
    pairing::Pairing,
    remainder::after_returns,
    risen,
    unsold::Costs,
};
use crate::{
    Currency, Message, Money,
    invoice::{Finding, Problem, Subject},
};

/// One line that gives money back for a sale.
struct Credit<'a, 'b> {
    pairing: &'a Pairing<'b, 'a>,
    bill: &'a Bill<'b>,
    /// The cost of the whole sale on the supplier's list, where that has risen since the quote.
    listed: Option<Money>,
    currency: Currency,
}

/// The credits that give back too little, each with the place of the line that bears the problem.
pub(super) fn too_small(
    pairing: &Pairing<'_, '_>,
    costs: &Costs<'_>,
    currency: Currency,
) -> Vec<(usize, Problem)> {
    // Lines that cancel one another correct nothing else.
    let corrects = pairing.amount_billed().is_some_and(|sum| sum != Money::ZERO) && !pairing.agreed[0].credit;
    let bills = pairing.bills.iter().filter(|bill| corrects && bill.is_refund() && bill.lines.len() == 1);
    let mut claimed = Money::ZERO;
    let problem = |bill| {
        let listed = risen::as_listed(pairing.agreed[0], Bill::first(bill), costs, currency);
        let credit = Credit { pairing, bill, listed: listed.and_then(|it| it.cost), currency };
        let ((due, reason), (place, line)) = (credit.due()?, bill.lines[0]);
        let short = (due + bill.amount).min(credit.owed()? - claimed);
        // Part of a year may be rounded for each seat.
        if short <= share(currency.minor_unit(), bill.seats.into(), 1, currency)? {
            return None;
        }
        claimed = claimed + short;
        let message = match short == due + bill.amount {
            true => reason,
            false => message!("{reason} With the other credits, {short} is still owed."),
        };
        let problem =
            Problem::new(line.row, Finding::Overcharge, bill.amount, Some(bill.amount - short), message);
        Some((
            place,
            Problem { subject: Subject { quote: pairing.quotes(), ..Subject::of(line) }, ..problem },
        ))
    };
    bills.filter_map(problem).collect()
}

impl Credit<'_, '_> {
    /// What it should give back, and the words for that. Nothing for a return in mid-term.
    fn due(&self) -> Option<(Money, Message)> {
        let Self { pairing, bill, currency, .. } = *self;
        let (agreed, seats, line) = (pairing.agreed[0], i64::from(bill.seats), bill.first());
        let (before, charged) = (agreed.past.billed_before(), agreed.past.amount_before(currency)?);
        let term =
            agreed.source.and(agreed.start.zip(agreed.end)).map_or(365, |(from, to)| days_apart(from, to));
        let is_as_billed = line.start.zip(agreed.past.billed_from).is_some_and(|(start, from)| start <= from);
        if (line.days().is_some_and(|days| days < term) && !is_as_billed) || seats > before {
            return None;
        }
        let (invoice, given) = (agreed.past.billed_by, bill.amount.abs());
        let rights = [self.right_for(before), agreed.cost_for(bill, before, currency)];
        let excess = rights.map(|right| Some(charged - right?).filter(|_| seats == before));
        if excess.contains(&Some(given)) {
            return None;
        }
        Some(if pairing.seats_of(bill, currency) < 0 || seats == before - i64::from(agreed.seats) {
            let due = share(charged, seats, before, currency)?;
            (due, message!("Invoice {invoice} charged {due} for these seats, and only {given} is credited."))
        } else {
            let due = excess[0].filter(|_| pairing.bills.len() == 1)?;
            (due, message!("Of what {invoice} charged too much, {due} is due, and only {given} is credited."))
        })
    }

    /// What the supplier may charge for so many seats.
    fn right_for(&self, seats: i64) -> Option<Money> {
        let agreed = self.pairing.agreed[0];
        let listed = self.listed.and_then(|cost| share(cost, seats, agreed.seats.into(), self.currency));
        listed.or_else(|| agreed.cost_for(self.bill, seats, self.currency))
    }

    /// What earlier invoices have charged too much, less all credits: the earlier, those beside this one and the later.
    fn owed(&self) -> Option<Money> {
        let Self { pairing, currency, .. } = *self;
        let (agreed, past) = (pairing.agreed[0], &pairing.agreed[0].past);
        let charges = || past.earlier().filter(|it| it.seats > 0);
        let seats: i64 = charges().map(|it| it.seats).sum();
        let due = seats.min(agreed.seats.into());
        let charged = share(charges().map(|it| it.amount).sum::<Option<Money>>()?, due, seats, currency)?;
        let cost = self.right_for(due).map_or(charged, |right| right.min(charged));

        let here = || pairing.bills.iter().filter(|bill| bill.is_refund());
        let elsewhere = past.earlier().filter(|it| it.seats < 0).chain(past.returns().map(|(_, it)| it));
        let returns = (elsewhere.map(|it| (it.seats, it.days_back)))
            .chain(here().map(|bill| (pairing.seats_of(bill, currency), bill.days())));
        let days = past.billed_from.zip(agreed.end).map_or(365, |(from, to)| days_apart(from, to) + 1);
        let paid = past.earlier().map(|it| it.amount).sum::<Option<Money>>()?
            + here().map(|bill| bill.amount).sum()
            + past.amount_later();
        Some(paid - after_returns(cost, (seats, due), Some(days), returns, currency))
    }
}
