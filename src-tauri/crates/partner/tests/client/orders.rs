use jiff::civil::date;
use pricedesk_core::{Order, OrderLine, PreviewKind, PreviewRequest};
use pricedesk_simulator::{self as simulator, Customer, Fault, Offer, Simulator};

use crate::support::*;

/// Ten seats at 365.00 less 20.00, for 90 days.
const TWENTY_OFF: &str = r#""offerId": "69804578CA02A12", "quantity": 10, "subscriptionId": "", "proratedDays": 90,
    "pricing": {"partnerPrice": 365.00, "discountedPartnerPrice": 345.00, "netPartnerPrice": 85.068,
                "lineItemPartnerPrice": 850.68}"#;
const SUMMARY: &str = r#""pricingSummary": [{"totalLineItemPartnerPrice": 1660.68, "currencyCode": "USD"}]"#;

fn answering(reply: &str) -> Simulator {
    let vendor = serve(|data| data);
    vendor.inject(Fault::reply(200, reply));
    vendor
}

async fn one_order(reply: &str) -> Order {
    adobe(&answering(reply)).order("1", "2").await.unwrap()
}

fn figures(line: &OrderLine) -> [String; 4] {
    let pricing = line.pricing.unwrap();
    [pricing.list, pricing.discounted, pricing.prorated, pricing.total].map(shown)
}

#[tokio::test]
async fn a_preview_gives_its_amounts_as_written_and_its_lines_by_number() {
    let vendor = answering(&format!(
        r#"{{"orderId": "", "orderType": "PREVIEW", "status": "", "currencyCode": "USD", {SUMMARY}, "lineItems": [
          {{"extLineItemNumber": 2, {TWENTY_OFF}, "flexDiscounts": [{{"code": "TWENTY", "result": "SUCCESS"}}]}},
          {{"extLineItemNumber": 1, "offerId": "11073058CA02A12", "quantity": 10, "proratedDays": 90,
            "pricing": {{"partnerPrice": 365.00, "discountedPartnerPrice": 328.50, "netPartnerPrice": 81.00,
                         "lineItemPartnerPrice": 810.00}}}}]}}"#
    ));
    let request = PreviewRequest {
        kind: PreviewKind::Order,
        customer: "1".into(),
        currency: parsed("USD"),
        lines: Vec::new(),
    };
    let order = adobe(&vendor).preview(&request).await.unwrap();
    assert_eq!(figures(&order.lines[0]), ["365.00", "328.50", "81.00", "810.00"]);
    assert_eq!(figures(&order.lines[1]), ["365.00", "345.00", "85.068", "850.68"]);
    assert_eq!((order.lines[1].days, order.lines[1].applied_code()), (Some(90), Some("TWENTY")));
    assert_eq!(order.summaries[0].total.to_string(), "1660.68");
}

#[tokio::test]
async fn an_order_keeps_a_summary_that_is_not_the_sum_of_its_lines() {
    let reply =
        format!(r#"{{"orderId": "02938476", "status": "1000", {SUMMARY}, "lineItems": [{{{TWENTY_OFF}}}]}}"#);
    let order = one_order(&reply).await;
    assert_eq!(order.id, "02938476");
    assert_eq!([order.lines[0].total(), Some(order.summaries[0].total)].map(shown), ["850.68", "1660.68"]);
}

#[tokio::test]
async fn a_return_in_the_history_is_dated_in_los_angeles() {
    let vendor = answering(&format!(
        r#"{{"totalCount": 1, "items": [{{"orderId": "55", "orderType": "RETURN", "status": "1000", {SUMMARY},
            "creationDate": "2026-01-07T06:30:12Z", "lineItems": [{{"extLineItemNumber": 2, {TWENTY_OFF}}}]}}]}}"#
    ));
    let orders = adobe(&vendor).orders("1", None).await.unwrap();
    assert!(orders[0].is_return());
    assert_eq!(
        (orders[0].date, shown(orders[0].lines[0].total())),
        (Some(date(2026, 1, 6)), "850.68".into())
    );
}

#[tokio::test]
async fn older_field_names_give_the_same_amounts() {
    let order = one_order(
        r#"{"orderType": "NEW", "pricingSummary": {"totalLineItemPrice": "850.68"}, "lineItems": [
            {"offerId": "69804578CA02A12", "quantity": "10", "promotions": [{"code": "OLD", "result": "SUCCESS"}],
             "pricing": {"proratedPartnerPrice": 85.068, "lineItemPrice": 850.68}}]}"#,
    )
    .await;
    assert_eq!(figures(&order.lines[0]), ["none", "none", "85.068", "850.68"]);
    assert_eq!((order.lines[0].applied_code(), order.summaries[0].total), (Some("OLD"), parsed("850.68")));
}

#[tokio::test]
async fn an_order_without_prices_has_none_and_not_zero() {
    let order =
        one_order(r#"{"status": "1002", "lineItems": [{"offerId": "A", "quantity": 1, "pricing": null}]}"#)
            .await;
    assert_eq!((order.lines[0].pricing, order.summaries.len()), (None, 0));
}

#[tokio::test]
async fn the_history_is_read_through_all_its_pages_from_the_day_given() {
    let order = |number: u32| {
        simulator::Order::new(&number.to_string(), "NEW", date(2024, 5, 1)).line(ACROBAT, 1, None)
    };
    let customer = (0..130)
        .map(order)
        .fold(Customer::new("1", "Example Ltd").anniversary(date(2027, 3, 1)), Customer::ordered);
    let vendor = serve(|data| {
        data.with_offers([Offer::new(ACROBAT, "Acrobat Pro", "365.00")]).with_customers([customer])
    });
    assert_eq!(adobe(&vendor).orders("1", None).await.unwrap().len(), 0);
    assert_eq!(adobe(&vendor).orders("1", Some(date(2024, 1, 1))).await.unwrap().len(), 130);
    assert_eq!(adobe(&vendor).order("1", "999").await.unwrap_err().code, "order-unknown");
}
