use jiff::civil::date;
use pricedesk_app::{
    Job,
    customers::RenewalQuery,
    table::{CodeChoice, TableQuery, TableView},
};
use serde_json::{from_value, json};

use crate::{Desk, saved::desk, shown};

fn due(desk: &Desk, within_days: u32, margin_below: Option<&str>) -> Vec<String> {
    let query = RenewalQuery {
        list: desk.list,
        within_days,
        margin_below: margin_below.map(|it| it.parse().unwrap()),
    };
    let rows = desk.app.renewals(&query).unwrap().rows.into_iter();
    rows.map(|row| {
        format!("{} {} {} {}", row.name, row.days_left, shown(row.totals.cost), shown(row.totals.margin))
    })
    .collect()
}

/// Gives Paper Lantern 5% markup.
fn thin_rule(desk: &Desk) {
    let mut policy = desk.app.policy().unwrap();
    let rule = json!({"customer": desk.customer("Paper Lantern"), "scope": {"kind": "all"}, "rule": {"kind": "markup", "value": "5"}});
    policy.rules.push(from_value(rule).unwrap());
    desk.app.set_policy(policy).unwrap();
}

#[tokio::test]
async fn renewals_are_due_by_days_and_filtered_by_margin() {
    let desk = desk().await;
    thin_rule(&desk);
    let (cheese, lantern) = ("Moon Cheese 20 584.00 16.67", "Paper Lantern 90 1460.00 4.76");
    assert_eq!(due(&desk, 60, None), [cheese]);
    assert_eq!(due(&desk, 90, None), [cheese, lantern]);
    assert_eq!(due(&desk, 90, Some("8")), [lantern]);
}

#[tokio::test]
async fn a_subscription_shows_the_reusable_code_of_its_renewal_and_the_anniversary_rolls_on() {
    let mut desk = desk().await;
    let id = desk.customer("Moon Cheese");
    let outlook = |desk: &Desk| {
        let mut detail = desk.app.get_customer(id, Some(desk.list)).unwrap();
        (shown(detail.customer.anniversary), shown(detail.outlooks.remove(0).code))
    };
    assert_eq!(outlook(&desk), ("2026-12-21".into(), "KEPT".into()));
    desk.reopen(date(2026, 12, 22));
    assert_eq!(outlook(&desk), ("2027-12-21".into(), "-".into()));
}

#[tokio::test]
async fn the_table_viewed_as_a_customer_has_their_rule_and_their_history() {
    let desk = desk().await;
    thin_rule(&desk);
    let first_row = |name| {
        let view = TableView {
            customer: Some(desk.customer(name)),
            code: CodeChoice::Code("KEPT".into()),
            ..TableView::default()
        };
        let row =
            desk.app.table_page(&TableQuery { list: desk.list, view }, 0, 1, None).unwrap().rows.remove(0);
        [row.customer, row.promo.and_then(|promo| promo.cost)].map(shown)
    };
    assert_eq!(first_row("Paper Lantern"), ["383.25", "-"]);
    assert_eq!(first_row("Moon Cheese"), ["438.00", "292.00"]);
}

#[tokio::test]
async fn syncing_again_adds_nobody_twice() {
    let desk = desk().await;
    let sync = desk.app.sync_customers("Adobe", &Job::default()).await.unwrap();
    assert_eq!((sync.added, sync.updated, desk.app.list_customers().unwrap().len()), (0, 2, 2));
}

#[tokio::test]
async fn a_sync_keeps_a_won_renewal_and_says_where_adobe_has_other_seats() {
    let desk = desk().await;
    for (name, seats) in [("Moon Cheese", "2"), ("Paper Lantern", "3")] {
        let mut quote = desk.app.quote_renewal(desk.customer(name), desk.list).unwrap();
        quote.draft.lines[0].quantity = seats.into();
        desk.app.save_quote(quote.id, quote.draft).unwrap();
        desk.app.win_quote(quote.id).unwrap();
    }
    let [note] = desk.app.sync_customers("Adobe", &Job::default()).await.unwrap().notes.try_into().unwrap();
    assert!(note.code == "renewal-differs" && note.message.contains("Paper Lantern"));
    let won: Vec<_> =
        desk.app.customers().unwrap().iter().map(|customer| customer.renewed.is_some()).collect();
    assert_eq!(won, [true, true]);
}
