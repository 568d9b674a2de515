//! A sync brings every fact of the programme, and survives what Adobe refuses.

use pricedesk_simulator::Fault;
use serde_json::json;

use super::*;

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
