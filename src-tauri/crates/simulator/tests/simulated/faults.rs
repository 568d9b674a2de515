use std::time::Duration;

use futures_util::future::join_all;
use pricedesk_simulator::{Data, Fault};
use reqwest::Method;
use serde_json::json;

use crate::client::*;

async fn client(fault: Fault) -> Client {
    let client = Client::to(Data::empty(TODAY).with_numbered_offers(30)).await;
    client.simulator.inject(fault);
    client
}

async fn statuses(fault: Fault) -> Vec<u16> {
    let client = client(fault).await;
    let mut statuses = Vec::new();
    for _ in 0..4 {
        statuses.push(client.list("", json!({})).await.0);
    }
    statuses
}

#[tokio::test]
async fn a_fault_strikes_the_calls_that_it_names() {
    let fault = || Fault::reply(504, "<html>");
    assert_eq!(statuses(fault()).await, [504, 200, 200, 200]);
    assert_eq!(statuses(fault().nth(2).times(2)).await, [200, 504, 504, 200]);
    assert_eq!(statuses(fault().every(2)).await, [200, 504, 200, 504]);
    assert_eq!(statuses(fault().on("flex-discounts").always()).await, [200; 4]);
    assert_eq!(statuses(Fault::expire_tokens().nth(3)).await, [200, 200, 401, 401]);
}

#[tokio::test]
async fn replies_carry_retry_after_and_redirects_their_location() {
    for (fault, status, name, value) in [
        (Fault::reply(429, "").retry_after(7), 429, "retry-after", "7"),
        (Fault::redirect("/elsewhere"), 307, "location", "/elsewhere"),
    ] {
        let client = client(fault).await;
        let reply = client.request(Method::GET, "/v3/resellers", &[]).send().await.unwrap();
        assert_eq!((reply.status().as_u16(), reply.headers()[name].to_str().unwrap()), (status, value));
    }
}

#[tokio::test]
async fn a_dropped_call_has_no_reply_until_its_correlation_id_comes_again() {
    let client = client(Fault::drop_connection()).await;
    let same = [("x-correlation-id", "same")];
    assert!(client.request(Method::GET, "/v3/resellers?limit=7", &same).send().await.is_err());
    assert_eq!(send(client.request(Method::GET, "/v3/resellers", &same)).await.1["limit"], 7);
    let statuses: Vec<_> = client.simulator.calls().iter().map(|call| call.status).collect();
    assert_eq!(statuses, [Some(200), None, Some(200)]);
}

#[tokio::test]
async fn pages_can_be_short_miscounted_or_endless() {
    for (fault, query, count, total) in [
        (Fault::short_page(7), "limit=100", 7, 30),
        (Fault::miscount(5), "limit=100", 30, 35),
        (Fault::endless_paging(), "limit=100&offset=5000", 100, 1_000_000_000),
    ] {
        let (_, reply) = client(fault).await.list(query, json!({})).await;
        assert_eq!((each(&reply["offers"], "/offerId").len(), &reply["totalCount"]), (count, &json!(total)));
    }
}

#[tokio::test]
async fn an_endless_reply_outlasts_any_honest_one() {
    let client = client(Fault::endless_reply()).await;
    let mut reply = client.request(Method::GET, "/v3/resellers", &[]).send().await.unwrap();
    let mut received = 0;
    while received < 4_000_000 {
        received += reply.chunk().await.unwrap().expect("the reply ended").len();
    }
}

#[tokio::test]
async fn delayed_calls_are_counted_in_flight_together() {
    let client = client(Fault::delay(Duration::from_secs(3600)).always()).await;
    let calls = join_all((0..3).map(|_| client.get("/v3/resellers")));
    let arrived = async {
        while client.simulator.calls().len() < 4 {
            tokio::time::sleep(Duration::from_millis(5)).await;
        }
    };
    tokio::select! {
        _ = calls => panic!("the replies were not held back"),
        () = arrived => assert_eq!(client.simulator.peak_in_flight(), 3),
    }
}
