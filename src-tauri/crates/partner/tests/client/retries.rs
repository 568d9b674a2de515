use std::{
    collections::HashSet,
    time::{Duration, Instant},
};

use pricedesk_partner::{Adobe, Blame, Options};
use pricedesk_simulator::Fault;
use serde_json::json;

use crate::support::*;

#[tokio::test]
async fn a_gateway_timeout_is_retried_under_new_ids_and_then_named() {
    let vendor = serve_offers(1);
    vendor.inject(Fault::reply(504, json!({"error_code": "504001", "message": "Gateway Timeout"})).always());
    let error = fetch(&vendor).await.unwrap_err();
    assert!(
        error.blame == Blame::Service && error.message.starts_with("Adobe did not answer in time"),
        "{error}"
    );

    let calls = calls_to(&vendor, "pricelist");
    let ids: HashSet<_> =
        calls.iter().flat_map(|call| [&call.correlation_id, &call.request_id]).flatten().collect();
    assert_eq!((calls.len(), ids.len()), (4, 8));
}

#[tokio::test]
async fn a_connection_dropped_on_the_second_page_is_retried_under_the_same_correlation_id() {
    let vendor = serve_offers(250);
    vendor.inject(Fault::drop_connection().on("offset=100&"));
    assert_whole(&fetch(&vendor).await.unwrap(), 250);

    let tries: Vec<_> =
        vendor.calls().into_iter().filter(|call| call.query.contains("offset=100&")).collect();
    let [dropped, again] = &tries[..] else { panic!("{tries:?}") };
    assert_eq!(dropped.correlation_id, again.correlation_id);
    assert_ne!(dropped.request_id, again.request_id);
}

#[tokio::test]
async fn three_passing_faults_in_a_row_are_outlasted_whatever_their_body() {
    for (status, body) in
        [(429, "{}"), (500, ""), (502, "<html>Bad gateway</html>"), (503, "[]"), (504, "null")]
    {
        let vendor = serve_offers(3);
        vendor.inject(Fault::reply(status, body).times(3));
        assert_whole(&fetch(&vendor).await.unwrap(), 3);
    }
}

#[tokio::test]
async fn a_request_to_slow_down_is_not_retried_before_its_time() {
    let vendor = serve_offers(3);
    vendor.inject(Fault::reply(429, json!({"code": "4118", "message": "Too many requests"})).retry_after(1));
    let start = Instant::now();
    assert_whole(&fetch(&vendor).await.unwrap(), 3);
    assert!(start.elapsed() >= Duration::from_secs(1));
}

#[tokio::test]
async fn a_pause_too_long_to_sit_through_is_reported() {
    let vendor = serve_offers(3);
    vendor.inject(Fault::reply(429, "").retry_after(3600));
    let error = fetch(&vendor).await.unwrap_err();
    assert!(error.code == "service-busy" && error.message.contains("3600 seconds"), "{error}");
}

#[tokio::test]
async fn a_silent_server_is_given_up_on() {
    let vendor = serve_offers(3);
    vendor.inject(Fault::delay(Duration::from_secs(600)).on("token").always());
    let impatient =
        Adobe::new(&account(&vendor), Options { timeout: Duration::from_millis(50), ..quick() }).unwrap();
    assert_eq!(fetch_with(&impatient, &list_query()).await.unwrap_err().code, "service-timeout");
}

#[tokio::test]
async fn a_server_that_keeps_hanging_up_is_named() {
    let vendor = serve_offers(1);
    vendor.inject(Fault::drop_connection().always());
    let error = fetch(&vendor).await.unwrap_err();
    assert!(error.code == "service-unreachable" && error.message.contains(&vendor.url()), "{error}");
}

#[tokio::test]
async fn a_refusal_is_not_retried_and_says_what_to_do() {
    for (status, code, advice) in [
        (400, "1159", "Ask your Adobe partner manager"),
        (400, "1160", "Choose another segment"),
        (400, "1161", "region or currency"),
        (404, "1162", "Check the month"),
        (400, "5122", "Check the filters"),
        (403, "4115", "refused the client id"),
        (400, "9999", "Adobe refused the request"),
    ] {
        let vendor = serve_offers(1);
        vendor.inject(Fault::reply(
            status,
            json!({"code": code, "message": "Nope", "additionalDetails": ["why"]}),
        ));
        let message = fetch(&vendor).await.unwrap_err().message;
        assert!(message.contains(advice) && message.ends_with(&format!("({code}: Nope; why)")), "{message}");
        assert_eq!(calls_to(&vendor, "pricelist").len(), 1);
    }
}
