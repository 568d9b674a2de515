//! Puts what the sales say onto the invoice's lines.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    Account, BilledSeats, Records,
    agreed::{Agreed, Bill},
    credits,
    directory::Buyer,
    pairing::Pairing,
    past::Pasts,
    risen,
    summary::{self, Remark},
    unsold::{self, Costs},
};
use crate::{
    Currency, Message, Money, Month, Note, ProductId,
    invoice::{CheckedLine, Finding, Form, Problem, Subject},
};

/// The lines with their problems so far, and what is gathered for the summary.
pub(super) struct Verdicts<'a> {
    pub(super) records: &'a Records,
    pub(super) lines: &'a mut [CheckedLine],
    problems: &'a mut [Option<Box<Problem>>],
    currency: Currency,
    pasts: &'a Pasts<'a>,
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

    fn note_all(&mut self, bill: &Bill<'_>, remark: Remark) {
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
    fn judge(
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
        let Some((place, problem)) = found else { return false };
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

    fn is_tracked(&self, bill: &Bill<'_>) -> bool {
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

    /// `sales` are all of this customer and product, whether they count or not, and from any supplier.
    pub(super) fn without_sale(
        &mut self,
        mut bills: Vec<Bill<'_>>,
        account: &Account,
        sales: &[&Agreed<'_>],
        costs: &Costs<'_>,
    ) {
        let mut by_day = BTreeMap::<_, Vec<Bill<'_>>>::new();
        bills.sort_by_key(|bill| bill.lines[0].0);
        for mut bill in bills.into_iter().filter(|bill| bill.seats > 0) {
            if bill.first().start.is_none() {
                let customer = account.eves.of(bill.day);
                bill.day = unsold::anniversary_of(&bill, &customer, self.records.month).unwrap_or(bill.day);
            }
            by_day.entry(bill.day).or_default().push(bill);
        }
        by_day.into_values().for_each(|bills| self.of_one_day(bills, account, sales, costs));
    }

    fn of_one_day(
        &mut self,
        bills: Vec<Bill<'_>>,
        account: &Account,
        sales: &[&Agreed<'_>],
        costs: &Costs<'_>,
    ) {
        let first = bills.iter().find(|bill| !bill.is_refund()).unwrap_or(&bills[0]).clone();
        let customer = account.eves.of(first.day);
        let near = sales.iter().filter(|it| !it.credit && it.is_near(&first)).filter_map(|it| it.purchase());
        let other_sale = near.max_by_key(|purchase| purchase.counts);
        let elsewhere = other_sale.filter(|purchase| purchase.counts);
        let is_renewal = unsold::is_renewal(&first, &customer);
        let renewing = if is_renewal { unsold::renewing(&first, &customer) } else { 0 };
        let net: Money = bills.iter().map(|bill| bill.amount).sum();
        // A line that the same invoice takes back again costs nothing.
        let is_credit = net <= Money::ZERO && bills.iter().any(Bill::is_refund);
        if is_credit && (renewing == 0 || elsewhere.is_some()) {
            bills.iter().for_each(|bill| self.note_all(bill, summary::CREDIT));
            return;
        }
        let why = match other_sale {
            Some(sale) if sale.counts => message!("{} was won at another supplier's prices.", sale.quote),
            _ if renewing > 0 => "Renewed without a quote.".into(),
            Some(sale) => message!("The win of {} has been taken back or replaced.", sale.quote),
            None if is_renewal => message!("{} was not to renew this product.", account.name),
            None => message!("No quote for this product was won for {} around {}.", account.name, first.day),
        };
        let is_unsold = renewing == 0 && elsewhere.is_none() && (is_renewal || self.is_tracked(&first));
        if is_unsold {
            let charges = bills.iter().filter(|bill| !bill.is_refund());
            charges.for_each(|bill| self.flag(bill, Finding::NotSold, &why));
            return;
        }
        let signed = |bill: &Bill<'_>| if bill.is_refund() { -1 } else { 1 } * i64::from(bill.seats);
        let billed = u32::try_from(bills.iter().map(signed).sum::<i64>()).unwrap_or(0);
        let seats = if renewing > 0 { renewing } else { billed };
        let Some(mut limit) = unsold::at_most(&first, seats, &customer, costs, self.currency) else { return };
        let anniversary = customer.own_anniversary(first.day).filter(|_| renewing > 0);
        let renewal =
            anniversary.map(|day| format!("{} {} {day}", account.eves.uid, limit.offer_id.product()));
        if let Some(past) = renewal.as_deref().and_then(|renewal| self.pasts.get(&(renewal, 0)).cloned()) {
            limit.past = past;
        }
        let pairing = Pairing { bills, agreed: vec![&limit] };
        let (seats, amount) = (pairing.seats_billed(self.currency), pairing.amount_billed());
        self.billed.extend(renewal.map(|sale| BilledSeats {
            sale,
            line: 0,
            seats,
            amount,
            from: None,
            days_back: pairing.days_of(true),
        }));
        // Without a renewal, several lines of one day are several orders, each at a price of its own.
        let is_comparable = renewing > 0 || pairing.bills.len() == 1;
        let source = match (renewing, elsewhere) {
            (0, None) => "Held against the customer's level and the supplier's list.".into(),
            _ => why.clone(),
        };
        let is_faulty = is_comparable && self.judge(&pairing, costs, pairing.problem(&source, self.currency));
        for bill in &pairing.bills {
            match elsewhere {
                Some(_) if !is_faulty => self.flag(bill, Finding::OtherSupplier, &why),
                Some(_) => {}
                None => {
                    self.note_all(bill, if renewing > 0 { summary::RENEWED } else { summary::BEFORE_SALES })
                }
            }
        }
    }
}
