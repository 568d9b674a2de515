//! A credit must give back what an earlier invoice charged for the seats that it takes back, or else all that the
//! invoice charged too much. Never more is claimed than all invoices and credits together leave owing.

use super::{
    agreed::{Bill, share},
    balance::Balance,
    pairing::Pairing,
    remainder::is_rounding,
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
    let (agreed, mut owed) = (pairing.agreed[0], None);
    let problem = |bill| {
        let listed = risen::as_listed(agreed, &agreed.as_billed(Bill::first(bill)), costs, currency);
        let credit = Credit { pairing, bill, listed: listed.and_then(|it| it.cost), currency };
        let ((due, reason), (place, line)) = (credit.due()?, bill.lines[0]);
        let (short, owed) = (due + bill.amount, owed.get_or_insert_with(|| credit.owed()).as_mut()?);
        let short = if is_rounding(short - *owed, bill.seats.into(), currency) { short } else { *owed };
        if is_rounding(short, bill.seats.into(), currency) {
            return None;
        }
        *owed = *owed - short;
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
        let before = agreed.past.billed_before();
        let charged = agreed.past.charged_for(before, currency)?;
        let is_as_billed = line.start.zip(agreed.past.billed_from).is_some_and(|(start, from)| start <= from);
        if (bill.days().is_some_and(|days| days + 1 < agreed.days_from(None)) && !is_as_billed)
            || seats > before
        {
            return None;
        }
        let (invoice, given) = (agreed.past.billed_by, bill.amount.abs());
        let rights = [self.right_for(before), agreed.cost_as_billed(line, before, currency)];
        let excess = rights.map(|right| Some(charged - right?).filter(|_| seats == before));
        let cancels_one = agreed.past.earlier().any(|it| (it.seats, it.amount) == (seats, Some(given)));
        if cancels_one || excess.contains(&Some(given)) {
            return None;
        }
        Some(if pairing.seats_of(bill, currency) < 0 || seats == before - i64::from(agreed.seats) {
            let due = agreed.past.charged_for(seats, currency)?;
            (due, message!("Invoice {invoice} charged {due} for these seats, and only {given} is credited."))
        } else {
            // Without a day, the list of the month that billed it is not at hand.
            let due = excess[0].filter(|_| pairing.bills.len() == 1 && line.start.is_some())?;
            (due, message!("Of what {invoice} charged too much, {due} is due, and only {given} is credited."))
        })
    }

    /// What the supplier may charge for so many seats.
    fn right_for(&self, seats: i64) -> Option<Money> {
        let agreed = self.pairing.agreed[0];
        let listed = self.listed.and_then(|cost| share(cost, seats, agreed.seats.into(), self.currency));
        listed.or_else(|| agreed.cost_as_billed(self.bill.first(), seats, self.currency))
    }

    /// What earlier invoices have charged too much, less all credits: the earlier, those beside this one and the later.
    fn owed(&self) -> Option<Money> {
        let Self { pairing, currency, .. } = *self;
        let (agreed, past) = (pairing.agreed[0], &pairing.agreed[0].past);
        // Seats that were billed below their agreed cost go back at what they were billed.
        let first = past.earlier().find(|other| other.seats > 0)?;
        let [days, term] = [first.from, None].map(|day| i64::from(agreed.days_from(day)));
        let charged = share(first.amount?, i64::from(agreed.seats) * term, first.seats * days, currency)?;
        let cost = self.listed.or(agreed.cost).map_or(charged, |right| right.min(charged));

        let mut balance = Balance::new(pairing, cost, currency);
        let before: Money = past.earlier().map(|other| balance.enter_other(other)).sum();
        let credits = pairing.bills.iter().filter(|bill| bill.is_refund());
        let here: Money = credits.map(|bill| balance.enter(bill, pairing.seats_of(bill, currency))).sum();
        Some(before + here - balance.repaid_by(past.later()))
    }
}
