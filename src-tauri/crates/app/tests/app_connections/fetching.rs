use std::{
    sync::{Arc, OnceLock},
    time::Duration,
};

use pricedesk_app::{Job, core::OfferId, fetch::PriceListFetch};
use pricedesk_simulator::{Fault, Promotion};
use serde_json::json;

use crate::support::*;

fn filtered(offer: &OfferId, name: Option<&str>) -> PriceListFetch {
    let mut request = PriceListFetch { name: name.map(Into::into), ..prices("Adobe") };
    request.filters.offer_id = Some(offer.to_string());
    request
}

fn stored(desk: &Desk) -> Vec<(String, usize)> {
    let mut lists: Vec<_> =
        desk.app.lists().unwrap().into_iter().map(|list| (list.name, list.offer_count)).collect();
    lists.sort();
    lists
}

#[tokio::test]
async fn fetching_again_replaces_the_list_with_the_same_token_and_is_remembered() {
    let desk = Desk::connected(|data| data);
    let first = desk.app.fetch_price_list(&prices("Adobe"), &Job::default()).await.unwrap().list;
    let again = desk.app.fetch_price_list(&prices("Adobe"), &Job::default()).await.unwrap().list;
    assert_eq!((again.id, &*again.source_name, again.filtered), (first.id, "Adobe", false));
    assert_eq!(stored(&desk), [("Adobe NA COM USD 2026-12".into(), 250)]);
    assert_eq!(desk.vendor.calls().iter().filter(|call| call.path.contains("token")).count(), 1);
    assert_eq!(desk.app.last_fetch().unwrap().prices, Some(prices("Adobe")));
}

#[tokio::test]
async fn a_filtered_fetch_never_replaces_a_full_one() {
    let (desk, job) = (Desk::connected(|data| data), Job::default());
    let full = desk.app.fetch_price_list(&prices("Adobe"), &job).await.unwrap().list;
    let offer = desk.app.load_list(full.id).unwrap().offers[7].id.clone();
    desk.app.fetch_price_list(&filtered(&offer, None), &job).await.unwrap();
    let under_its_name = desk.app.fetch_price_list(&filtered(&offer, Some(&full.name)), &job).await;
    assert_eq!(under_its_name.unwrap_err().code, "list-name-taken");
    assert_eq!(stored(&desk), [(full.name.clone(), 250), (format!("{} (filtered)", full.name), 1)]);
}

#[tokio::test]
async fn a_failed_fetch_leaves_the_earlier_list_whole() {
    for fault in [
        Fault::reply(400, "").nth(3),
        Fault::miscount(1).always(),
        Fault::reply(200, json!({"totalCount": 0})),
    ] {
        let desk = Desk::connected(|data| data);
        let earlier = desk.app.fetch_price_list(&prices("Adobe"), &Job::default()).await.unwrap().list;
        desk.vendor.inject(fault);
        desk.app.fetch_price_list(&prices("Adobe"), &Job::default()).await.unwrap_err();
        assert_eq!(desk.app.load_list(earlier.id).unwrap().offers.len(), 250);
        assert_eq!(desk.app.lists().unwrap(), [earlier]);
    }
}

#[tokio::test]
async fn a_fetch_cancelled_after_its_first_page_stops_and_stores_nothing() {
    let desk = Desk::connected(|data| data);
    desk.vendor.inject(Fault::delay(Duration::from_secs(600)).nth(2).always());
    let job = Arc::new(OnceLock::<Job>::new());
    let own = job.clone();
    let job = job.get_or_init(|| Job::new(move |_, _| own.get().unwrap().cancel()));
    assert_eq!(desk.app.fetch_price_list(&prices("Adobe"), job).await.unwrap_err().code, "cancelled");
    assert_eq!(stored(&desk), []);
}

#[tokio::test]
async fn only_a_full_fetch_drops_withdrawn_promotions_and_a_failed_one_drops_none() {
    let desk = Desk::connected(|data| {
        data.with_promotions([Promotion::percent("A", "5"), Promotion::percent("B", "5")])
    });
    let (job, only_b) =
        (Job::default(), Fault::reply(200, json!({"totalCount": 1, "flexDiscounts": [{"code": "B"}]})));
    desk.app.fetch_promotions(&promotions("Adobe"), &job).await.unwrap();

    desk.vendor.inject(Fault::reply(400, json!({"code": "1178"})));
    desk.app.fetch_promotions(&promotions("Adobe"), &job).await.unwrap_err();
    let mut narrow = promotions("Adobe");
    narrow.filters.categories = vec!["standard".into()];
    desk.vendor.inject(only_b.clone());
    desk.app.fetch_promotions(&narrow, &job).await.unwrap();
    assert_eq!(desk.codes(), ["A", "B"]);

    desk.vendor.inject(only_b);
    desk.app.fetch_promotions(&promotions("Adobe"), &job).await.unwrap();
    assert_eq!(desk.codes(), ["B"]);
}

#[tokio::test]
async fn what_the_demo_connection_serves_is_marked_and_kept_apart() {
    let (desk, job) =
        (Desk::connected(|data| data.with_promotions([Promotion::percent("REAL", "5")])), Job::default());
    desk.app.fetch_promotions(&promotions("Adobe"), &job).await.unwrap();
    assert!(desk.app.fetch_price_list(&prices("demo"), &job).await.unwrap().list.demo);
    let fetched = desk.app.fetch_promotions(&promotions("demo"), &job).await.unwrap();
    assert!(fetched.promotions.iter().any(|promotion| promotion.code == "SAVE_10"));
    assert_eq!(desk.codes(), ["REAL"]);
}
