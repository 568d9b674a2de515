use jiff::civil::date;
use pricedesk_simulator::{Data, Offer};
use serde_json::json;

use crate::client::*;

const LOCKED: &str = "65304578CA12A12";

fn lists() -> Data {
    let locked = |price| Offer::new(LOCKED, "Acrobat Pro", price);
    Data::empty(TODAY).with_offers([
        Offer::new(ACROBAT, "Acrobat Pro", "365").street("455.88"),
        Offer::new("65304578CA02A12", "Acrobat Pro", "350.5"),
        Offer::new(PHOTOSHOP, "Photoshop", "380.00"),
        Offer::new("65305162CB01A12", "Photoshop", "170.00"),
        locked("1206.84").committed(date(2022, 5, 3), date(2023, 11, 1)),
        locked("1263.24").committed(date(2023, 11, 2), date(2024, 8, 1)),
        locked("1100.00").committed(date(2023, 11, 2), date(2024, 8, 1)).discount_code("HVD"),
    ])
}

#[tokio::test]
async fn only_the_default_attributes_and_those_asked_for_come() {
    let client = Client::to(lists()).await;
    let (_, reply) = client.list("", json!({"includeOfferAttributes": ["estimatedStreetPrice"]})).await;
    let expected = json!({
        "offerId": ACROBAT, "productFamily": "Acrobat Pro", "discountCode": null,
        "firstOrderDate": "2026-03-01T00:00:00.000Z", "lastOrderDate": "2026-03-31T00:00:00.000Z",
        "partnerPrice": "365.00", "estimatedStreetPrice": "455.88",
    });
    assert_eq!(reply["offers"][0], expected);
    assert_eq!(each(&reply["offers"], "/partnerPrice"), ["365.00", "350.50", "380.00"]);
}

#[tokio::test]
async fn filters_combine_and_empty_ones_are_ignored() {
    let client = Client::to(lists()).await;
    for (list_type, filters, prices) in [
        (
            "STANDARD",
            json!({"productFamily": "Photoshop", "offerId": "", "discountCode": null}),
            &["380.00"][..],
        ),
        ("STANDARD", json!({"productFamily": "photoshop"}), &[]),
        ("STANDARD", json!({"productFamily": "Photoshop", "offerId": ACROBAT}), &[]),
        ("3YC", json!({"offerId": LOCKED}), &["1206.84", "1263.24", "1100.00"]),
        ("3YC", json!({"discountCode": "HVD"}), &["1100.00"]),
        ("3YC", json!({"firstOrderDate": "2022-05-03"}), &["1263.24", "1100.00"]),
        ("3YC", json!({"lastOrderDate": "2023-11-01"}), &["1206.84", "1263.24", "1100.00"]),
        ("3YC", json!({"lastOrderDate": "2023-11-02"}), &["1263.24", "1100.00"]),
    ] {
        let (_, reply) = client.list("", json!({"priceListType": list_type, "filters": filters})).await;
        assert_eq!(each(&reply["offers"], "/partnerPrice"), prices, "{filters}");
    }
}

#[tokio::test]
async fn each_bad_request_has_adobes_code() {
    let client = Client::to(Data::demo(TODAY)).await;
    for (fields, expected) in [
        (json!({"marketSegment": "ZOO"}), "400 1160"),
        (json!({"currency": "EUR"}), "400 1161"),
        (json!({"priceListType": "STD-LGA"}), "404 1162"),
        (json!({"priceListType": "WEEKLY"}), "400 5122"),
        (json!({"priceListMonth": "202613"}), "400 5122"),
        (json!({"priceListMonth": "2026-03"}), "400 5122"),
        (json!({"includeOfferAttributes": ["colour"]}), "400 5122"),
        (json!({"filters": {"sku": "65304578"}}), "400 5122"),
        (json!({"filters": {"lastOrderDate": "soon"}}), "400 5122"),
        (json!({"partnerType": "ALC"}), "400 1121"),
    ] {
        assert_eq!(refusal(client.list("", fields.clone()).await), expected, "{fields}");
    }
    assert_eq!(refusal(client.post("/v3/pricelist", &json!({})).await), "400 1122");
}

#[tokio::test]
async fn pages_hold_twenty_unless_asked_and_end_in_a_404() {
    let client = Client::to(Data::empty(TODAY).with_numbered_offers(250)).await;
    for (query, count) in [("", 20), ("limit=1000", 100), ("limit=100&offset=200", 50)] {
        let (_, reply) = client.list(query, json!({})).await;
        assert_eq!((each(&reply["offers"], "/offerId").len(), &reply["totalCount"]), (count, &json!(250)));
    }
    assert_eq!(refusal(client.list("offset=250", json!({})).await), "404 1162");
}

#[tokio::test]
async fn the_older_version_nests_prices_under_products() {
    let client = Client::to(lists()).await;
    let body = json!({
        "region": "NA", "partnerType": "ALC", "marketSegment": "COM", "currency": "USD",
        "priceListMonth": "202603", "discountType": "STANDARD",
    });
    let (_, reply) = client.post("/v1/pricelist", &body).await;
    assert_eq!(reply["totalItemCount"], "3");
    assert_eq!(each(&reply["products"], "/sku"), ["65304578", "65305162"]);
    assert_eq!(each(&reply["products"][0]["prices"], "/levelDetails"), ["Level 1 1 - 9", "Level 2 10 - 49"]);

    for (filters, count) in [(json!({"sku": "65304578"}), "2"), (json!({"partNumber": ACROBAT}), "1")] {
        let (_, reply) =
            client.post("/v1/pricelist", &merged(body.clone(), json!({"filters": filters}))).await;
        assert_eq!(reply["totalItemCount"], count);
    }
}
