//! Accepted requests, recommitments and high-growth offers.

use jiff::{
    ToSpan,
    civil::{Date, date},
};
use pricedesk_simulator::{Commitment, Customer, Data, Offer, Subscription};

use crate::client::*;

/// 73 days away, which is a fifth of a year.
const ANNIVERSARY: Date = date(2026, 5, 28);
const ASSISTANT: &str = "30000001CA01A12";

fn holder(seats: u32) -> Customer {
    Customer::new("1", "Example").anniversary(ANNIVERSARY).subscribed(Subscription::new("a", ACROBAT, seats))
}

async fn vendor(customer: Customer) -> Client {
    let row = |tail, price| Offer::new(&format!("65304578CA{tail}"), "Acrobat Pro", price);
    let mut offers = vec![
        row("01A12", "365"),
        row("02A12", "345"),
        row("03A12", "330"),
        row("04A12", "315"),
        row("12A12", "335"),
        row("12A12", "300").committed(date(2023, 1, 1), date(2023, 12, 31)),
        row("14A12", "210"),
        row("14X12", "150"),
        row("14Y12", "140"),
        row("14Z12", "130"),
    ];
    offers.extend(at_all_levels(ASSISTANT, "AI Assistant", "50"));
    Client::to(Data::empty(TODAY).with_offers(offers).with_customers([customer])).await
}

#[test]
fn a_commitment_covers_this_term_and_two_more_or_three_from_a_near_anniversary() {
    let end = |start| Commitment::accepted(start, Some(date(2025, 4, 12)), 10).end;
    assert_eq!(end(date(2024, 5, 14)), date(2027, 4, 11));
    assert_eq!(end(date(2025, 3, 12)), date(2027, 4, 11));
    assert_eq!(end(date(2025, 3, 13)), date(2028, 4, 11));
}

#[tokio::test]
async fn an_accepted_request_prices_the_order_that_reaches_its_minimum_in_time() {
    let accepted = |days: i32| holder(6).accepted(TODAY - days.days(), 10);
    let mut requested = accepted(0);
    requested.commitment_request.as_mut().unwrap().status = "REQUESTED".into();
    for (customer, line, expected) in [
        (accepted(30), (ACROBAT, 4, ""), "4 × 12A12 = 268"),
        (accepted(30), (ACROBAT, 3, ""), "3 × 01A12 = 219"),
        (accepted(0), (ASSISTANT, 4, ""), "4 × 01A12 = 40"),
        (accepted(31), (ACROBAT, 4, ""), "4 × 01A12 = 292"),
        (requested, (ACROBAT, 4, ""), "4 × 01A12 = 292"),
        (accepted(0).linked("Group"), (ACROBAT, 4, ""), "4 × 01A12 = 292"),
    ] {
        assert_eq!(outcome(vendor(customer).await.preview("1", &[line]).await), expected);
    }
}

#[tokio::test]
async fn a_recommitment_takes_over_with_a_lock_of_its_own() {
    let ending = || holder(10).level("12").commitment(date(2023, 5, 28), date(2026, 5, 27), 10);
    let client = vendor(ending().recommitted(10)).await;
    assert_eq!(outcome(client.preview("1", &[(ACROBAT, 1, "")]).await), "1 × 12A12 = 60");
    assert_eq!(outcome(client.order("1", renewal_of(&[])).await), "10 × 12A12 = 3350");
    let (_, account) = client.get("/v3/customers/1").await;
    assert_eq!(each(&account["benefits"], "/recommitmentRequest/endDate"), ["2029-05-27"]);
    assert_eq!(outcome(vendor(ending()).await.order("1", renewal_of(&[])).await), "10 × 02A12 = 3450");
}

#[tokio::test]
async fn the_seats_held_decide_which_high_growth_offers_are_open() {
    for (seats, codes) in [(50, "MOQ_100 MOQ_250 MOQ_500"), (110, "MOQ_250 MOQ_500"), (250, "MOQ_500")] {
        let (_, reply) = vendor(holder(seats)).await.order("1", renewal_of(&[])).await;
        assert_eq!(each(&reply["eligibleOffers"], "/renewalCode").join(" "), codes);
    }
    assert!(vendor(holder(251)).await.order("1", renewal_of(&[])).await.1["eligibleOffers"].is_null());
}

#[tokio::test]
async fn a_new_high_growth_offer_needs_the_commitment_and_the_seats() {
    for (customer, seats, expected) in [
        (holder(50).accepted(TODAY, 100), 100, "100 × 14X12 = 3000"),
        (holder(50).accepted(TODAY, 100), 99, "400 2120"),
        (holder(51).accepted(TODAY, 100), 100, "400 2129"),
        (holder(50).accepted(TODAY, 99), 100, "400 2129"),
        (holder(50), 100, "400 2129"),
    ] {
        assert_eq!(
            outcome(vendor(customer).await.preview("1", &[("65304578CA14X12", seats, "")]).await),
            expected
        );
    }
}

#[tokio::test]
async fn a_high_growth_offer_prices_added_seats_and_renews_its_minimum_while_the_commitment_lasts() {
    let grown = |end| {
        let held = Subscription::new("a", ACROBAT, 130).renewing(25).high_growth(100);
        let customer = Customer::new("1", "Example").anniversary(ANNIVERSARY).level("14");
        customer.commitment(date(2024, 5, 28), end, 100).subscribed(held)
    };
    let client = vendor(grown(date(2027, 5, 27))).await;
    assert_eq!(outcome(client.preview("1", &[(ACROBAT, 2, "")]).await), "2 × 14X12 = 60");
    assert_eq!(outcome(client.order("1", renewal_of(&[])).await), "100 × 14X12 = 15000");
    let (_, held) = client.get("/v3/customers/1/subscriptions").await;
    assert_eq!(each(&held["items"], "/offerId"), [ACROBAT]);
    assert_eq!(each(&held["items"], "/autoRenewal/renewalCode"), ["MOQ_100"]);

    let ending = vendor(grown(date(2026, 5, 27))).await;
    assert_eq!(outcome(ending.order("1", renewal_of(&[])).await), "25 × 02A12 = 8625");
}
