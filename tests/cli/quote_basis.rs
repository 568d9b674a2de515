//! What a saved quote copies, and what it keeps when it is repriced.

use std::fs;

use pricedesk_app::{
    App,
    core::{DraftLine, QuoteDraft},
    quotes::QuoteView,
};
use serde_json::json;

use crate::shop::*;

fn add(app: &App, id: u32, product: &str) -> QuoteView {
    let mut draft = app.get_quote(id).unwrap().draft;
    draft.lines.push(DraftLine::new(product, 1));
    app.save_quote(id, draft).unwrap()
}

#[test]
fn a_quote_copies_no_rule_that_it_cannot_use() {
    let (desk, app, list) = shop();
    set_policy(
        &app,
        json!({"rules": [markup("all", 20, None), markup("Video", 7, None), markup("documents", 30, None)]}),
    );
    assert_eq!(prices(&app.create_quote(list, one_seat(ACROBAT)).unwrap()), "EUR 130.00");
    desk.json(&format!("quote north-2026-12-EUR-CA --line {ACROBAT}:1 --save"));
    let stored = fs::read(app.back_up(None).unwrap()).unwrap();
    // Once, among the stored rules.
    assert_eq!(String::from_utf8_lossy(&stored).matches("Video").count(), 1);
}

#[test]
fn a_product_added_later_gets_its_rule_and_moves_no_other_line() {
    let (_desk, app, list) = shop();
    set_policy(
        &app,
        json!({"rules": [markup("all", 20, None), markup("Design", 10, None), markup(INDESIGN, 5, None)]}),
    );
    let id = app.create_quote(list, one_seat(ACROBAT)).unwrap().id;
    assert_eq!(prices(&add(&app, id, PHOTOSHOP)), "EUR 120.00 220.00");

    let rules = [("all", 50), ("Design", 60), ("Documents", 70), (ACROBAT, 80), (INDESIGN, 6)];
    set_policy(&app, json!({"rules": rules.map(|(scope, percent)| markup(scope, percent, None))}));
    assert_eq!(prices(&add(&app, id, "InDesign")), "EUR 120.00 220.00 318.00");
    assert_eq!(prices(&app.reprice_quote(id, None).unwrap()), "EUR 180.00 320.00 318.00");
}

#[test]
fn a_markup_given_as_a_flag_also_holds_for_a_product_added_later() {
    let (desk, app, _) = shop();
    set_policy(&app, json!({"rules": [markup(PHOTOSHOP, 5, None)]}));
    desk.json(&format!("quote north-2026-12-EUR-CA --line {ACROBAT}:1 --markup 8 --save"));
    assert_eq!(prices(&add(&app, 1, PHOTOSHOP)), "EUR 108.00 216.00");
}

#[test]
fn repricing_says_once_that_it_drops_the_markup_of_a_flag() {
    let (desk, _, _) = shop();
    desk.json(&format!("quote north-2026-12-EUR-CA --line {ACROBAT}:1 --markup 8 --save"));
    let drops = |command: &str| desk.json(command).to_string().contains("own-rules-dropped");
    assert_eq!(
        ["quotes reprice-many", "quotes reprice 1", "quotes reprice 1"].map(drops),
        [true, true, false]
    );
}

#[test]
fn a_copy_says_what_has_moved_and_is_another_quote() {
    let (_desk, app, list) = shop();
    let original = app.create_quote(list, one_seat(ACROBAT)).unwrap();
    set_policy(&app, json!({"rules": [markup("all", 30, None)]}));
    let copy = app.duplicate_quote(original.id).unwrap();
    let moved =
        [copy.moved[0].old_customer, copy.moved[0].new_customer].map(|price| price.unwrap().to_string());
    assert_eq!(moved, ["120.00", "130.00"]);

    let (_other_desk, elsewhere, list) = shop();
    let namesake = elsewhere.create_quote(list, one_seat(ACROBAT)).unwrap();
    assert_eq!(namesake.number, original.number);
    assert!(namesake.uid != original.uid && copy.uid != original.uid);
    assert_eq!(app.reprice_quote(original.id, None).unwrap().uid, original.uid);
}

