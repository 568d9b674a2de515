use jiff::civil::date;
use pricedesk_core::{Order, PreviewKind, PreviewLine, PreviewRequest, Segment};
use pricedesk_partner::new_customer_id;
use pricedesk_simulator::{Customer, Fault, Offer, Promotion, Simulator, Subscription};
use serde_json::{Value, json};

use crate::support::*;

const CUSTOMER: &str = "1000000001";

/// Two products at 365.00, and a customer with 90 days to go.
fn vendor() -> Simulator {
    let customer = Customer::new(CUSTOMER, "Example Ltd").anniversary(date(2027, 3, 1));
    serve(|data| {
        data.with_offers([
            Offer::new(ACROBAT, "Acrobat Pro", "365.00"),
            Offer::new(PHOTOSHOP, "Photoshop", "365.00"),
        ])
        .with_promotions([Promotion::percent("TEN", "10"), Promotion::percent("NEW_ONLY", "50").intro()])
        .with_customers([customer.subscribed(Subscription::new("held", ACROBAT, 3))])
    })
}

fn line(number: u32, offer: &str, code: Option<&str>) -> PreviewLine {
    PreviewLine {
        number,
        offer_id: parsed(offer),
        quantity: 2,
        code: code.map(Into::into),
        subscription_id: None,
    }
}

fn order_of(lines: Vec<PreviewLine>) -> PreviewRequest {
    PreviewRequest { kind: PreviewKind::Order, customer: CUSTOMER.into(), currency: parsed("USD"), lines }
}

fn sent(vendor: &Simulator) -> Vec<Value> {
    calls_to(vendor, "orders").iter().map(|call| serde_json::from_str(&call.body).unwrap()).collect()
}

/// Each line as "number: total, verdicts".
fn verdicts(order: &Order) -> Vec<String> {
    let line = |line: &pricedesk_core::OrderLine| {
        let codes = line.codes.iter().map(|result| format!(", {} {}", result.code, result.applied));
        format!("{}: {}{}", line.number, shown(line.total()), codes.collect::<String>())
    };
    order.lines.iter().map(line).collect()
}

#[tokio::test]
async fn a_refused_code_marks_the_line_with_that_number_and_the_other_keeps_its_code() {
    let request = order_of(vec![line(2, ACROBAT, Some("NEW_ONLY")), line(5, PHOTOSHOP, Some("TEN"))]);
    for in_reply in [false, true] {
        let vendor = vendor();
        vendor.refuse_codes_in_reply(in_reply);
        let order = adobe(&vendor).preview(&request).await.unwrap();
        assert_eq!(verdicts(&order), ["2: 180.00, NEW_ONLY false", "5: 162.00, TEN true"]);
        assert_eq!(sent(&vendor).len(), if in_reply { 1 } else { 2 });
    }
}

#[tokio::test]
async fn each_refused_code_gets_its_own_reason() {
    let vendor = vendor();
    let refusal =
        json!({"code": "2141", "additionalDetails": ["Line Item: 12, Reason: INELIGIBLE_COMMITMENT_STATUS"]});
    vendor.inject(Fault::reply(400, refusal));
    let request = order_of(vec![line(1, ACROBAT, Some("MADE_UP")), line(12, PHOTOSHOP, Some("TEN"))]);
    let order = adobe(&vendor).preview(&request).await.unwrap();
    let reason = |line: usize| order.lines[line].codes[0].reason.clone().unwrap();
    assert!(
        reason(0).contains("does not know this code") && reason(1).contains("three-year commitment"),
        "{order:?}"
    );
}

#[tokio::test]
async fn a_refusal_that_names_no_line_is_traced_to_its_code() {
    let vendor = vendor();
    vendor.inject(Fault::reply(400, json!({"code": "2141", "message": "Not qualified"})));
    let request = order_of(vec![line(1, ACROBAT, Some("TEN")), line(2, PHOTOSHOP, Some("MADE_UP"))]);
    let order = adobe(&vendor).preview(&request).await.unwrap();
    assert_eq!(verdicts(&order), ["1: 162.00, TEN true", "2: 180.00, MADE_UP false"]);
}

#[tokio::test]
async fn a_refusal_that_outlasts_every_code_is_an_error_and_no_loop() {
    let vendor = vendor();
    vendor.inject(Fault::reply(400, json!({"code": "2141", "additionalDetails": ["Line Item: 1"]})).always());
    let error = adobe(&vendor).preview(&order_of(vec![line(1, ACROBAT, Some("TEN"))])).await.unwrap_err();
    assert_eq!((error.code, sent(&vendor).len()), ("promo-refused", 2));
}

#[tokio::test]
async fn the_currency_is_on_the_order_and_moves_to_the_lines_only_once_refused() {
    let places = |vendor: &Simulator| -> Vec<_> {
        let place =
            |body: &Value| (body["currencyCode"] == "USD", body["lineItems"][0]["currencyCode"] == "USD");
        sent(vendor).iter().map(place).collect()
    };
    let request = order_of(vec![line(1, ACROBAT, None)]);
    for (refusals, expected) in [
        (0, vec![(true, false)]),
        (1, vec![(true, false), (false, true)]),
        (9, vec![(true, false), (false, true)]),
    ] {
        let vendor = vendor();
        vendor.inject(Fault::reply(400, json!({"code": "2137", "message": "Not aligned"})).times(refusals));
        assert_eq!(adobe(&vendor).preview(&request).await.is_ok(), refusals < 2);
        assert_eq!(places(&vendor), expected);
    }
}

#[tokio::test]
async fn a_renewal_is_previewed_whole_or_by_its_lines() {
    let due = Customer::new(CUSTOMER, "Example Ltd").anniversary(date(2026, 12, 20));
    let vendor = serve(|data| {
        data.with_offers([Offer::new(ACROBAT, "Acrobat Pro", "365.00")])
            .with_customers([due.subscribed(Subscription::new("held", ACROBAT, 3))])
    });
    let renewal = |lines| PreviewRequest { kind: PreviewKind::Renewal, ..order_of(lines) };
    let automatic = adobe(&vendor).preview(&renewal(Vec::new())).await.unwrap();
    assert_eq!(verdicts(&automatic), ["1: 1095.00"]);
    assert_eq!(sent(&vendor), [json!({"orderType": "PREVIEW_RENEWAL"})]);

    let fewer = PreviewLine { subscription_id: Some("held".into()), ..line(4, ACROBAT, None) };
    assert_eq!(verdicts(&adobe(&vendor).preview(&renewal(vec![fewer])).await.unwrap()), ["4: 730.00"]);
}

#[tokio::test]
async fn a_customer_who_does_not_exist_yet_gets_a_full_term() {
    let request = PreviewRequest {
        customer: new_customer_id(Segment::COMMERCIAL),
        ..order_of(vec![line(1, ACROBAT, None)])
    };
    assert_eq!(verdicts(&adobe(&vendor()).preview(&request).await.unwrap()), ["1: 730.00"]);
}

#[tokio::test]
async fn an_id_cannot_steer_a_call_to_another_path() {
    let vendor = vendor();
    for id in ["", "..", "1/subscriptions", "1?x=", "1#"] {
        let request = PreviewRequest { customer: id.into(), ..order_of(vec![line(1, ACROBAT, None)]) };
        assert_eq!(adobe(&vendor).preview(&request).await.unwrap_err().code, "invalid-id");
    }
    assert!(vendor.calls().is_empty());
}
