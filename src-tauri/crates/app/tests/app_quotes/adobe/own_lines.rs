//! "Check with Adobe" on a quote with own lines, a discount and a currency of its own.

use pricedesk_app::core::{Discount, OwnLine};
use serde_json::{from_value, json};

use super::*;
use crate::shown;

#[tokio::test]
async fn adobe_confirms_the_licences_alone_and_the_check_outlives_a_new_discount() {
    let desk = Desk::new(TODAY, market([due_in(20, "Studio").subscribed(seats(ACROBAT, 4))])).await;
    let mut view = desk.app.quote_renewal(desk.customer("Studio"), desk.list).unwrap();
    let setup = OwnLine::new("Setup", 1, "200".parse().unwrap());
    view.draft.own_lines = vec![OwnLine { unit_cost: "100".parse().ok(), ..setup }];
    view.draft.lines[0].discount = Some(Discount::Amount("1.60".parse().unwrap()));
    view.draft.currency = "CHF".parse().ok();
    view.draft.exchange_rate = from_value(json!({"from": "USD", "to": "CHF", "rate": "0.8"})).ok();
    desk.app.save_quote(view.id, view.draft).unwrap();

    let mut checked = desk.app.preview_order(view.id, None).await.unwrap();
    assert_eq!(checked.verdict.unwrap().code, "adobe-agrees");
    assert!(!desk.vendor.calls().last().unwrap().body.contains("Setup"));
    checked.draft.discount = Some(Discount::Percent("5".parse().unwrap()));
    let saved = desk.app.save_quote(view.id, checked.draft).unwrap();
    assert_eq!(saved.checked, Some(TODAY));
    assert_eq!([saved.quote.totals.cost, saved.quote.totals.customer].map(shown), ["1268.00", "1520.00"]);
}