#[test]
fn a_list_in_another_currency_needs_a_rate_and_leaves_a_typed_price_as_it_is() {
    let (_desk, app, euros) = shop();
    let kronor = stock(&app, "south 2026-12 SEK CA", 1000).id;
    let typed = DraftLine { unit_price: "230".parse().ok(), ..DraftLine::new(PHOTOSHOP, 1) };
    let draft = QuoteDraft { lines: vec![DraftLine::new(ACROBAT, 1), typed], ..QuoteDraft::default() };
    let id = app.create_quote(euros, draft).unwrap().id;

    assert_eq!(app.reprice_quote(id, Some(kronor)).unwrap_err().code, "rate-missing");
    assert_eq!(prices(&app.get_quote(id).unwrap()), "EUR 120.00 230.00");

    let rates = json!([{"from": "SEK", "to": "EUR", "rate": "0.09"}]);
    set_policy(&app, json!({"rules": [markup("all", 20, None)], "rates": rates}));
    assert_eq!(prices(&app.reprice_quote(id, Some(kronor)).unwrap()), "EUR 108.00 230.00");
}

#[test]
fn a_quote_keeps_its_currency_whatever_is_sold_in_today() {
    let (_desk, app, list) = shop();
    let sell = |currency: Option<&str>, rate: Option<&str>| {
        let rates = Vec::from_iter(rate.map(|rate| json!({"from": "EUR", "to": "CHF", "rate": rate})));
        set_policy(
            &app,
            json!({"rules": [markup("all", 20, None)], "sell_currency": currency, "rates": rates}),
        );
    };
    let in_euros = app.create_quote(list, one_seat(ACROBAT)).unwrap().id;
    sell(Some("CHF"), Some("0.95"));
    let id = app.create_quote(list, one_seat(ACROBAT)).unwrap().id;
    assert_eq!(prices(&app.reprice_quote(in_euros, None).unwrap()), "EUR 120.00");

    sell(None, Some("0.90"));
    assert_eq!(prices(&app.reprice_quote(id, None).unwrap()), "CHF 108.00");
    sell(None, None);
    assert_eq!(prices(&app.reprice_quote(id, None).unwrap()), "CHF 108.00");
    assert_eq!(prices(&app.duplicate_quote(id).unwrap()), "CHF 108.00");

    let customer = app.save_customer(serde_json::from_value(json!({"name": "Moon Cheese"})).unwrap()).ok();
    let draft = QuoteDraft { customer, ..app.get_quote(id).unwrap().draft };
    assert_eq!(prices(&app.save_quote(id, draft).unwrap()), "CHF 108.00");
}

#[test]
fn a_date_that_can_only_be_a_slip_is_refused() {
    let (desk, app, list) = shop();
    let exported =
        |draft| app.export_quote(app.create_quote(list, draft).unwrap().id, &desk.path("quote.xlsx"), None);
    for day in ["9999-12-31", "2062-12-01", "0026-12-01"] {
        let refusal = exported(QuoteDraft { order_date: day.parse().ok(), ..one_seat(ACROBAT) }).unwrap_err();
        assert!(refusal.message.contains("Check its year"), "{refusal}");
        exported(QuoteDraft { valid_until: day.parse().ok(), ..one_seat(ACROBAT) }).unwrap_err();
        exported(QuoteDraft { anniversary: day.parse().ok(), ..one_seat(ACROBAT) }).unwrap_err();
    }
    desk.run(&format!("quote north-2026-12-EUR-CA --line {ACROBAT}:1 --today 9999-12-31")).exits(2);
    assert!(!desk.path("quote.xlsx").exists());
}

#[test]
fn a_renewal_is_not_priced_from_a_named_list_that_comes_too_late_for_it() {
    let (desk, app, _) = shop();
    stock(&app, "north 2027-01 EUR CA", 150);
    let renew = |day: &str| {
        desk.run(&format!(
            "quote north-2027-01-EUR-CA --renewal --anniversary {day} --line {ACROBAT}:1 --markup 8"
        ))
    };
    assert!(renew("2026-12-28").says("the month in which this renewal is billed").out.contains("108.00"));
    assert!(renew("2027-01-10").out.contains("162.00"));
}

#[test]
fn a_quote_that_an_edit_moves_to_another_month_keeps_the_markup_of_its_flag() {
    let (desk, app, _) = shop();
    stock(&app, "north 2027-01 EUR CA", 150);
    desk.json(&format!(
        "quote north-2027-01-EUR-CA --renewal --anniversary 2027-01-10 --line {ACROBAT}:1 --markup 8 --save"
    ));
    let draft = QuoteDraft { anniversary: "2026-12-28".parse().ok(), ..app.get_quote(1).unwrap().draft };
    assert_eq!(prices(&app.save_quote(1, draft).unwrap()), "EUR 108.00");
}
