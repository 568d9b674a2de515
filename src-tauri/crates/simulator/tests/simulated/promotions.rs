use jiff::civil::date;
use pricedesk_simulator::{APPXITE_KEY, APPXITE_REFERER, APPXITE_TOKEN, Data, Promotion};
use serde_json::{Value, json};

use crate::client::*;

const LISTING: &str = "/v3/flex-discounts?market-segment=COM&country=US";

fn promotions() -> Data {
    let last_year = |code| Promotion::percent(code, "5").between(date(2025, 1, 1), date(2025, 6, 30));
    Data::empty(TODAY).with_countries(["US"]).with_promotions([
        Promotion::percent("ALL", "12.5"),
        Promotion::fixed_price("NEW", "US", "USD", "15.99").covering([PHOTOSHOP]).intro(),
        Promotion::percent("SOON", "5").between(date(2026, 6, 1), date(2026, 6, 30)),
        last_year("OVER"),
        last_year("KEPT").locked_until(date(2027, 12, 31)),
        Promotion::percent("SCHOOL", "5").segment("EDU"),
        Promotion::fixed_discount("SECRET", "US", "USD", "20").closed(),
        Promotion::percent("ONCE", "5").spent(),
    ])
}

async fn appxite(client: &Client, query: &str, changes: &[(&str, &str)]) -> (u16, Value) {
    let bearer = format!("Bearer {APPXITE_TOKEN}");
    let headers = [
        ("ocp-apim-subscription-key", APPXITE_KEY),
        ("authorization", &bearer),
        ("api-version", "1.0"),
        ("x-referer", APPXITE_REFERER),
    ];
    let url = format!("{}/adobe/get-flexible-discounts?{query}", client.simulator.url());
    send(with_headers(client.http.get(url), &headers, changes)).await
}

#[tokio::test]
async fn each_filter_narrows_the_listing() {
    let client = Client::to(promotions()).await;
    for (query, codes) in [
        ("", &["ALL", "NEW", "SOON", "OVER"][..]),
        ("categories=INTRO", &["NEW"]),
        ("offer-ids=65304578CA04A12", &["ALL", "SOON", "OVER"]),
        ("start-date=2026-03-16", &["ALL", "NEW", "SOON"]),
        ("end-date=2026-03-16T08:00:00Z", &["ALL", "NEW", "OVER"]),
        ("flex-discount-code=SOON", &["SOON"]),
        ("flex-discount-code=NOTHING", &[]),
        ("limit=2&offset=1", &["NEW", "SOON"]),
    ] {
        let (_, reply) = client.get(&format!("{LISTING}&{query}")).await;
        assert_eq!(each(&reply["flexDiscounts"], "/code"), codes, "{query}");
    }
}

#[tokio::test]
async fn a_reusable_promotion_past_its_end_comes_only_when_asked_for() {
    let client = Client::to(promotions()).await;
    let (_, reply) = client.get(&format!("{LISTING}&include-eligible-reusable-discounts=true")).await;
    let listed = &reply["flexDiscounts"];
    assert_eq!(each(listed, "/status"), ["ACTIVE", "ACTIVE", "ACTIVE", "EXPIRED", "REUSABLE"]);
    assert_eq!(each(listed, "/outcomes/0/discountValues/0/value"), ["12.5", "15.99", "5", "5", "5"]);

    let (_, by_id) = client.get(&format!("{LISTING}&flex-discount-id={}", each(listed, "/id")[4])).await;
    assert_eq!(each(&by_id["flexDiscounts"], "/discountLockEndDate"), ["2027-12-31T23:59:59Z"]);
}

#[tokio::test]
async fn a_closed_code_is_found_by_name_in_the_short_form() {
    let client = Client::to(promotions()).await;
    let (_, reply) = client.get(&format!("{LISTING}&flex-discount-code=SECRET")).await;
    let expected = json!([{
        "code": "SECRET", "codeExpiryDate": "2099-12-31T23:59:59Z", "qualification": {"baseOfferIds": []},
        "outcomes": [{"type": "FIXED_DISCOUNT", "discountValues": [{"country": "US", "currency": "USD", "value": 20}]}],
    }]);
    assert_eq!(reply["flexDiscounts"], expected);
}

#[tokio::test]
async fn each_bad_query_has_adobes_code() {
    let client = Client::to(promotions()).await;
    for (query, expected) in [
        ("country=US&flex-discount-code=ONCE", "400 2142"),
        ("country=DE", "400 1178"),
        ("", "400 1122"),
        ("country=US&limit=51", "400 1117"),
        ("country=US&start-date=2026-03-16T08:00:00%2B01:00", "400 1117"),
        ("country=US&flex-discount-id=1&categories=INTRO", "400 1117"),
        ("country=US&include-eligbile-reusable-discounts=true", "400 1117"),
    ] {
        let reply = client.get(&format!("/v3/flex-discounts?market-segment=COM&{query}")).await;
        assert_eq!(refusal(reply), expected, "{query}");
    }
}

#[tokio::test]
async fn appxite_passes_adobes_reply_on_and_its_errors_inside_a_200() {
    let client = Client::to(promotions()).await;
    assert_eq!(appxite(&client, "market-segment=COM&country=US", &[]).await, client.get(LISTING).await);
    let (status, reply) = appxite(&client, "market-segment=COM&country=DE", &[]).await;
    assert_eq!((status, &reply["details"]["code"]), (200, &json!("1178")));
}

#[tokio::test]
async fn appxite_checks_its_own_headers_and_parameters() {
    let client = Client::to(promotions()).await;
    for (name, status) in
        [("ocp-apim-subscription-key", 401), ("authorization", 401), ("x-referer", 401), ("api-version", 400)]
    {
        assert_eq!(
            appxite(&client, "market-segment=COM&country=US", &[(name, "")]).await.0,
            status,
            "{name}"
        );
    }
    let missing = json!({"error": "Country (country) is required"});
    assert_eq!(appxite(&client, "market-segment=COM", &[]).await, (400, missing));
}
