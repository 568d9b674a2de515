//! Goes through a ledger's entries, and the anniversaries between them.

use std::{
    borrow::Cow,
    collections::{BTreeMap, BTreeSet},
};

use jiff::civil::Date;
use serde::Serialize;
use ts_rs::TS;

use super::{
    Entry, RenewalOutcome, Sale, Statement, StatementSource,
    difference::{products, to},
    seat_changes,
    statement::Fact,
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
    customer: Customer,
    /// The last anniversary that passed unsettled, with the subscriptions as they were then.
    passed: Option<(Date, Vec<Subscription>)>,
    /// Whether the coming renewal is won or lost.
    closed: bool,
    /// The anniversaries that are won or settled.
    settled: Vec<Date>,
    /// The anniversary that was last won or lost, and the products that this renewed or ended.
    last_renewal: Option<(Date, BTreeSet<ProductId>)>,
    orders: Vec<&'a Sale>,
    /// The sale that each product's seats last came from, until a statement gives them.
    held_by: BTreeMap<ProductId, &'a Sale>,
    /// The same for the seats that will renew.
    renewing_by: BTreeMap<ProductId, &'a Sale>,
    contradictions: Vec<Contradiction>,
}

impl<'a> Replay<'a> {
    pub(super) fn new(customer: Customer) -> Self {
        Self {
            closed: customer.renewed.is_some(),
            customer,
            passed: None,
            settled: Vec::new(),
            last_renewal: None,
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
            Entry::Statement(statement) => self.state(statement),
            Entry::Sale(sale) if sale.kind == QuoteKind::Order => {
                self.pass_to(sale.date);
                self.customer.add_sale(sale);
                self.held_by.extend(sale.licensed().map(|(offer, _)| (offer.product(), &**sale)));
                self.orders.push(sale);
            }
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
        let held = &self.customer.subscriptions;
        self.contradictions.retain(|it| count(held, &it.product, it.renewing) == it.stated);
        Holdings { customer: self.customer, contradictions: self.contradictions }
    }

    fn pass_to(&mut self, day: Date) {
        let Some(due) = self.customer.anniversary.filter(|due| *due < day) else { return };
        let last = self.customer.last_anniversary(day);
        let unsettled = last.filter(|last| !self.closed || *last != due);
        self.passed = unsettled.map(|last| (last, self.customer.subscriptions.clone()));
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

    fn overdue(&self, anniversary: Date, then: &[Subscription]) -> Option<OverdueRenewal> {
        let mut subscriptions = self.customer.subscriptions.clone();
        for (offer, line) in self.orders_since(anniversary).into_iter().flat_map(Sale::licensed) {
            if let Some(held) = subscriptions.iter_mut().find(|it| it.offer_id.product() == offer.product()) {
                held.quantity = held.quantity.saturating_sub(line.quantity);
            }
        }
        subscriptions.retain(|held| held.quantity > 0);
        for held in &mut subscriptions {
            (held.renews, held.renewal_quantity) = (true, None);
            held.opted_code = to(then, &held.offer_id.product()).first().and_then(|it| it.opted_code.clone());
        }
        (!subscriptions.is_empty()).then_some(OverdueRenewal { anniversary, subscriptions })
    }

    /// Wins a renewal, or loses it where there is no sale. A late one steps back to its anniversary and passes it again.
    fn close(&mut self, anniversary: Option<Date>, date: Date, sale: Option<&'a Sale>) {
        self.pass_to(date);
        if let Some(day) = anniversary {
            self.customer.anniversary = self.customer.own_anniversary(day).or(anniversary);
        }
        match sale {
            Some(sale) => self.customer.add_sale(sale),
            None => self.customer.renew_nothing(),
        }
        let decided = products(&self.customer.subscriptions);
        self.renewing_by = decided.iter().filter_map(|product| Some((product.clone(), sale?))).collect();
        self.last_renewal = self.customer.anniversary.map(|day| (day, decided));
        let since = self.customer.anniversary.map(|day| self.orders_since(day)).unwrap_or_default();
        for (offer, line) in since.iter().flat_map(|order| order.licensed()) {
            self.customer.add_seats(QuoteKind::Renewal, offer, line);
        }
        (self.closed, self.passed) = (true, None);
        self.pass_to(date);
        since.iter().for_each(|order| self.customer.raise_levels(order));
    }

    fn state(&mut self, statement: &Statement) {
        self.pass_to(statement.date);
        let before = self.customer.clone();
        // A file may still give an anniversary that has passed. That confirms nothing.
        let mut says = statement.says.clone();
        if statement.news.contains(&Fact::Anniversary) {
            let last = says.last_anniversary(statement.date);
            let is_open = |day: &Date| !self.settled.iter().any(|it| is_same_anniversary(*it, *day));
            self.passed = last.filter(is_open).map(|day| (day, says.subscriptions.clone()));
            says.roll_forward(statement.date);
        }
        let statement = &self.without_old_term(statement);
        statement.news.iter().for_each(|fact| self.customer.take_fact(fact, &says));

        let same = before.anniversary.zip(self.customer.anniversary);
        let same = same.filter(|(old, new)| is_same_anniversary(*old, *new));
        match same {
            Some((_, day)) => self.customer.renewed.iter_mut().for_each(|it| it.anniversary = day),
            None => (self.closed, self.customer.renewed) = (false, None),
        }
        if statement.source == StatementSource::Imported && self.closed {
            self.keep_renewal(statement, &before);
        }
        if matches!(statement.source, StatementSource::Imported | StatementSource::Synced) {
            self.keep_history(&before);
        }
        self.note_contradictions(statement, &before);
        if same.is_none() {
            self.renewing_by.clear();
        }
    }

    /// A file that still gives the anniversary of a renewal that has been won or lost speaks of the term before it.
    /// As on a day before that anniversary, it says nothing against the renewal.
    fn without_old_term<'s>(&self, statement: &'s Statement) -> Cow<'s, Statement> {
        let is_stated = |day| statement.says.anniversary.is_some_and(|said| is_same_anniversary(said, day));
        let is_old_file = statement.source == StatementSource::Imported
            && statement.says.anniversary.is_some_and(|said| said < statement.date);
        let Some((_, decided)) = self.last_renewal.as_ref().filter(|(day, _)| is_old_file && is_stated(*day))
        else {
            return Cow::Borrowed(statement);
        };
        let mut current = statement.clone();
        current.news.retain(|fact| match fact {
            Fact::Subscription(product) => !decided.contains(product),
            Fact::NoOthers | Fact::LicenceLevel | Fact::ConsumableLevel => false,
            _ => true,
        });
        Cow::Owned(current)
    }

