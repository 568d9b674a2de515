//! A sync brings every fact of the programme, and survives what Adobe refuses.

use jiff::civil::date;
use pricedesk_app::{App, core::SubSegment, customers::RenewalQuery};
use pricedesk_simulator::Fault;
use serde_json::json;

use super::*;
use crate::shown;

fn two_customers() -> Data {
    market(["Acme", "Other"].map(|name| due_in(20, name).subscribed(seats(ACROBAT, 2))))
}

#[tokio::test]
async fn a_customer_that_adobe_refuses_does_not_stop_the_others() {
    let desk = Desk::unsynced(TODAY, two_customers()).await;
    desk.vendor.inject(Fault::reply(403, json!({"code": "4121"})).on("/customers/Acme"));
    let sync = desk.sync_again().await;
    assert_eq!((sync.added, codes(&sync.notes)), (1, vec!["customer-skipped"]));
}

#[tokio::test]
async fn nobody_has_left_where_a_list_of_customers_could_not_be_read() {
    let desk = Desk::new(TODAY, two_customers()).await;
    desk.vendor.inject(Fault::reply(403, json!({"code": "4121"})).on("5005000001/customers"));
    assert_eq!(codes(&desk.sync_again().await.notes), ["reseller-skipped"]);
    assert!(!desk.stored("Acme").left);
}

#[tokio::test]
async fn a_customer_who_is_no_longer_listed_has_left_until_they_come_back() {
    let desk = Desk::new(TODAY, two_customers()).await;
    let due = || {
        let query = RenewalQuery { list: desk.list, within_days: 90, margin_below: None };
        desk.app.renewals(&query).unwrap().rows.into_iter().map(|row| row.name).collect::<Vec<_>>()
    };
    let listing = json!({"totalCount": 1, "accounts": [{"customerId": "Other"}]});
    desk.vendor.inject(Fault::reply(200, listing).on("5005000001/customers").times(2));
    assert_eq!(codes(&desk.sync_again().await.notes), ["customer-left"]);
    assert_eq!(desk.sync_again().await.notes, []);
    assert_eq!((desk.stored("Acme").left, due()), (true, vec!["Other".into()]));
    desk.sync_again().await;
    assert_eq!((desk.stored("Acme").left, due().len()), (false, 2));
}

#[tokio::test]
async fn a_customer_whom_adobe_no_longer_knows_has_left() {
    let desk = Desk::new(TODAY, two_customers()).await;
    desk.vendor.inject(Fault::reply(404, json!({"code": "1116"})).on("/customers/Acme"));
    assert_eq!(codes(&desk.app.sync_customer(desk.customer("Acme")).await.unwrap().notes), ["customer-left"]);
    assert!(desk.stored("Acme").left);
}

#[tokio::test]
async fn the_demo_has_a_customer_for_each_situation_and_a_second_sync_changes_nothing() {
    let desk = Desk::new(TODAY, Data::demo(TODAY)).await;
    let first = |name| desk.stored(name).subscriptions.remove(0);
    assert!(desk.stored("Snow Globe Architects").commitment_request.unwrap().is_accepted());
    assert_eq!(desk.stored("Hourglass Mutual Insurance").recommitment_request.unwrap().licences, Some(20));
    assert_eq!(first("Beanstalk Freight").high_growth, Some(100));
    let early = desk.stored("Early Worm Bakery");
    assert_eq!((early.renewal_date, early.anniversary), (Some(date(2026, 12, 19)), Some(date(2027, 12, 19))));
    assert_eq!((early.extended_term, early.subscriptions[0].renewed_quantity), (false, 10));
    assert_eq!(desk.stored("Sleepy Tortoise Couriers").overdue.unwrap().anniversary, date(2026, 11, 26));
    assert!(desk.stored("Long Shadow Observatory").extended_term);
    assert_eq!(desk.stored("Twin Comet South").linked_membership.unwrap().name, "Twin Comet Group");
    assert!(desk.stored("Department of Lost Socks").large_agency);
    assert_eq!(desk.stored("Gingerbread School District").sub_segments, [SubSegment::K12]);
    let global = desk.stored("Seven League Boots");
    let abroad = global.subscriptions[1].deployment.clone().unwrap();
    assert_eq!(
        [shown(global.home_currency), shown(abroad.currency), shown(abroad.country)],
        ["USD", "EUR", "DE"]
    );

    let before = desk.app.customers().unwrap();
    assert_eq!((desk.sync_again().await.notes, desk.app.customers().unwrap()), (vec![], before));
}

#[tokio::test]
async fn every_demo_customers_renewal_has_a_price_from_the_demos_own_lists() {
    let folder = tempfile::tempdir().unwrap();
    let app = App::new(Some(folder.path().into()), Some(TODAY)).unwrap();
    let list = app.start_demo().await.unwrap().id;
    let mut unpriced = Vec::new();
    for customer in app.list_customers().unwrap() {
        let quote = app.quote_renewal(customer.id, list).unwrap().quote;
        unpriced.extend(quote.lines.iter().any(|line| line.cost.is_none()).then_some(customer.name));
    }
    // They hold a product that is in no list any more.
    assert_eq!(unpriced, ["Square Wheel Cycles"]);
}
