//! Early and late renewals, and terms of more than a year.

use jiff::{ToSpan, civil::date};
use pricedesk_simulator::{Customer, Data, Subscription};
use serde_json::json;

use crate::client::*;

fn due_in(days: i32, acrobat: Subscription) -> Customer {
    Customer::new("1", "Example").anniversary(TODAY + days.days()).subscribed(acrobat)
}

fn acrobat(seats: u32) -> Subscription {
    Subscription::new("a", ACROBAT, seats)
}

async fn vendor(customer: Customer) -> Client {
    Client::to(Data::empty(TODAY).with_offers(two_products()).with_customers([customer])).await
}

async fn renew(customer: Customer, lines: &[(&str, u32, &str)]) -> String {
    outcome(vendor(customer).await.order("1", renewal_of(lines)).await)
}

#[tokio::test]
async fn lines_are_taken_from_thirty_days_before_to_fourteen_days_after() {
    for (days, held, expected) in [
        (31, acrobat(5), "400 3122"),
        (30, acrobat(5), "5 × 01A12 = 1825"),
        (1, acrobat(5), "5 × 01A12 = 1825"),
        (-14, acrobat(5).lapsed(), "5 × 01A12 = 1825"),
        (-15, acrobat(5).lapsed(), "400 3122"),
    ] {
        assert_eq!(renew(due_in(days, held), &[(ACROBAT, 5, "a")]).await, expected, "{days}");
    }
}

#[tokio::test]
async fn seats_beyond_the_current_ones_need_a_second_early_order() {
    let fresh = || due_in(10, acrobat(5));
    assert_eq!(renew(fresh(), &[(ACROBAT, 6, "a")]).await, "400 3121");
    assert_eq!(renew(fresh(), &[(ACROBAT, 5, "a"), (PHOTOSHOP, 1, "")]).await, "400 3121");
    let done = || due_in(10, acrobat(5).renewed(5)).renewed_early();
    assert_eq!(
        renew(done(), &[(ACROBAT, 4, "a"), (PHOTOSHOP, 1, "")]).await,
        "4 × 02A12 = 1460, 1 × 02A12 = 365"
    );
    assert_eq!(renew(done(), &[]).await, "400 2164");
}

#[tokio::test]
async fn an_early_renewal_moves_the_anniversary_and_leaves_the_rest_to_the_renewal_date() {
    let customer = Customer::new("1", "Example").anniversary(date(2025, 10, 1)).renewed_early();
    let customer = customer.subscribed(acrobat(100).renewed(40));
    let client =
        Client::to(Data::empty(date(2025, 9, 10)).with_offers(two_products()).with_customers([customer]))
            .await;
    assert_eq!(client.get("/v3/customers/1").await.1["cotermDate"], "2026-10-01");
    let held = &client.get("/v3/customers/1/subscriptions").await.1["items"][0];
    assert_eq!((&held["renewalDate"], &held["renewedQuantity"]), (&json!("2025-10-01"), &json!(40)));
    assert_eq!(outcome(client.order("1", renewal_of(&[])).await), "60 × 04A12 = 21900");
}

#[tokio::test]
async fn a_commitment_bars_an_early_renewal_in_its_last_term_and_one_below_its_minimum() {
    let committed = |held, last_year| {
        due_in(10, held).level("12").commitment(date(last_year - 3, 3, 26), date(last_year, 3, 25), 10)
    };
    let lines = [(ACROBAT, 4, "a")];
    assert_eq!(renew(committed(acrobat(10), 2026), &lines).await, "400 3133");
    assert_eq!(renew(committed(acrobat(10), 2026).recommitted(10), &lines).await, "4 × 12A12 = 1460");
    assert_eq!(renew(committed(acrobat(10), 2027), &lines).await, "4 × 12A12 = 1460");
    assert_eq!(renew(committed(acrobat(10).renewing(0), 2027), &lines).await, "400 3120");
}

#[tokio::test]
async fn a_late_renewal_takes_what_lapsed_and_no_more() {
    let late = |days| due_in(days, acrobat(5).lapsed());
    assert_eq!(renew(late(-10), &[(ACROBAT, 6, "a")]).await, "400 2120");
    assert_eq!(renew(late(-10), &[(PHOTOSHOP, 1, "")]).await, "400 3121");
    for (days, actions) in [(-14, r#"["MANUAL_RENEWAL"]"#), (-15, "null")] {
        let (_, held) = vendor(late(days)).await.get("/v3/customers/1/subscriptions").await;
        assert_eq!(each(&held["items"], "/status"), ["1004"]);
        assert_eq!(each(&held["items"], "/allowedActions"), [actions]);
    }
}

#[tokio::test]
async fn an_extended_term_is_a_part_year_and_whole_years() {
    let customer = Customer::new("1", "Example").anniversary(date(2028, 3, 1));
    let data = Data::empty(date(2026, 12, 25)).with_offers(two_products()).with_customers([customer]);
    assert_eq!(outcome(Client::to(data).await.preview("1", &[(ACROBAT, 1, "")]).await), "1 × 01A12 = 431");
}
