//! The verdicts on a known customer's lines that no sale accounts for: a renewal without a quote, or something not sold.

use std::collections::BTreeMap;

use super::{
    Account, BilledSeats,
    agreed::{Agreed, Bill},
    pairing::Pairing,
    summary, unquoted,
    unsold::{self, Costs},
    verdicts::Verdicts,
};
use crate::{
    Message, Money,
    invoice::{Finding, Problem, Subject},
};

impl Verdicts<'_> {
    /// `sales` are all of this customer and product, whether they count or not, and from any supplier.
    pub(super) fn without_sale(
        &mut self,
        mut bills: Vec<Bill<'_>>,
        account: &Account,
        sales: &[&Agreed<'_>],
        costs: &Costs<'_>,
    ) {
        let has_charge = bills.iter().any(|bill| !bill.is_refund());
        let is_elsewhere = |bill: &Bill<'_>| {
            sales.iter().any(|it| it.is_near(bill) && it.purchase().is_some_and(|it| it.counts))
        };
        bills.retain(|bill| has_charge || !self.credits_unquoted(bill, account, is_elsewhere(bill), costs));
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

    /// Remembers a credit with the earlier charge that it is for, unless it has the days of a renewal and can be held
    /// against that, which one that was sold `elsewhere` cannot. Says whether it has.
    fn credits_unquoted(
        &mut self,
        credit: &Bill<'_>,
        account: &Account,
        elsewhere: bool,
        costs: &Costs<'_>,
    ) -> bool {
        let found = unquoted::credited(credit, account, self.pasts, costs, self.currency);
        let Some((key, charge)) = found else { return false };
        let customer = account.eves.of(credit.day);
        let renews = unsold::is_renewal(credit, &customer) && unsold::renewing(credit, &customer) > 0;
        if renews && !elsewhere && credit.first().start == charge.start {
            return false;
        }
        let pairing = Pairing { bills: vec![credit.clone()], agreed: vec![&charge] };
        self.billed.push(unquoted::remembered(key, &pairing, self.currency));
        self.note_all(credit, summary::CREDIT);
        true
    }

    /// Flags the charges among one day's lines, less what this invoice and later ones give back.
    fn not_sold(&mut self, bills: &[Bill<'_>], key: Option<String>, why: &Message) {
        let (credits, charges): (Vec<_>, Vec<_>) = bills.iter().partition(|bill| bill.is_refund());
        let past = key.clone().and_then(|key| self.pasts.get(&(key, 0)));
        let mut repaid = unquoted::repaid(past) - credits.iter().map(|bill| bill.amount).sum();
        for bill in &charges {
            self.flag(bill, Finding::NotSold, why);
            for (place, line) in &bill.lines {
                let credited = repaid.min(line.amount);
                let Some(problem) = self.problems[*place].clone().filter(|_| credited > Money::ZERO) else {
                    continue;
                };
                repaid = repaid - credited;
                let subject = Subject { credited: Some(credited), ..problem.subject };
                let message = Message::join([why.clone()].into_iter().chain(subject.deducted()), " ");
                let less = Problem::new(
                    line.row,
                    problem.finding,
                    line.amount - credited,
                    problem.expected,
                    message,
                );
                self.set_unless_repaid(*place, Problem { subject, ..less });
            }
        }
        let seats = charges.iter().map(|bill| i64::from(bill.seats)).sum();
        let amount = Some(bills.iter().map(|bill| bill.amount).sum());
        self.billed.extend(key.map(|sale| BilledSeats {
            sale,
            line: 0,
            seats,
            amount,
            from: None,
            days_back: None,
        }));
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
            let key = first.first().offer_id.as_ref().map(|offer| unquoted::key(account, offer, first.day));
            return self.not_sold(&bills, key.filter(|_| !account.eves.uid.is_empty()), &why);
        }
        let signed = |bill: &Bill<'_>| if bill.is_refund() { -1 } else { 1 } * i64::from(bill.seats);
        let billed = u32::try_from(bills.iter().map(signed).sum::<i64>()).unwrap_or(0);
        let seats = if renewing > 0 { renewing } else { billed };
        let Some(mut limit) = unsold::at_most(&first, seats, &customer, costs, self.currency) else { return };
        let anniversary = customer.own_anniversary(first.day).filter(|_| renewing > 0);
        let key = unquoted::key(account, &limit.offer_id, anniversary.unwrap_or(first.day));
        let past = self.pasts.get(&(key.clone(), 0)).cloned().unwrap_or_default();
        // Only a renewal is billed once. Anything else may have been ordered again.
        limit.past = if anniversary.is_some() { past } else { past.only_later() };
        let pairing = Pairing { bills, agreed: vec![&limit] };
        if !account.eves.uid.is_empty() {
            self.billed.push(unquoted::remembered(key, &pairing, self.currency));
        }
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
