//! Whose a code is, and until when.

use jiff::{Timestamp, ToSpan, civil::date};
use pricedesk_app::{
    App,
    connections::Target,
    core::{Phase, Segment},
    table::{CodeChoice, TableQuery, TableView},
};
use pricedesk_simulator::{Fault, Promotion};
use serde_json::json;

use super::*;
use crate::{order, shown};

/// 10% off, ended a month ago, and kept by whoever used it.
fn kept() -> Promotion {
    Promotion::percent("KEPT", "10")
        .between(date(2026, 1, 1), date(2026, 10, 31))
        .locked_until(date(2028, 12, 31))
}

fn holder_of_both() -> Customer {
    let customer = due_in(365, "Acme").subscribed(seats(ACROBAT, 1)).subscribed(seats(PHOTOSHOP, 1));
    customer.redeemed("KEPT", ACROBAT, date(2026, 6, 1))
}

fn renewal_costs(desk: &Desk) -> Vec<String> {
    let quote = desk.app.quote_renewal(desk.customer("Acme"), desk.list).unwrap().quote;
    quote.lines.iter().map(|line| shown(line.cost)).collect()
}

/// The promotional cost of each product at level 01.
fn table(desk: &Desk, name: &str, code: CodeChoice) -> Vec<String> {
    let view = TableView { customer: Some(desk.customer(name)), code, ..TableView::default() };
    let rows =
        desk.app.table_page(&TableQuery { list: desk.list, view }, 0, 99, None).unwrap().rows.into_iter();
    rows.filter(|row| row.offer_id.as_str().ends_with("01A12"))
        .map(|row| shown(row.promo.and_then(|it| it.cost)))
        .collect()
}

#[tokio::test]
async fn a_closed_code_applies_where_it_is_typed_and_is_suggested_to_nobody() {
    let data = market([due_in(365, "Acme"), due_in(365, "Other")]);
    let desk =
        Desk::new(TODAY, data.with_promotions([Promotion::percent("YOURS", "20").only_for("Acme")])).await;
    let adobe = Target::Saved("Adobe".into());
    desk.app.look_up_code(&adobe, "YOURS", Segment::COMMERCIAL, "US".parse().unwrap()).await.unwrap();
    let line = |name, code| {
        desk.app
            .create_quote(desk.list, order(desk.customer(name), &[(ACROBAT, 1, code)]))
            .unwrap()
            .quote
            .lines
            .remove(0)
    };
    assert_eq!(shown(line("Acme", Some("YOURS")).cost), "292.00");
    assert_eq!(line("Other", None).suggestion, None);
    assert_eq!(table(&desk, "Other", CodeChoice::Best), ["-", "-"]);
}

#[tokio::test]
async fn an_ended_reusable_code_stays_with_its_own_subscription() {
    let desk = Desk::new(TODAY, market([holder_of_both()]).with_promotions([kept()])).await;
    assert_eq!(renewal_costs(&desk), ["328.50", "365.00"]);
    assert_eq!(table(&desk, "Acme", CodeChoice::Code("KEPT".into())), ["328.50", "-"]);
    let both = order(desk.customer("Acme"), &[(ACROBAT, 1, Some("KEPT")), (PHOTOSHOP, 1, Some("KEPT"))]);
    let local = desk.app.create_quote(desk.list, both).unwrap();
    for view in [desk.app.preview_order(local.id, None).await.unwrap(), local] {
        assert_eq!(
            view.quote.lines.iter().map(|line| shown(line.cost)).collect::<Vec<_>>(),
            ["328.50", "365.00"]
        );
    }
}

#[tokio::test]
async fn a_reusable_code_without_its_order_applies_only_where_one_subscription_can_be_meant() {
    for (promotion, costs, unplaced) in
        [(kept(), ["365.00", "365.00"], true), (kept().covering([ACROBAT]), ["328.50", "365.00"], false)]
    {
        let desk = Desk::unsynced(TODAY, market([holder_of_both()]).with_promotions([promotion])).await;
        desk.vendor.inject(Fault::reply(403, json!({"code": "4121"})).on("/orders"));
        assert_eq!(codes(&desk.sync_again().await.notes).contains(&"code-unplaced"), unplaced);
        assert_eq!(renewal_costs(&desk), costs);
    }
}

