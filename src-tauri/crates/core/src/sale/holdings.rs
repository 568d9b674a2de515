//! Goes through a ledger's entries, and the anniversaries between them.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::Date;
use serde::Serialize;
use ts_rs::TS;

use super::{
    Entry, RenewalOutcome, Sale, Statement, StatementSource,
    difference::{count, counterparts, products},
};
use crate::{
    Customer, OverdueRenewal, ProductId, QuoteKind, Subscription, is_in_late_window, is_same_anniversary,
};

/// A customer on one day.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Holdings {
    pub customer: Customer,
    pub contradictions: Vec<Contradiction>,
}

/// A statement that gives other seats than a sale before it. The statement's figure stands.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Contradiction {
    #[ts(type = "string")]
    pub product: ProductId,
    pub name: String,
    /// The id of the quote that was won.
    pub quote: u32,
    /// That quote's number.
    pub number: String,
    /// Whether the figures are the seats that will renew, and not those held.
    pub renewing: bool,
    /// The seats with the sale.
    pub sold: u32,
    pub stated: u32,
    pub source: StatementSource,
    #[ts(type = "string")]
    pub date: Date,
}

pub(super) struct Replay<'a> {
    pub(super) customer: Customer,
    /// The last anniversary that passed unsettled, with the subscriptions as they were then.
    pub(super) passed: Option<(Date, Vec<Subscription>)>,
    /// Whether the coming renewal is won or lost.
    pub(super) closed: bool,
    /// The anniversaries that are won or settled.
    pub(super) settled: Vec<Date>,
    /// The anniversary that was last won or lost, and the products that this renewed or ended.
    pub(super) last_renewal: Option<(Date, BTreeSet<ProductId>)>,
    /// The last anniversary that passed, and the subscriptions that had seats paid for beyond it.
    prepaid: Option<(Date, Vec<Subscription>)>,
    /// The statements so far.
    statements: Vec<&'a Statement>,
    /// The orders and the upgrades.
    orders: Vec<&'a Sale>,
    /// The sale that each product's seats last came from, until a statement gives them.
    pub(super) held_by: BTreeMap<ProductId, &'a Sale>,
    /// The same for the seats that will renew.
    pub(super) renewing_by: BTreeMap<ProductId, &'a Sale>,
    pub(super) contradictions: Vec<Contradiction>,
}

impl<'a> Replay<'a> {
    pub(super) fn new(customer: Customer) -> Self {
        Self {
            closed: customer.renewed.is_some(),
            customer,
            passed: None,
            settled: Vec::new(),
            last_renewal: None,
            prepaid: None,
            statements: Vec::new(),
            orders: Vec::new(),
            held_by: BTreeMap::new(),
            renewing_by: BTreeMap::new(),
            contradictions: Vec::new(),
        }
    }

    pub(super) fn enter(&mut self, entry: &'a Entry) {
        self.settled.extend(entry.closes());
        match entry {
            Entry::Statement(statement) if statement.undone => {}
            Entry::Statement(statement) => {
                let news = statement.without_repeats(&self.statements);
                self.state(&news);
                self.statements.push(statement);
            }
            Entry::Sale(sale) if sale.kind != QuoteKind::Renewal => {
                self.pass_to(sale.date);
                self.customer.add_sale(sale);
                self.held_by.extend(sale.licensed().map(|(offer, _)| (offer.product(), &**sale)));
                self.orders.push(sale);
            }
            Entry::Sale(sale) if sale.leaves_rest => self.renew_some(sale),
            Entry::Sale(sale) => self.close(sale.renews(), sale.date, Some(sale)),
            Entry::Settlement(it) if it.outcome == RenewalOutcome::Lost => {
                self.close(Some(it.anniversary), it.date, None);
            }
            Entry::Settlement(it) => {
                self.pass_to(it.date);
                self.passed.take_if(|(day, _)| is_same_anniversary(*day, it.anniversary));
            }
        }
    }

    pub(super) fn until(mut self, day: Date) -> Holdings {
        self.pass_to(day);
        let passed = self.passed.take().filter(|(anniversary, _)| is_in_late_window(*anniversary, day));
        self.customer.overdue = passed.and_then(|(anniversary, then)| self.overdue(anniversary, &then));
        self.customer.note_lapsed(day);
        let held = &self.customer.subscriptions;
        self.contradictions.retain(|it| count(held, &it.product, it.renewing) == it.stated);
        Holdings { customer: self.customer, contradictions: self.contradictions }
    }

    pub(super) fn pass_to(&mut self, day: Date) {
        let Some(due) = self.customer.due_date().filter(|due| *due < day) else { return };
        let last = self.customer.last_due_date(day);
        let unsettled = last.filter(|last| !self.closed || *last != due);
        self.passed = unsettled.map(|last| (last, self.customer.subscriptions.clone()));
        let prepaid = self.customer.subscriptions.iter().filter(|held| held.renewed_quantity > 0);
        self.prepaid = Some((due, prepaid.cloned().collect()));
        self.customer.roll_forward(day);
        self.closed = false;
        self.held_by.append(&mut self.renewing_by);
        self.contradictions.iter_mut().for_each(|it| it.renewing = false);
    }

