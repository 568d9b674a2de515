use jiff::civil::date;
use pricedesk_core::Commitment;
use pricedesk_simulator::{Customer, Fault, Promotion, Subscription};
use serde_json::json;

use crate::support::*;

#[tokio::test]
async fn a_committed_customer_without_a_pending_request_is_read() {
    let (start, end) = (date(2025, 3, 1), date(2028, 2, 29));
    let customer = Customer::new("1", "Example Ltd")
        .level("14")
        .anniversary(date(2027, 3, 1))
        .commitment(start, end, 100);
    let vendor = serve(|data| data.with_customers([customer]));
    let read = adobe(&vendor).customer("1").await.unwrap();
    assert_eq!(
        [shown(read.licences.level), shown(read.anniversary), shown(read.country)],
        ["14", "2027-03-01", "US"]
    );
    assert_eq!(
        read.commitment,
        Some(Commitment { end: Some(end), licences: Some(100), ..Commitment::from_start(start) })
    );
    assert_eq!(read.commitment_request, None);
}

#[tokio::test]
async fn every_optional_part_of_a_customer_may_be_null_or_empty() {
    let benefit = json!({"type": "THREE_YEAR_COMMIT", "commitment": null, "commitmentRequest": null});
    for (discounts, benefits) in [(json!([]), json!([benefit])), (json!(null), json!(null))] {
        let vendor = serve(|data| data);
        let reply = json!({"customerId": "1", "companyProfile": null, "cotermDate": "", "discounts": discounts, "benefits": benefits});
        vendor.inject(Fault::reply(200, reply));
        let bare =
            pricedesk_core::Customer { name: "1".into(), adobe_id: Some("1".into()), ..Default::default() };
        assert_eq!(adobe(&vendor).customer("1").await.unwrap(), bare);
    }
}

#[tokio::test]
async fn an_unknown_customer_is_named_as_such() {
    assert_eq!(adobe(&serve(|data| data)).customer("404").await.unwrap_err().code, "customer-unknown");
}

#[tokio::test]
async fn a_resellers_customers_are_read_through_all_their_pages() {
    let vendor =
        serve(|data| data.with_customers((0..120).map(|id| Customer::new(&id.to_string(), "Example Ltd"))));
    let adobe = adobe(&vendor);
    let customers = adobe.customers(&adobe.resellers().await.unwrap()[0].id).await.unwrap();
    assert_eq!((customers.len(), &*customers[119].id, &*customers[119].name), (120, "119", "Example Ltd"));
}

#[tokio::test]
async fn a_list_of_accounts_may_go_by_its_other_name() {
    let vendor = serve(|data| data);
    vendor.inject(Fault::reply(200, json!({"totalCount": 1, "resellers": [{"resellerId": 7}]})));
    assert_eq!(adobe(&vendor).resellers().await.unwrap()[0].id, "7");
}

#[tokio::test]
async fn subscriptions_tell_what_renews_and_with_which_code() {
    let customer = Customer::new("1", "Example Ltd")
        .subscribed(Subscription::new("a", ACROBAT, 10).renewing(12).opted_into("TEN"))
        .subscribed(Subscription::new("b", PHOTOSHOP, 4).renewing(0));
    let vendor = serve(|data| data.with_customers([customer]));
    let held = adobe(&vendor).subscriptions("1").await.unwrap();
    let terms: Vec<_> =
        held.iter().map(|held| (held.quantity, held.renewing(), held.opted_code.as_deref())).collect();
    assert_eq!(terms, [(10, 12, Some("TEN")), (4, 0, None)]);

    vendor.inject(Fault::reply(
        200,
        json!({"items": [{"offerId": ACROBAT, "currentQuantity": 1, "status": "1004"}]}),
    ));
    assert_eq!(adobe(&vendor).subscriptions("1").await.unwrap(), []);
}

#[tokio::test]
async fn a_customers_reusable_codes_come_with_their_terms() {
    let customer = Customer::new("1", "Example Ltd").redeemed("STAY", ACROBAT, date(2026, 3, 1));
    let stay = Promotion::percent("STAY", "10")
        .between(date(2026, 1, 1), date(2026, 6, 30))
        .locked_until(date(2028, 1, 31));
    let vendor = serve(|data| data.with_customers([customer]).with_promotions([stay]));
    let held = adobe(&vendor).customer_promotions("1").await.unwrap();
    assert_eq!((&*held[0].code, held[0].lock_end), ("STAY", Some(date(2028, 1, 31))));
}
