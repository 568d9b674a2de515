use jiff::civil::date;
use pricedesk_simulator::{Customer, Data, Order, Promotion, Subscription};
use serde_json::json;

use crate::client::*;

fn books() -> Data {
    let seats = |id, kind, day| Order::new(id, kind, day).line("65304578CA02A12", 10, Some("KEPT"));
    let customer = Customer::new("1", "Example")
        .level("12")
        .anniversary(date(2026, 5, 2))
        .commitment(date(2024, 5, 2), date(2027, 5, 1), 10)
        .subscribed(Subscription::new("a", ACROBAT, 10).opted_into("PLAIN"))
        .redeemed("PLAIN", PHOTOSHOP, date(2024, 5, 2))
        .ordered(seats("bought", "NEW", date(2026, 2, 1)))
        .ordered(Order { reference: Some("bought".into()), ..seats("back", "RETURN", date(2026, 2, 9)) })
        .ordered(Order { status: "1002".into(), ..seats("open", "NEW", TODAY) });
    let promotions = [
        Promotion::fixed_discount("KEPT", "US", "USD", "20").locked_until(date(2027, 1, 1)),
        Promotion::percent("PLAIN", "5"),
    ];
    Data::empty(TODAY)
        .with_offers(two_products())
        .with_promotions(promotions)
        .with_customers([customer, Customer::new("2", "Newcomer")])
}

#[tokio::test]
async fn history_covers_the_term_newest_first_and_prices_complete_orders() {
    let client = Client::to(books()).await;
    let (_, reply) = client.get("/v3/customers/1/orders?fetch-price=true").await;
    assert_eq!(each(&reply["items"], "/orderId"), ["open", "back", "bought"]);
    assert_eq!(
        each(&reply["items"], "/pricingSummary/0/totalLineItemPartnerPrice"),
        ["null", "850.68", "850.68"]
    );

    for (query, count) in [
        ("start-date=2024-01-01", 4),
        ("order-type=RETURN", 1),
        ("status=1000&status=1002", 3),
        ("offset=3", 3),
    ] {
        assert_eq!(
            client.get(&format!("/v3/customers/1/orders?{query}")).await.1["totalCount"],
            count,
            "{query}"
        );
    }
    assert_eq!(refusal(client.get("/v3/customers/1/orders?offset=4").await), "400 1133");
}

#[tokio::test]
async fn one_order_has_prices_only_when_asked() {
    let client = Client::to(books()).await;
    for (query, days) in [("?fetch-price=true", "90"), ("", "null")] {
        let (_, order) = client.get(&format!("/v3/customers/1/orders/bought{query}")).await;
        assert_eq!(each(&order["lineItems"], "/proratedDays"), [days]);
    }
    assert_eq!(refusal(client.get("/v3/customers/2/orders/bought").await), "404 2115");
}

#[tokio::test]
async fn resellers_lead_to_customers_and_their_accounts() {
    let client = Client::to(books()).await;
    let reseller = each(&client.get("/v3/resellers").await.1["accounts"], "/resellerId").concat();
    let (_, listed) = client.get(&format!("/v3/resellers/{reseller}/customers")).await;
    assert_eq!(each(&listed["accounts"], "/companyProfile/companyName"), ["Example", "Newcomer"]);

    let (_, account) = client.get("/v3/customers/1").await;
    assert_eq!(account["cotermDate"], "2026-05-02");
    assert_eq!(account["discounts"], json!([{"offerType": "LICENSE", "level": "12"}]));
    assert_eq!(each(&account["benefits"], "/commitment/startDate"), ["2024-05-02"]);
    assert_eq!(client.get("/v3/customers/2").await.1["discounts"], json!([]));

    let (_, held) = client.get("/v3/customers/1/subscriptions").await;
    assert_eq!(
        held["items"][0]["autoRenewal"],
        json!({"enabled": true, "renewalQuantity": 10, "flexDiscountCodes": ["PLAIN"]})
    );
}

#[tokio::test]
async fn a_customers_discounts_are_the_reusable_ones_alone() {
    let (_, reply) = Client::to(books()).await.get("/v3/customers/1/flex-discounts").await;
    assert_eq!(each(&reply["flexDiscounts"], "/code"), ["KEPT"]);
}
