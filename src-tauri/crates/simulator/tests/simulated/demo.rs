use std::collections::{BTreeMap, BTreeSet};

use jiff::{
    ToSpan,
    civil::{Date, date},
};
use pricedesk_simulator::{Data, demo};
use serde_json::{Value, json};

use crate::client::*;

fn offers(month: Date, list_type: &str) -> Value {
    serde_json::from_str::<Value>(&demo::price_list_reply(month, list_type)).unwrap()["offers"].take()
}

fn cents(offers: &Value, pointer: &str) -> Vec<i64> {
    each(offers, pointer).iter().map(|price| price.replace('.', "").parse().unwrap()).collect()
}

#[test]
fn the_list_has_every_level_and_margins_like_the_trades() {
    let offers = offers(TODAY, "STANDARD");
    let ids = each(&offers, "/offerId");
    assert!(ids.len() > 250, "{}", ids.len());
    let levels: BTreeSet<_> = ids.iter().map(|id| &id[10..12]).collect();
    assert_eq!(
        Vec::from_iter(levels).join(" "),
        "01 02 03 04 12 13 14 T1 T2 T3 T4 T5 T6 T7 TA TB TC TD TE TF TG"
    );
    let keys: BTreeSet<_> = ids.iter().zip(each(&offers, "/discountCode")).collect();
    assert_eq!(keys.len(), ids.len());
    for (cost, street) in
        cents(&offers, "/partnerPrice").into_iter().zip(cents(&offers, "/estimatedStreetPrice"))
    {
        assert!((6..=18).contains(&(100 * (street - cost) / street)), "{cost} of {street}");
    }
}

#[test]
fn every_month_adds_removes_and_reprices_a_few_offers() {
    let prices = |month| {
        let offers = offers(month, "STANDARD");
        each(&offers, "/offerId").into_iter().zip(cents(&offers, "/partnerPrice")).collect::<BTreeMap<_, _>>()
    };
    let months: Vec<_> = date(2025, 12, 1).series(1.month()).take(13).map(prices).collect();
    for (old, new) in months.iter().zip(&months[1..]) {
        assert_eq!(new.keys().filter(|id| !old.contains_key(*id)).count(), 4);
        assert_eq!(old.keys().filter(|id| !new.contains_key(*id)).count(), 4);
        let repriced = new.iter().filter(|(id, price)| old.get(*id).is_some_and(|old| old != *price));
        assert!((7..50).contains(&repriced.count()));
    }
}

#[test]
fn a_locked_price_is_the_standard_price_of_its_window() {
    let of = |offers: &Value, pointer| {
        let rows = each(offers, "/offerId").into_iter().zip(each(offers, pointer));
        rows.filter(|(id, _)| id == "65304578CA12A12").map(|(_, value)| value).collect::<Vec<_>>()
    };
    let locked = offers(TODAY, "3YC");
    let starts = of(&locked, "/firstOrderDate");
    assert_eq!(starts.len(), 4);
    for (start, price) in starts.iter().zip(of(&locked, "/partnerPrice")) {
        assert_eq!(of(&offers(start[..10].parse().unwrap(), "STANDARD"), "/partnerPrice"), [price]);
    }
}

#[test]
fn promotions_of_every_status_exist_on_any_date() {
    for today in [TODAY, date(2028, 2, 29), date(2031, 12, 31)] {
        let reply: Value = serde_json::from_str(&demo::promotions_reply(today)).unwrap();
        let statuses = BTreeSet::from_iter(each(&reply["flexDiscounts"], "/status"));
        assert_eq!(Vec::from_iter(statuses), ["ACTIVE", "EXPIRED", "REUSABLE"]);
    }
}

#[tokio::test]
async fn every_market_has_a_list_in_its_own_minor_unit() {
    let client = Client::to(Data::demo(TODAY)).await;
    for (region, currency, segment, list_type) in [
        ("WE", "EUR", "EDU", "3YC"),
        ("WE", "GBP", "COM", "STANDARD"),
        ("PA", "AUD", "GOV", "STANDARD"),
        ("JP", "JPY", "COM", "STANDARD"),
        ("NA", "USD", "GOV", "STD-LGA"),
    ] {
        let fields = json!({"region": region, "currency": currency, "marketSegment": segment, "priceListType": list_type});
        let prices = each(&client.list("", fields).await.1["offers"], "/partnerPrice");
        assert_eq!((prices.len(), prices[0].contains('.')), (20, currency != "JPY"), "{currency}");
    }
}

#[tokio::test]
async fn every_customer_has_a_priced_renewal_and_history() {
    let client = Client::to(Data::demo(TODAY)).await;
    let mut applied = Vec::new();
    for id in (1..=10).map(|number| format!("10050000{number:02}")) {
        let (_, renewal) = client.order(&id, json!({"orderType": "PREVIEW_RENEWAL"})).await;
        let (_, history) =
            client.get(&format!("/v3/customers/{id}/orders?fetch-price=true&start-date=2020-01-01")).await;
        for order in history["items"].as_array().unwrap().iter().chain([&renewal]) {
            assert!(!each(&order["lineItems"], "/pricing").contains(&"null".to_owned()), "{order}");
        }
        let lines = renewal["lineItems"].as_array().unwrap().iter().map(|line| &line["flexDiscounts"][0]);
        applied.extend(lines.filter(|code| code["result"] == "SUCCESS").map(|code| code["code"].clone()));
    }
    assert_eq!(applied, ["LOYALTY_12", "EARLY_BIRD_8"]);
}
