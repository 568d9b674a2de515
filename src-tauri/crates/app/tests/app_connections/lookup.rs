use pricedesk_app::Job;
use pricedesk_simulator::{Fault, Promotion};

use crate::support::*;

async fn desk_that_has_fetched() -> Desk {
    let desk = Desk::connected(|data| data.with_promotions([Promotion::percent("CLOSED", "10").closed()]));
    desk.app.fetch_promotions(&promotions("Adobe"), &Job::default()).await.unwrap();
    desk
}

#[tokio::test]
async fn a_closed_code_is_found_where_promotions_came_from_and_outlasts_the_next_fetch() {
    let desk = desk_that_has_fetched().await;
    assert!(!desk.app.look_up_code_anywhere("other").await.unwrap().found);
    assert!(desk.app.look_up_code_anywhere(" closed ").await.unwrap().found);
    desk.app.fetch_promotions(&promotions("Adobe"), &Job::default()).await.unwrap();
    assert_eq!(desk.codes(), ["CLOSED"]);
}

#[tokio::test]
async fn a_connection_that_cannot_tell_gives_a_note() {
    let desk = desk_that_has_fetched().await;
    desk.vendor.inject(Fault::reply(403, ""));
    let lookup = desk.app.look_up_code_anywhere("CLOSED").await.unwrap();
    assert_eq!((lookup.found, &*lookup.notes[0].code), (false, "credentials-refused"));
}

#[tokio::test]
async fn the_demos_closed_code_is_found_once_the_demo_is_in_use_and_for_it_alone() {
    let desk = Desk::new(|data| data);
    assert!(!desk.app.look_up_code_anywhere("PARTNER_ONLY_18").await.unwrap().found);
    desk.app.start_demo().await.unwrap();
    assert!(desk.app.look_up_code_anywhere("PARTNER_ONLY_18").await.unwrap().found);
    assert!(desk.codes().is_empty());
}
