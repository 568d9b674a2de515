use std::{sync::Mutex, time::Duration};

use pricedesk_simulator::Fault;
use serde_json::json;

use crate::support::*;

#[tokio::test]
async fn a_list_of_any_length_comes_whole_in_the_fewest_calls() {
    for (count, pages) in [(1, 1), (100, 1), (101, 2), (200, 2), (250, 3)] {
        let vendor = serve_offers(count);
        assert_whole(&fetch(&vendor).await.unwrap(), count);
        assert_eq!(calls_to(&vendor, "pricelist").len(), pages);
    }
}

#[tokio::test]
async fn pages_in_flight_reach_the_set_number_and_never_pass_it() {
    for parallel in [8, 1] {
        let vendor = serve_offers(40);
        vendor.set_page_limit(2);
        if parallel > 1 {
            // The first eight after the first page wait, so that all that may be are in flight together.
            vendor.inject(Fault::delay(Duration::from_secs(1)).nth(2).times(8));
        }
        assert_whole(&fetch_with(&adobe(&vendor).with_parallel(parallel), &list_query()).await.unwrap(), 40);
        assert_eq!(vendor.peak_in_flight(), parallel);
    }
}

#[tokio::test]
async fn a_page_that_comes_late_still_takes_its_place() {
    let vendor = serve_offers(350);
    vendor.inject(Fault::delay(Duration::from_millis(300)).on("offset=100&"));
    assert_whole(&fetch(&vendor).await.unwrap(), 350);
}

#[tokio::test]
async fn short_pages_leave_no_gap_and_no_double() {
    for fault in [Fault::short_page(37).always(), Fault::short_page(37), Fault::short_page(7).every(2)] {
        let vendor = serve_offers(250);
        vendor.inject(fault);
        assert_whole(&fetch(&vendor).await.unwrap(), 250);
    }
}

#[tokio::test]
async fn progress_rises_to_the_count() {
    let (vendor, heard) = (serve_offers(300), Mutex::new(Vec::new()));
    adobe(&vendor)
        .price_list(&list_query(), &|done, total| heard.lock().unwrap().push((done, total)))
        .await
        .unwrap();
    assert_eq!(*heard.lock().unwrap(), [(100, Some(300)), (200, Some(300)), (300, Some(300))]);
}

#[tokio::test]
async fn a_list_that_disagrees_with_its_count_is_an_error() {
    for (fault, code) in [
        (Fault::miscount(1).always(), "list-short"),
        (Fault::miscount(500).always(), "list-short"),
        (Fault::short_page(0).always(), "list-short"),
        (Fault::miscount(-1).always(), "list-changed"),
        (Fault::miscount(-200).always(), "list-changed"),
        (Fault::miscount(1).nth(2), "list-changed"),
    ] {
        let vendor = serve_offers(250);
        vendor.inject(fault.clone());
        assert_eq!(fetch(&vendor).await.unwrap_err().code, code, "{fault:?}");
    }
}

#[tokio::test]
async fn one_page_sent_for_every_offset_does_not_fill_the_count() {
    let vendor = serve_offers(1);
    vendor.inject(Fault::reply(200, json!({"totalCount": 3, "offers": [{"offerId": ACROBAT}]})).always());
    assert_eq!(fetch(&vendor).await.unwrap_err().code, "list-short");
}

#[tokio::test]
async fn a_list_without_a_count_is_read_until_its_end() {
    let vendor = serve_offers(1);
    for (offset, offers) in
        [json!([{"offerId": ACROBAT}]), json!([{"offerId": PHOTOSHOP}]), json!([])].iter().enumerate()
    {
        vendor.inject(Fault::reply(200, json!({"offers": offers})).on(&format!("offset={offset}&")));
    }
    assert_eq!(fetch(&vendor).await.unwrap().offers.len(), 2);
}

#[tokio::test]
async fn a_server_that_pages_for_ever_meets_the_stated_limit() {
    let one_by_one = Fault::reply(200, json!({"totalCount": 5001, "offers": [{"offerId": ACROBAT}]}));
    for fault in [Fault::endless_paging(), one_by_one] {
        let vendor = serve_offers(250);
        vendor.inject(fault);
        let error = fetch(&vendor).await.unwrap_err();
        assert!(error.message.contains("200000 entries, 5000 pages"), "{error}");
    }
}

#[tokio::test]
async fn a_reply_without_end_meets_the_stated_limit_and_is_not_asked_for_again() {
    let vendor = serve_offers(1);
    vendor.inject(Fault::endless_reply().always());
    let error = fetch(&vendor).await.unwrap_err();
    assert!(error.message.contains("limit of 64 MB"), "{error}");
    assert_eq!(calls_to(&vendor, "pricelist").len(), 1);
}

#[tokio::test]
async fn a_success_that_holds_no_list_is_an_error() {
    for body in ["", "<html>Sign in to the guest network</html>", "{}", r#"{"offers": [{"offerId": "A""#] {
        let vendor = serve_offers(1);
        vendor.inject(Fault::reply(200, body));
        assert_eq!(fetch(&vendor).await.unwrap_err().code, "reply-unreadable", "{body}");
    }
}