    /// The orders of the term that began at `anniversary`. They are paid for, so its renewal leaves them alone.
    fn orders_since(&self, anniversary: Date) -> Vec<&'a Sale> {
        let is_since = |it: &&Sale| it.date > anniversary && it.order_date >= anniversary;
        self.orders.iter().copied().filter(is_since).collect()
    }

    /// The subscriptions of today, with the seats that were paid for before `anniversary` passed as renewed ones.
    fn with_prepaid(&self, anniversary: Date) -> Vec<Subscription> {
        let mut subscriptions = self.customer.subscriptions.clone();
        subscriptions.iter_mut().for_each(|held| held.renewed_quantity = 0);
        let prepaid = self.prepaid.iter().filter(|(day, _)| is_same_anniversary(*day, anniversary));
        for then in prepaid.flat_map(|(_, subscriptions)| subscriptions) {
            if let Some(held) = subscriptions.iter_mut().find(|held| held.is_like(then)) {
                held.renewed_quantity = then.renewed_quantity.min(held.quantity);
            }
        }
        subscriptions
    }

    fn overdue(&self, anniversary: Date, then: &[Subscription]) -> Option<OverdueRenewal> {
        let mut due = Customer { subscriptions: self.with_prepaid(anniversary), ..Customer::default() };
        for (offer, line) in self.orders_since(anniversary).into_iter().rev().flat_map(Sale::licensed) {
            let held = due.subscribed(offer, line);
            held.quantity = line.taken_from(held.quantity);
        }
        let mut subscriptions = due.subscriptions;
        for held in &mut subscriptions {
            held.quantity = held.quantity.saturating_sub(std::mem::take(&mut held.renewed_quantity));
            (held.renews, held.renewal_quantity, held.opted_code) = (true, None, None);
        }
        counterparts(&mut subscriptions, then)
            .for_each(|(held, then)| held.opted_code.clone_from(&then.opted_code));
        subscriptions.retain(|held| held.quantity > 0);
        (!subscriptions.is_empty()).then_some(OverdueRenewal { anniversary, subscriptions })
    }

    /// An early renewal of some seats. Won after the anniversary, it only tells which seats are no longer overdue.
    fn renew_some(&mut self, sale: &Sale) {
        self.pass_to(sale.date);
        match &mut self.prepaid {
            Some((day, prepaid)) if sale.renews().is_some_and(|renews| is_same_anniversary(renews, *day)) => {
                let mut then = Customer { subscriptions: std::mem::take(prepaid), ..Customer::default() };
                then.add_sale(sale);
                *prepaid = then.subscriptions;
                self.customer.add_terms(sale);
            }
            _ => self.customer.add_sale(sale),
        }
    }

    /// Wins a renewal, or loses it where there is no sale. A late one steps back to its anniversary and passes it again.
    fn close(&mut self, anniversary: Option<Date>, date: Date, sale: Option<&'a Sale>) {
        self.pass_to(date);
        let own = anniversary.map(|day| self.customer.own_anniversary(day).unwrap_or(day));
        let is_late = own.is_some_and(|own| own < date);
        let has_lapsed = self.customer.subscriptions.iter().any(|held| held.lapsed);
        if is_late && (has_lapsed || sale.is_some_and(|sale| sale.only_lapsed)) {
            self.passed = None;
            return self.customer.renew_lapsed(sale);
        }
        if let Some(own) =
            own.filter(|own| self.customer.due_date().is_none_or(|due| !is_same_anniversary(due, *own)))
        {
            (self.customer.anniversary, self.customer.renewal_date) = (Some(own), None);
            if is_late {
                self.customer.subscriptions = self.with_prepaid(own);
            }
        }
        match sale {
            Some(sale) => self.customer.add_sale(sale),
            None => self.customer.renew_nothing(),
        }
        let decided = products(&self.customer.subscriptions);
        self.renewing_by = decided.iter().filter_map(|product| Some((product.clone(), sale?))).collect();
        let due = self.customer.due_date();
        self.last_renewal = due.map(|day| (day, decided));
        let since = due.map(|day| self.orders_since(day)).unwrap_or_default();
        since
            .iter()
            .flat_map(|order| order.licensed())
            .for_each(|(offer, line)| self.customer.renew_more(offer, line));
        (self.closed, self.passed) = (true, None);
        self.pass_to(date);
        since.iter().for_each(|order| self.customer.raise_levels(order));
    }
}

impl Customer {
    /// The last day before `day` on which the subscriptions were due, where the known one has passed.
    pub(super) fn last_due_date(&self, day: Date) -> Option<Date> {
        self.last_anniversary(day).or(self.renewed_early_for().filter(|due| *due < day))
    }
}
