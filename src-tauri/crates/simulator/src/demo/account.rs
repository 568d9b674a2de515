//! Builds a demo customer order by order.

use jiff::civil::Date;

use super::products::{Product, RETIRED, SIGN};
use crate::{
    Customer, Order, Subscription,
    calendar::{add_days, add_months},
    data::RESELLERS,
};

/// Keeps a customer's subscriptions in step with the orders that made them.
pub(super) struct Account {
    pub customer: Customer,
    today: Date,
    term_start: Date,
}

impl Account {
    pub fn new(today: Date, number: u32, name: &str, segment: &str, level: &str, days_left: i32) -> Self {
        let anniversary = add_days(today, days_left);
        let reseller = RESELLERS[usize::from(segment != "COM")];
        let customer = Customer {
            segment: segment.to_owned(),
            reseller_id: reseller.0.to_owned(),
            ..Customer::new(&format!("10050000{number:02}"), name).level(level).anniversary(anniversary)
        };
        Self { customer, today, term_start: add_months(anniversary, -12) }
    }

    /// A commitment now in its second year.
    pub fn committed(self, licences: u32) -> Self {
        self.committed_in_term(2, licences)
    }

    /// A commitment now in its first, second or third year.
    pub fn committed_in_term(mut self, term: i32, licences: u32) -> Self {
        let start = add_months(self.term_start, -12 * (term - 1));
        let end = add_days(add_months(start, 36), -1);
        self.customer = self.customer.commitment(start, end, licences);
        self
    }

    /// Seats bought two terms ago and renewed at the last anniversary.
    pub fn renewed(mut self, seats: &[(Product, u32)]) -> Self {
        for (product, quantity) in seats {
            self.subscribe(product, *quantity);
        }
        for (order_type, months) in [("NEW", -12), ("RENEWAL", 0)] {
            let order = self.customer.next_order(order_type, add_months(self.term_start, months));
            let order = (seats.iter()).fold(order, |order, (product, quantity)| {
                order.line(&self.offer_id(product), *quantity, None)
            });
            self.customer.orders.push(order);
        }
        self
    }

    /// Seats added during this term.
    pub fn added(mut self, product: Product, quantity: u32, days_ago: i32, code: Option<&str>) -> Self {
        self.subscribe(&product, quantity);
        let order = self.customer.next_order("NEW", add_days(self.today, -days_ago));
        self.customer.orders.push(order.line(&self.offer_id(&product), quantity, code));
        self
    }

    /// Takes back the last order, and the subscription that it began.
    pub fn returned(mut self) -> Self {
        if let Some(last) = self.customer.orders.last().cloned() {
            let order = self.customer.next_order("RETURN", add_days(last.date, 6));
            self.customer.orders.push(Order { reference: Some(last.id), lines: last.lines, ..order });
            self.customer.subscriptions.pop();
        }
        self
    }

    /// An order that was wholly returned, and so has no prices any more.
    pub fn cancelled(self, product: Product, quantity: u32, days_ago: i32) -> Self {
        let day = add_days(self.today, -days_ago);
        let order = self.customer.next_order("NEW", day).line(&self.offer_id(&product), quantity, None);
        self.with(|customer| customer.ordered(order).returning(quantity, add_days(day, 3)))
    }

    /// Some of the last subscription's seats, renewed two days ago.
    pub fn renewed_early(self, product: Product, quantity: u32) -> Self {
        let order = self.customer.next_order("RENEWAL", add_days(self.today, -2));
        let order = order.line(&self.offer_id(&product), quantity, None);
        self.with(|customer| customer.ordered(order).renewed_early()).with_last(|held| held.renewed(quantity))
    }

    /// Some of the last subscription's seats, moved to a dearer product.
    pub fn upgraded(mut self, from: Product, to: Product, quantity: u32, days_ago: i32) -> Self {
        let order = self.customer.next_order("SWITCH", add_days(self.today, -days_ago));
        let order =
            order.line(&self.offer_id(&to), quantity, None).cancelling(&self.offer_id(&from), quantity);
        self = self.with_last(|held| Subscription::new(&held.id, &held.offer_id, held.quantity - quantity));
        self.subscribe(&to, quantity);
        self.with(|customer| customer.ordered(order))
    }

    /// Puts the only subscription, and the orders that made it, on the offer for 100 seats.
    pub fn on_high_growth_offer(mut self) -> Self {
        for line in self.customer.orders.iter_mut().flat_map(|order| &mut order.lines) {
            line.offer_id = line.offer_id.replace("A12", "X12");
        }
        self.with_last(|held| held.high_growth(100))
    }

    /// Seats in a German deployment, billed in euros.
    pub fn abroad(self, product: Product, quantity: u32) -> Self {
        let deployment = format!("3{}", self.customer.id);
        let id = format!("de{deployment}b{}c0ffee00NA", product.sku);
        let held = Subscription::new(&id, &product.id(&self.customer.segment, "01"), quantity);
        self.with(|customer| {
            customer.deploying(&deployment, "DE", "EUR").subscribed(held.deployed(&deployment))
        })
    }

    pub fn with(self, change: impl FnOnce(Customer) -> Customer) -> Self {
        Self { customer: change(self.customer), ..self }
    }

    /// Changes the subscription that was added last.
    pub fn with_last(mut self, change: impl FnOnce(Subscription) -> Subscription) -> Self {
        let changed = self.customer.subscriptions.pop().map(change);
        self.customer.subscriptions.extend(changed);
        self
    }

    fn subscribe(&mut self, product: &Product, quantity: u32) {
        let customer = &mut self.customer;
        let consumable = product.sku == SIGN.sku;
        if consumable {
            customer.tier = Some("T2".to_owned());
        }
        let base = product.id(&customer.segment, if consumable { "T1" } else { "01" });
        if let Some(held) = customer.subscriptions.iter_mut().find(|held| held.offer_id == base) {
            held.quantity += quantity;
            held.renewal_quantity += quantity;
            return;
        }
        let id = format!("de{}ab{}c0ffee00NA", customer.id, product.sku);
        let retired = product.sku == RETIRED.sku;
        customer.subscriptions.push(Subscription { retired, ..Subscription::new(&id, &base, quantity) });
    }

    fn offer_id(&self, product: &Product) -> String {
        let customer = &self.customer;
        let level = if product.sku == SIGN.sku { &customer.tier } else { &customer.level };
        product.id(&customer.segment, level.as_deref().unwrap_or("01"))
    }
}
