use jiff::civil::date;
use pricedesk_simulator::{Customer, Data, Promotion, Subscription};
use serde_json::{Value, json};

use crate::client::*;

fn customer(acrobat: Subscription) -> Customer {
    Customer::new("1", "Example").level("04").anniversary(date(2026, 6, 14)).subscribed(acrobat)
}

fn acrobat(quantity: u32) -> Subscription {
    Subscription::new("a", ACROBAT, quantity)
}

async fn renewal(customer: Customer, fields: Value) -> (u16, Value) {
    let reusable = |code, lock| {
        Promotion::percent(code, "10").between(date(2025, 1, 1), date(2025, 12, 31)).locked_until(lock)
    };
    let promotions = [
        Promotion::percent("CHOSEN", "20"),
        reusable("EARLIER", date(2027, 1, 1)),
        reusable("LATER", date(2027, 1, 1)),
        reusable("LAPSING", date(2026, 6, 13)),
    ];
    let offers =
        [at_all_levels(ACROBAT, "Acrobat Pro", "299.99"), at_all_levels(PHOTOSHOP, "Photoshop", "299.99")];
    let data = Data::empty(TODAY)
        .with_offers(offers.concat())
        .with_promotions(promotions)
        .with_customers([customer]);
    Client::to(data).await.order("1", merged(json!({"orderType": "PREVIEW_RENEWAL"}), fields)).await
}

#[tokio::test]
async fn a_retired_product_is_marked_yet_priced_and_counted_as_adobe_prints_it() {
    let holder = customer(acrobat(1)).subscribed(Subscription::new("b", PHOTOSHOP, 25).retired());
    let (_, reply) = renewal(holder, json!({})).await;
    assert_eq!(each(&reply["lineItems"], "/status"), ["1000", "1004"]);
    assert_eq!(each(&reply["lineItems"], "/proratedDays"), ["365", "365"]);
    assert_eq!(each(&reply["lineItems"], "/pricing/lineItemPartnerPrice"), ["299.99", "7499.75"]);
    assert_eq!(each(&reply["pricingSummary"], "/totalLineItemPartnerPrice"), ["7799.74"]);
}

#[tokio::test]
async fn the_level_is_worked_out_afresh_but_not_below_a_running_commitment() {
    let shrinking = || customer(acrobat(120).renewing(12));
    for (holder, level) in [
        (shrinking(), "02"),
        (shrinking().level("14").commitment(date(2024, 6, 14), date(2027, 6, 13), 50), "13"),
        (shrinking().level("14").commitment(date(2023, 6, 14), date(2026, 6, 13), 50), "02"),
    ] {
        let (_, reply) = renewal(holder, json!({})).await;
        assert_eq!(each(&reply["lineItems"], "/offerId"), [format!("65304578CA{level}A12")]);
    }
}

#[tokio::test]
async fn a_chosen_code_beats_the_reusable_one_used_last() {
    let history = |held| {
        customer(held).redeemed("LATER", ACROBAT, date(2025, 9, 1)).redeemed(
            "EARLIER",
            ACROBAT,
            date(2025, 8, 1),
        )
    };
    for (holder, code, result, total) in [
        (history(acrobat(1)), "LATER", "SUCCESS", "269.99"),
        (history(acrobat(1).opted_into("CHOSEN")), "CHOSEN", "SUCCESS", "239.99"),
        (customer(acrobat(1)).redeemed("LAPSING", ACROBAT, date(2025, 8, 1)), "LAPSING", "FAILURE", "299.99"),
    ] {
        let (_, reply) = renewal(holder, json!({})).await;
        assert_eq!(each(&reply["lineItems"], "/flexDiscounts/0/code"), [code]);
        assert_eq!(each(&reply["lineItems"], "/flexDiscounts/0/result"), [result]);
        assert_eq!(each(&reply["lineItems"], "/pricing/lineItemPartnerPrice"), [total]);
    }
}

#[tokio::test]
async fn nothing_to_renew_is_refused() {
    assert_eq!(refusal(renewal(customer(acrobat(5).renewing(0)), json!({})).await), "400 2136");
}

#[tokio::test]
async fn a_manual_renewal_needs_each_lines_subscription() {
    let manual = |id: Option<&str>| {
        let line = json!({"extLineItemNumber": 4, "offerId": ACROBAT, "quantity": 2, "subscriptionId": id});
        renewal(customer(acrobat(5)).anniversary(date(2026, 4, 1)), json!({"lineItems": [line]}))
    };
    assert_eq!(each(&manual(Some("a")).await.1["lineItems"], "/pricing/lineItemPartnerPrice"), ["599.98"]);
    assert_eq!(refusal(manual(None).await), "400 1122");
    assert_eq!(refusal(manual(Some("other")).await), "400 3115");
}