    /// A file that gives only the seats held says nothing against a renewal that is won or lost.
    fn keep_renewal(&mut self, statement: &Statement, before: &Customer) {
        let is_agreed = |old: &&Subscription| !old.renews || old.renewal_quantity.is_some();
        let stated = before
            .subscriptions
            .iter()
            .filter(is_agreed)
            .filter(|old| statement.states_seats(&old.offer_id.product()));
        let mut kept = Vec::new();
        for old in stated {
            let product = old.offer_id.product();
            let all = &mut self.customer.subscriptions;
            let renewing =
                if kept.contains(&product) { 0 } else { count(&before.subscriptions, &product, true) };
            let place = kept.iter().filter(|other| **other == product).count();
            match all.iter_mut().filter(|held| held.offer_id.product() == product).nth(place) {
                Some(held) if held.renews && held.renewal_quantity.is_none() => {
                    (held.renews, held.renewal_quantity) =
                        (renewing > 0, Some(renewing).filter(|it| *it > 0));
                }
                None if renewing > 0 => {
                    all.push(Subscription { quantity: 0, renewal_quantity: Some(renewing), ..old.clone() });
                }
                _ => {}
            }
            kept.push(product);
        }
    }

    fn keep_history(&mut self, before: &Customer) {
        for old in &before.subscriptions {
            let product = old.offer_id.product();
            let customer = &mut self.customer;
            match customer.subscriptions.iter_mut().find(|held| held.offer_id.product() == product) {
                Some(held) => held.label_from(old),
                None if !customer.once_owned.contains(&product) => customer.once_owned.push(product),
                None => {}
            }
        }
    }

    fn note_contradictions(&mut self, statement: &Statement, before: &Customer) {
        let (old, new) = (&before.subscriptions, &self.customer.subscriptions);
        let held = seat_changes(old, new, |held| held.quantity).into_iter().map(|change| (change, false));
        let renewing =
            seat_changes(old, new, Subscription::renewing).into_iter().map(|change| (change, true));
        for (change, renewing) in held.chain(renewing) {
            self.contradictions.retain(|it| (&it.product, it.renewing) != (&change.product, renewing));
            let sales = if renewing { &mut self.renewing_by } else { &mut self.held_by };
            let Some(sale) = sales.remove(&change.product) else { continue };
            // More seats than an order left are further orders, made elsewhere.
            if sale.kind == QuoteKind::Renewal || change.after < change.before {
                self.contradictions.push(Contradiction {
                    name: sale.line_for(&change.product).map_or(change.name, |line| line.product),
                    product: change.product,
                    quote: sale.quote,
                    renewing,
                    sold: change.before,
                    stated: change.after,
                    source: statement.source,
                    date: statement.date,
                });
            }
        }
        self.held_by.retain(|product, _| !statement.states_seats(product));
    }
}

pub(super) fn count(all: &[Subscription], product: &ProductId, renewing: bool) -> u32 {
    let seats =
        to(all, product).into_iter().map(|held| if renewing { held.renewing() } else { held.quantity });
    seats.fold(0, u32::saturating_add)
}
