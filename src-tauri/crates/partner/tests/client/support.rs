use std::{fmt::Debug, str::FromStr, time::Duration};

use jiff::civil::{Date, date};
use pricedesk_core::{PriceList, Segment};
use pricedesk_partner::{
    Adobe, AdobeAccount, Api, AppXite, AppXiteAccount, Error, Options, PriceFilters, PriceListQuery,
    PromotionQuery,
};
use pricedesk_simulator::{
    APPXITE_KEY, APPXITE_REFERER, APPXITE_TOKEN, CLIENT_ID, CLIENT_SECRET, Call, Data, Simulator,
};

pub const TODAY: Date = date(2026, 12, 1);
pub const ACROBAT: &str = "65304578CA01A12";
pub const PHOTOSHOP: &str = "65305158CA01A12";

pub fn parsed<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

pub fn shown(value: Option<impl ToString>) -> String {
    value.map_or("none".into(), |value| value.to_string())
}

pub fn serve(data: impl FnOnce(Data) -> Data) -> Simulator {
    Simulator::start(data(Data::empty(TODAY))).unwrap()
}

pub fn serve_offers(count: usize) -> Simulator {
    serve(|data| data.with_numbered_offers(count))
}

pub fn quick() -> Options {
    Options { back_off: Duration::from_millis(1), ..Options::default() }
}

pub fn account(vendor: &Simulator) -> AdobeAccount {
    AdobeAccount {
        url: vendor.url(),
        token_url: vendor.token_url(),
        client_id: CLIENT_ID.into(),
        client_secret: CLIENT_SECRET.into(),
    }
}

pub fn adobe(vendor: &Simulator) -> Adobe {
    Adobe::new(&account(vendor), quick()).unwrap()
}

pub fn appxite_account(vendor: &Simulator) -> AppXiteAccount {
    AppXiteAccount {
        url: vendor.url(),
        referer: APPXITE_REFERER.into(),
        environment: None,
        language: None,
        subscription_key: APPXITE_KEY.into(),
        token: APPXITE_TOKEN.into(),
    }
}

pub fn appxite(vendor: &Simulator) -> AppXite {
    AppXite::new(&appxite_account(vendor), quick()).unwrap()
}

pub fn list_query() -> PriceListQuery {
    PriceListQuery {
        region: "NA".into(),
        segment: Segment::COMMERCIAL,
        currency: parsed("USD"),
        month: parsed("202612"),
        list_type: "STANDARD".into(),
        api: Api::V3,
        barcodes: false,
        filters: PriceFilters::default(),
    }
}

pub fn promotions_in(country: &str) -> PromotionQuery {
    PromotionQuery::new(Segment::COMMERCIAL, parsed(country))
}

pub fn unwatched(_: usize, _: Option<usize>) {}

pub async fn fetch_with(adobe: &Adobe, query: &PriceListQuery) -> Result<PriceList, Error> {
    adobe.price_list(query, &unwatched).await.map(|fetched| fetched.list)
}

pub async fn fetch(vendor: &Simulator) -> Result<PriceList, Error> {
    fetch_with(&adobe(vendor), &list_query()).await
}

/// Checks that `list` holds the offers of [`serve_offers`], each once and in order.
#[track_caller]
pub fn assert_whole(list: &PriceList, count: usize) {
    assert_eq!(list.offers.len(), count);
    assert!(list.offers.is_sorted_by(|one, next| one.id < next.id), "out of order, or twice");
}

pub fn calls_to(vendor: &Simulator, path: &str) -> Vec<Call> {
    vendor.calls().into_iter().filter(|call| call.path.contains(path)).collect()
}

pub fn attribute<'a>(list: &'a PriceList, name: &str, row: usize) -> &'a str {
    list.attributes.iter().find(|attribute| attribute.name == name).map_or("", |attribute| attribute.get(row))
}
