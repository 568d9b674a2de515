//! The demo's customers: fictional companies whose terms end around today.

use jiff::civil::Date;

use super::products::*;
use crate::{
    Customer, Order, Subscription,
    calendar::{add_days, add_months},
    data::RESELLERS,
};

pub(crate) fn customers(today: Date) -> Vec<Customer> {
    let account = |number, name, segment, level, days_left| {
        Account::new(today, number, name, segment, level, days_left)
    };
    [
        account(1, "Paper Lantern Studio", "COM", "02", 90)
            .renewed(&[(ACROBAT_PRO, 14), (PHOTOSHOP, 6)])
            .added(ILLUSTRATOR, 3, 110, Some("LAST_SEASON_25")),
        account(2, "Moon Cheese Dairy", "COM", "01", 12).renewed(&[(ACROBAT_STANDARD, 5), (STOCK, 2)]),
        account(3, "Flying Teapot Films", "COM", "02", 26)
            .renewed(&[(PREMIERE, 9), (AFTER_EFFECTS, 5)])
            .added(CREATIVE_CLOUD, 8, 100, Some("LOYALTY_12")),
        account(4, "Atlantis Harbour Logistics", "COM", "13", 47)
            .committed(60)
            .renewed(&[(ACROBAT_ENTERPRISE, 55), (CREATIVE_ENTERPRISE, 12)])
            .added(ACROBAT_ENTERPRISE, 10, 140, None),
        account(5, "Square Wheel Cycles", "COM", "02", 55).renewed(&[
            (INDESIGN, 7),
            (ILLUSTRATOR, 4),
            (RETIRED, 3),
        ]),
        account(6, "Invisible Ink Legal", "COM", "03", 78)
            .renewed(&[(ACROBAT_STANDARD, 52), (AI_ASSISTANT, 20), (SIGN, 1200)])
            .added(ACROBAT_PRO, 12, 200, Some("EARLY_BIRD_8")),
        account(7, "Dragonfly Dirigibles", "COM", "02", 84)
            .renewed(&[(CAPTIVATE, 11), (STOCK, 4)])
            .added(SUBSTANCE, 2, 60, None)
            .returned(),
        account(8, "Perpetual Motion Works", "COM", "04", 214)
            .renewed(&[(ACROBAT_PRO, 120), (CREATIVE_CLOUD, 18)])
            .added(EXPRESS, 25, 20, Some("SAVE_10")),
        account(9, "Lilliput College of Art", "EDU", "03", 150)
            .renewed(&[(CREATIVE_CLOUD, 70), (ACROBAT_PRO, 15)]),
        account(10, "City of Nowhere", "GOV", "02", 301).renewed(&[(ACROBAT_PRO, 32), (INDESIGN, 2)]),
    ]
    .map(|account| account.customer)
    .into()
}

/// Keeps a customer's subscriptions in step with the orders that made them.
struct Account {
    customer: Customer,
    today: Date,
    term_start: Date,
}

impl Account {
    fn new(today: Date, number: u32, name: &str, segment: &str, level: &str, days_left: i32) -> Self {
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
    fn committed(mut self, licences: u32) -> Self {
        let start = add_months(self.term_start, -12);
        let end = add_days(add_months(start, 36), -1);
        self.customer = self.customer.commitment(start, end, licences);
        self
    }

    /// Seats bought two terms ago and renewed at the last anniversary.
    fn renewed(mut self, seats: &[(Product, u32)]) -> Self {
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
    fn added(mut self, product: Product, quantity: u32, days_ago: i32, code: Option<&str>) -> Self {
        self.subscribe(&product, quantity);
        let order = self.customer.next_order("NEW", add_days(self.today, -days_ago));
        self.customer.orders.push(order.line(&self.offer_id(&product), quantity, code));
        self
    }

    /// Takes back the last order, and the subscription that it began.
    fn returned(mut self) -> Self {
        if let Some(last) = self.customer.orders.last().cloned() {
            let order = self.customer.next_order("RETURN", add_days(last.date, 6));
            self.customer.orders.push(Order { reference: Some(last.id), lines: last.lines, ..order });
            self.customer.subscriptions.pop();
        }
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