#[tokio::test]
async fn a_code_fetched_for_one_country_is_kept_by_its_holder_in_another() {
    let canadian = Customer { country: "CA".into(), ..holder_of_both() };
    let desk = Desk::new(TODAY, market([canadian]).with_promotions([kept()])).await;
    desk.sync_again().await;
    assert_eq!(renewal_costs(&desk), ["328.50", "365.00"]);
    assert_eq!(desk.app.promotions(false).unwrap().len(), 2);
}

#[tokio::test]
async fn a_code_that_comes_back_in_a_later_year_is_a_new_promotion() {
    let in_year =
        |year, percent| Promotion::percent("AUTUMN", percent).between(date(year, 11, 1), date(year, 12, 15));
    let customer = due_in(365, "Acme").redeemed("AUTUMN", ACROBAT, date(2025, 11, 28));
    let desk =
        Desk::new(TODAY, market([customer]).with_promotions([in_year(2025, "10"), in_year(2026, "20")]))
            .await;
    let local = desk
        .app
        .create_quote(desk.list, order(desk.customer("Acme"), &[(ACROBAT, 1, Some("AUTUMN"))]))
        .unwrap();
    for view in [desk.app.preview_order(local.id, None).await.unwrap(), local] {
        assert_eq!(shown(view.quote.totals.cost), "292.00");
    }
}

fn saved_reply(start: &str, end: &str) -> String {
    let outcomes = json!([{"type": "PERCENTAGE_DISCOUNT", "discountValues": [{"value": 10}]}]);
    json!({"flexDiscounts": [{"code": "TEN", "name": "Ten off", "startDate": start, "endDate": end, "outcomes": outcomes}]}).to_string()
}

#[test]
fn a_promotion_starts_and_ends_at_its_instant_whatever_the_day_in_los_angeles() {
    let folder = tempfile::tempdir().unwrap();
    let (path, app) =
        (folder.path().join("reply.json"), App::new(Some(folder.path().into()), Some(TODAY)).unwrap());
    for (end, now, today, phase) in [
        ("2026-12-31T23:59:59Z", "2027-01-01T01:00:00Z", date(2026, 12, 31), Phase::Expired),
        ("2026-12-31T23:59:59Z", "2026-12-31T23:00:00Z", date(2026, 12, 31), Phase::Live),
        ("2027-01-01T07:59:59Z", "2027-01-01T09:00:00Z", date(2027, 1, 1), Phase::Expired),
        ("2026-12-31T23:59:59Z", "2026-12-01T01:00:00Z", date(2026, 11, 30), Phase::Live),
        ("2026-12-31T23:59:59Z", "2026-11-30T23:00:00Z", date(2026, 11, 30), Phase::Upcoming),
    ] {
        std::fs::write(&path, saved_reply("2026-12-01T00:00:00Z", end)).unwrap();
        app.import_promotions(&path).unwrap();
        let mut promotion = app.promotions(false).unwrap().remove(0);
        promotion.read_clock(now.parse().unwrap(), today);
        assert_eq!(promotion.phase(today), phase, "{end} at {now}");
    }
}

#[test]
fn the_clock_decides_unless_a_day_is_given() {
    let folder = tempfile::tempdir().unwrap();
    let (path, ended) = (folder.path().join("reply.json"), Timestamp::now() - 1.second());
    std::fs::write(&path, saved_reply("2020-01-01T00:00:00Z", &ended.to_string())).unwrap();
    for (day, phase) in [(None, Phase::Expired), (Some(ended.in_tz("UTC").unwrap().date()), Phase::Live)] {
        let app = App::new(Some(folder.path().into()), day).unwrap();
        app.import_promotions(&path).unwrap();
        assert_eq!(app.listed_promotions(false).unwrap()[0].phase, phase);
    }
}
