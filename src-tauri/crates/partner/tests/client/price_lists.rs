use jiff::civil::date;
use pricedesk_partner::{Api, PriceFilters, PriceListQuery};
use pricedesk_simulator::{Data, Fault, Offer, Simulator};
use serde_json::{Value, json};

use crate::support::*;

fn v1() -> PriceListQuery {
    PriceListQuery { api: Api::V1, ..list_query() }
}

fn sent(vendor: &Simulator) -> Value {
    serde_json::from_str(&calls_to(vendor, "pricelist").pop().unwrap().body).unwrap()
}

#[tokio::test]
async fn street_prices_and_attributes_are_asked_for_and_barcodes_only_on_request() {
    let vendor =
        serve(|data| data.with_offers([Offer::new(ACROBAT, "Acrobat Pro", "365.00").street("455.88")]));
    let list = fetch(&vendor).await.unwrap();
    assert_eq!([list.offers[0].list_price, list.offers[0].street].map(shown), ["365.00", "455.88"]);
    assert_eq!(attribute(&list, "Product Type Detail", 0), "Annual");
    assert!(!sent(&vendor).to_string().contains("gtinCode"));

    fetch_with(&adobe(&vendor), &PriceListQuery { barcodes: true, ..list_query() }).await.unwrap();
    assert!(sent(&vendor).to_string().contains("gtinCode"));
}

#[tokio::test]
async fn a_commitment_list_keeps_each_window_of_an_offer() {
    let windows = [
        Offer::new(ACROBAT, "Acrobat Pro", "1206.84").committed(date(2022, 5, 3), date(2023, 11, 1)),
        Offer::new(ACROBAT, "Acrobat Pro", "1263.24").committed(date(2023, 11, 2), date(2024, 8, 1)),
    ];
    let vendor = serve(|data| data.with_offers(windows));
    let list = fetch_with(&adobe(&vendor), &PriceListQuery { list_type: "3YC".into(), ..list_query() })
        .await
        .unwrap();
    let rows: Vec<_> =
        list.offers.iter().map(|offer| [shown(offer.list_price), shown(offer.last_order_date)]).collect();
    assert_eq!(rows, [["1206.84", "2023-11-01"], ["1263.24", "2024-08-01"]]);
}

#[tokio::test]
async fn every_filter_is_sent_under_its_versions_name() {
    let vendor = serve_offers(1);
    let filters = PriceFilters {
        offer_id: Some(ACROBAT.into()),
        product_family: Some("A \"quoted\" name".into()),
        sku: None,
        first_order_date: Some(date(2024, 1, 2)),
        last_order_date: Some(date(2025, 3, 4)),
        discount_code: Some("HVD".into()),
    };
    let mut query = PriceListQuery { filters, ..list_query() };
    assert_eq!(fetch_with(&adobe(&vendor), &query).await.unwrap_err().code, "list-empty");
    let expected = json!({"offerId": ACROBAT, "productFamily": "A \"quoted\" name", "firstOrderDate": "2024-01-02",
        "lastOrderDate": "2025-03-04", "discountCode": "HVD"});
    assert_eq!(sent(&vendor)["filters"], expected);

    query.filters.sku = Some("65304578".into());
    assert_eq!(fetch_with(&adobe(&vendor), &query).await.unwrap_err().code, "invalid-filter");
    query.api = Api::V1;
    assert_eq!(fetch_with(&adobe(&vendor), &query).await.unwrap_err().code, "list-empty");
    assert_eq!(
        [&sent(&vendor)["filters"]["partNumber"], &sent(&vendor)["filters"]["sku"]],
        [ACROBAT, "65304578"]
    );
}

#[tokio::test]
async fn v1_gives_the_same_offers_as_v3_even_in_short_pages() {
    let vendor = Simulator::start(Data::demo(TODAY)).unwrap();
    let offers = fetch(&vendor).await.unwrap().offers;
    assert!(offers.len() > 70);
    assert_eq!(fetch_with(&adobe(&vendor), &v1()).await.unwrap().offers, offers);
    assert_eq!(calls_to(&vendor, "/v1/").len(), 1);

    vendor.set_page_limit(70);
    assert_eq!(fetch_with(&adobe(&vendor), &v1()).await.unwrap().offers, offers);
}

#[tokio::test]
async fn v1_is_paged_by_products_where_its_count_is_of_products() {
    let page = |skus: &[&str]| {
        let prices = |sku| {
            ["01", "02"].map(|level| json!({"partNumber": format!("{sku}CA{level}A12"), "partnerPrice": 1}))
        };
        let products: Vec<_> = skus.iter().map(|sku| json!({"sku": sku, "prices": prices(sku)})).collect();
        Fault::reply(200, json!({"totalItemCount": "3", "products": products}))
    };
    let vendor = serve_offers(1);
    vendor.inject(page(&["10000002", "10000003"]).on("offset=1&"));
    vendor.inject(page(&["10000001"]));
    assert_eq!(fetch_with(&adobe(&vendor), &v1()).await.unwrap().offers.len(), 6);
}

#[tokio::test]
async fn a_v1_list_that_stays_short_is_an_error() {
    let vendor = serve_offers(30);
    vendor.inject(Fault::miscount(5).always());
    assert_eq!(fetch_with(&adobe(&vendor), &v1()).await.unwrap_err().code, "list-short");
}

#[tokio::test]
async fn a_list_in_another_currency_than_asked_keeps_its_own_and_says_so() {
    let vendor = serve_offers(1);
    let reply =
        json!({"currency": "EUR", "totalCount": 1, "offers": [{"offerId": ACROBAT, "partnerPrice": "1"}]});
    vendor.inject(Fault::reply(200, reply));
    let fetched = adobe(&vendor).price_list(&list_query(), &unwatched).await.unwrap();
    assert_eq!((fetched.list.currency.as_str(), &*fetched.notes[0].code), ("EUR", "list-differs"));
}
