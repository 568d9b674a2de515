use pricedesk_app::Date;
use pricedesk_simulator::{Customer, Order, Promotion, Simulator};

use crate::{
    support::{Desk, fields},
    vendor::*,
};

pub const CUSTOMER: &str = "1005000001";

/// Ten seats with 10% off, and a return of two, each 90 days before the anniversary.
pub fn adobe_with_orders() -> Simulator {
    let order = |id, kind| Order::new(id, kind, Date::constant(2026, 12, 1));
    let customer = Customer::new(CUSTOMER, "Paper Lantern")
        .anniversary(Date::constant(2027, 3, 1))
        .ordered(order("9001", "NEW").line("65304578CA01A12", 10, Some("TEN")))
        .ordered(order("9002", "RETURN").line("65304578CA01A12", 2, None));
    serve(|data| data.with_promotions([Promotion::percent("TEN", "10")]).with_customers([customer]))
}

#[test]
fn a_return_is_subtracted_from_the_orders() {
    let (desk, vendor) = (Desk::new(), adobe_with_orders());
    let line = format!("orders {} --customer {CUSTOMER}", adobe(&vendor));
    let history = json(&desk, &format!("{line} --out orders.xlsx"));
    let mut orders = fields(&history["orders"], "order_id type cost");
    orders.sort();
    assert_eq!(orders, ["9001 NEW 810.00", "9002 RETURN -180.00"]);
    assert_eq!(history["cost"], "630.00");
    assert!(desk.sheet("orders.xlsx", 0).iter().any(|row| row.starts_with("Total") && row.contains("|630")));
    assert_eq!(json(&desk, &format!("{line} --order 9001"))["cost"], "810.00");
}

#[test]
fn an_unknown_customer_exits_3() {
    let vendor = adobe_with_orders();
    run_with(&Desk::new(), &format!("orders {} --customer 42", adobe(&vendor)), &[])
        .exits(3)
        .says("customer");
}
