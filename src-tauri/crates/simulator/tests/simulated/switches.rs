//! Mid-term upgrades, and what they and returns look like in the order history.

use jiff::ToSpan;
use pricedesk_simulator::{Customer, Data, Offer, Order, Promotion, Subscription, SwitchPath};
use serde_json::{Value, json};

use crate::client::*;

const STANDARD: &str = "11111111CA01A12";
const PRO: &str = "22222222CA01A12";
const ENTERPRISE: &str = "33333333CA01A12";

fn customer(held: Subscription) -> Customer {
    Customer::new("1", "Example").anniversary(TODAY + 100.days()).subscribed(held)
}

fn standard() -> Subscription {
    Subscription::new("a", STANDARD, 3)
}

async fn vendor(customer: Customer) -> Client {
    let offers = [(STANDARD, "162.00"), (PRO, "270.00"), (ENTERPRISE, "365.00")];
    let data = Data::empty(TODAY)
        .with_offers(offers.map(|(id, price)| Offer::new(id, "Acrobat", price)))
        .with_switch_paths([
            SwitchPath::new(STANDARD, PRO),
            SwitchPath::new(STANDARD, ENTERPRISE).full_only(),
        ])
        .with_promotions([Promotion::percent("TEN", "10"), Promotion::percent("HALF", "50")]);
    Client::to(data.with_customers([customer])).await
}

fn switch(to: &str, seats: u32) -> Value {
    json!({
        "orderType": "PREVIEW_SWITCH",
        "currencyCode": "USD",
        "lineItems": [{"extLineItemNumber": 1, "offerId": to, "quantity": seats}],
        "cancellingItems": [{"extLineItemNumber": 1, "referenceLineItemNumber": 1, "subscriptionId": "a", "quantity": seats}],
    })
}

fn amounts(order: &Value) -> [String; 3] {
    let total = |items: &Value| each(items, "/pricing/lineItemPartnerPrice").concat();
    let net = each(&order["pricingSummary"], "/totalLineItemPartnerPrice").concat();
    [total(&order["lineItems"]), total(&order["cancellingItems"]), net]
}

#[tokio::test]
async fn adobes_printed_switch_comes_out_to_the_cent_and_a_code_is_for_the_new_product() {
    let client = vendor(customer(standard())).await;
    assert_eq!(amounts(&client.order("1", switch(PRO, 1)).await.1), ["73.97", "44.38", "29.59"]);
    let mut coded = switch(PRO, 1);
    coded["lineItems"][0]["flexDiscountCodes"] = json!(["TEN"]);
    assert_eq!(amounts(&client.order("1", coded).await.1), ["66.58", "44.38", "22.2"]);
}

#[tokio::test]
async fn each_bad_switch_has_adobes_code() {
    let client = vendor(customer(standard())).await;
    let changed = |list: &str, field: &str, value: Value| {
        let mut request = switch(PRO, 2);
        request[list][0][field] = value;
        request
    };
    let lines = [1, 2].map(|number| json!({"extLineItemNumber": number, "offerId": PRO, "quantity": 1}));
    for (request, expected) in [
        (changed("cancellingItems", "quantity", json!(1)), "400 2149"),
        (switch(STANDARD, 1), "400 2150"),
        (switch(ENTERPRISE, 2), "400 2150"),
        (switch(ENTERPRISE, 3), "3 × 01A12 = 300"),
        (switch(PRO, 4), "400 2151"),
        (merged(switch(PRO, 1), json!({"lineItems": lines})), "400 2152"),
        (changed("cancellingItems", "referenceLineItemNumber", json!(2)), "400 2153"),
        (changed("lineItems", "flexDiscountCodes", json!(["HALF"])), "400 2154"),
        (changed("cancellingItems", "subscriptionId", json!("b")), "400 3115"),
        (merged(switch(PRO, 1), json!({"orderType": "SWITCH"})), "403 4121"),
    ] {
        assert_eq!(outcome(client.order("1", request).await), expected);
    }
    for (customer, expected) in [
        (customer(standard().high_growth(100)), "400 2154"),
        (customer(standard()).renewed_early(), "400 3131"),
    ] {
        assert_eq!(outcome(vendor(customer).await.order("1", switch(PRO, 1)).await), expected);
    }
}

#[tokio::test]
async fn paths_are_listed_by_market_or_by_subscription() {
    let client = vendor(customer(standard())).await;
    for query in ["market-segment=COM&country=US", "customer-id=1&subscription-id=a"] {
        let (_, reply) = client.get(&format!("/v3/offer-switch-paths?{query}")).await;
        let targets = &reply["productUpgrades"][0]["targetList"];
        assert_eq!(each(targets, "/targetBaseOfferId"), [PRO, ENTERPRISE]);
        assert_eq!(each(targets, "/switchType"), ["PARTIAL_ALLOWED", "FULL_ONLY"]);
    }
    assert_eq!(client.get("/v3/offer-switch-paths?market-segment=EDU&country=US").await.1["totalCount"], 0);
    assert_eq!(refusal(client.get("/v3/offer-switch-paths?market-segment=COM").await), "400 1122");
}

#[tokio::test]
async fn history_has_a_switchs_credit_and_no_prices_for_a_wholly_returned_order() {
    let bought = |id| Order::new(id, "NEW", TODAY).line(ENTERPRISE, 5, None);
    let customer = (customer(standard())
        .ordered(Order::new("up", "SWITCH", TODAY).line(PRO, 1, None).cancelling(STANDARD, 1)))
    .ordered(bought("whole"))
    .returning(5, TODAY)
    .ordered(bought("part"))
    .returning(2, TODAY);
    let (_, reply) = vendor(customer).await.get("/v3/customers/1/orders?fetch-price=true").await;
    let orders = &reply["items"];
    assert_eq!(amounts(&orders[0]), ["73.97", "44.38", "29.59"]);
    assert_eq!(each(orders, "/status"), ["1000", "1008", "1000", "1000", "1000"]);
    assert_eq!(each(orders, "/referenceOrderId"), ["", "", "whole", "", "part"]);
    assert_eq!(
        each(orders, "/pricingSummary/0/totalLineItemPartnerPrice"),
        ["29.59", "null", "500", "500", "200"]
    );
}
