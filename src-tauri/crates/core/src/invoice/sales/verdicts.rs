//! Puts what the sales say onto the invoice's lines.

use std::collections::BTreeSet;

use super::{
    BilledSeats, Records,
    agreed::Bill,
    credits,
    directory::Buyer,
    pairing::Pairing,
    past::Pasts,
    risen,
    summary::{self, Remark},
    unsold::Costs,
};
use crate::{
    Currency, Message, Money, Month, Note, ProductId,
    invoice::{CheckedLine, Finding, Form, Problem, Subject},
};

/// The lines with their problems so far, and what is gathered for the summary.
pub(super) struct Verdicts<'a> {
    pub(super) records: &'a Records,
    pub(super) lines: &'a mut [CheckedLine],
    pub(super) problems: &'a mut [Option<Box<Problem>>],
    pub(super) currency: Currency,
    pub(super) pasts: &'a Pasts<'a>,
    /// Adobe's order history is a witness of its own, which a sale does not overrule.
    has_history: bool,
    /// The month of the first sale with this supplier. Before it, a line without a sale is no surprise.
    pub(super) first_month: Option<Month>,
    pub(super) billed: Vec<BilledSeats>,
    pub(super) earlier: BTreeSet<String>,
    /// The products of lines whose customer is in doubt. Any sale of them may be billed.
    pub(super) in_doubt: BTreeSet<ProductId>,
}

impl<'a> Verdicts<'a> {
    pub(super) fn new(
        records: &'a Records,
        pasts: &'a Pasts<'a>,
        currency: Currency,
        has_history: bool,
        lines: &'a mut [CheckedLine],
        problems: &'a mut [Option<Box<Problem>>],
    ) -> Self {
        let own = records.purchases.iter().filter(|it| it.sale.supplier == records.supplier);
        let first_month = own.map(|it| Month::of(it.sale.date.min(it.sale.order_date))).min();
        let (billed, earlier, in_doubt) = Default::default();
        Self {
            records,
            pasts,
            lines,
            problems,
            currency,
            has_history,
            first_month,
            billed,
            earlier,
            in_doubt,
        }
    }

    pub(super) fn finding(&self, place: usize) -> Option<Finding> {
        self.lines[place].finding
    }

    pub(super) fn note(&mut self, place: usize, remark: Remark) {
        self.lines[place].notes.push(Note::info(remark.code, remark.of_line));
    }

    pub(super) fn note_all(&mut self, bill: &Bill<'_>, remark: Remark) {
        bill.lines.iter().for_each(|(place, _)| self.note(*place, remark));
    }

    fn set(&mut self, place: usize, problem: Option<Problem>) {
        let checked = &mut self.lines[place];
        let fault = problem.as_ref().filter(|problem| !problem.is_as_listed);
        let excess = fault.map_or(Some(Money::ZERO), |problem| problem.difference);
        checked.finding = problem.as_ref().map(|problem| problem.finding);
        checked.expected = excess.map(|excess| checked.line.amount - excess);
        self.problems[place] = problem.map(Box::new);
    }

    /// Flags each of the lines as a whole. A duplicate stays one.
    pub(super) fn flag(&mut self, bill: &Bill<'_>, finding: Finding, why: &Message) {
        let expected = (finding == Finding::NotSold).then(|| self.currency.pad(Money::ZERO));
        for (place, line) in &bill.lines {
            if self.finding(*place) != Some(Finding::Duplicate) {
                let problem = Problem::new(line.row, finding, line.amount, expected, why.clone());
                self.set(*place, Some(Problem { subject: Subject::of(line), ..problem }));
            }
        }
    }

    /// The pairing's problem takes the place of its lines' own. Says whether there is one.
    pub(super) fn judge(
        &mut self,
        pairing: &Pairing<'_, '_>,
        costs: &Costs<'_>,
        found: Option<(usize, Problem)>,
    ) -> bool {
        let earlier = found.as_ref().and_then(|(_, problem)| problem.subject.billed_before.clone());
        self.earlier.extend(earlier.map(|(invoice, _)| invoice));
        let is_priced = pairing.agreed.iter().all(|it| it.source.is_some() && it.cost.is_some());
        let overrules = is_priced && !self.has_history && pairing.charges().next().is_some();
        if overrules || found.as_ref().is_some_and(|(_, problem)| problem.expected.is_some()) {
            for (place, _) in pairing.bills.iter().flat_map(|bill| &bill.lines) {
                if self.finding(*place) != Some(Finding::NotOrdered) {
                    self.set(*place, None);
                }
            }
        }
        for (place, problem) in credits::too_small(pairing, costs, self.currency) {
            self.set(place, Some(problem));
        }
        found.is_some_and(|(place, problem)| self.set_unless_repaid(place, problem))
    }

    /// Says whether it is still a problem.
    pub(super) fn set_unless_repaid(&mut self, place: usize, problem: Problem) -> bool {
        let is_repaid = problem.is_repaid();
        self.set(place, Some(problem).filter(|_| !is_repaid));
        if is_repaid {
            self.note(place, summary::REPAID);
        }
        !is_repaid
    }

    /// `costs` are those of the sender's own lists.
    pub(super) fn with_sale(&mut self, pairing: &Pairing<'_, '_>, costs: &Costs<'_>) {
        let quotes = pairing.quotes().unwrap_or_default();
        self.judge(
            pairing,
            costs,
            risen::problem(pairing, &message!("Won as {quotes}."), costs, self.currency),
        );
        for bill in &pairing.bills {
            bill.lines.iter().for_each(|(place, _)| self.lines[*place].quote = Some(quotes.clone()));
            if pairing.agreed.iter().any(|agreed| agreed.cost.is_none()) {
                self.note_all(bill, summary::COST_UNKNOWN);
            }
        }
        let mut left = pairing.seats_billed(self.currency);
        for (place, agreed) in pairing.agreed.iter().enumerate() {
            let Some((purchase, _, line)) = agreed.source else { continue };
            let is_last = place + 1 == pairing.agreed.len();
            let seats = if is_last { left } else { left.clamp(0, agreed.seats_due()) };
            left -= seats;
            let (sale, amount) = (purchase.sale.uid.clone(), pairing.amount_billed());
            self.billed.push(BilledSeats {
                sale,
                line,
                seats,
                amount,
                from: pairing.first_day_charged(),
                days_back: pairing.days_of(true),
            });
        }
    }

    pub(super) fn is_tracked(&self, bill: &Bill<'_>) -> bool {
        self.first_month.is_some_and(|first| first <= Month::of(bill.day))
    }

    pub(super) fn without_customer(&mut self, bill: &Bill<'_>, buyer: Buyer, product: ProductId) {
        if !matches!(buyer, Buyer::Stranger) {
            self.in_doubt.insert(product);
        }
        match buyer {
            _ if bill.is_refund() => self.note_all(bill, summary::CREDIT),
            _ if !self.is_tracked(bill) => self.note_all(bill, summary::BEFORE_SALES),
            Buyer::Unclear(why) => self.flag(bill, Finding::Unclear, &why),
            // Adobe bills a distributor for the customers of all their resellers.
            Buyer::Stranger if bill.first().form == Form::Adobe => self.note_all(bill, summary::STRANGER),
            Buyer::Stranger => {
                let name = Subject::of(bill.first()).customer;
                self.flag(bill, Finding::NotSold, &message!("{name} is not among your customers."));
            }
            _ => self.note_all(bill, summary::UNNAMED),
        }
    }
}
