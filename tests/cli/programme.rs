//! Commitments, upgrades and special customers, from stored lists to the customer's copy.

use std::process::Command;

use pricedesk_app::{
    App,
    core::{CustomerId, DraftLine, Offer, PriceList, QuoteDraft, QuoteKind},
    lists::{ListSource, NewList},
};
use serde_json::{Value, from_value, json};

use crate::{shop::*, support::*};

const STUDIO: &str = "30013207CA";

/// Stores one supplier's list under `name`. `market` is its month, currency and type; each price is "ID PRICE".
fn store(app: &App, name: &str, market: &str, prices: &[&str]) -> u32 {
    let [month, currency, list_type] = market.split(' ').collect::<Vec<_>>().try_into().unwrap();
    let offer = |row: &&str| {
        let (id, price) = row.split_once(' ').unwrap();
        let name = if id.starts_with(STUDIO) { "Acrobat Studio" } else { "Acrobat Pro" };
        Offer::new(id.parse().unwrap(), name, price.parse().ok())
    };
    let list = PriceList::new(currency.parse().unwrap(), prices.iter().map(offer).collect());
    let list = PriceList { month: month.parse().ok(), list_type: Some(list_type.into()), ..list };
    app.store_list(&list, &NewList::new(name, ListSource::Fetch, "north")).unwrap().id
}

/// A desk with a markup of 20% and the list `december`.
fn desk() -> (Desk, App, u32) {
    let desk = Desk::new();
    let app = desk.window();
    set_policy(&app, json!({"rules": [markup("all", 20, None)]}));
    let prices = ["65304578CA01A12 162", "65304578CA02A12 345", "65304578CA12A12 335", "30013207CA01A12 270"];
    let list = store(&app, "december", "2026-12 USD STANDARD", &prices);
    (desk, app, list)
}

fn january(app: &App) -> u32 {
    store(app, "january", "2027-01 USD STANDARD", &["65304578CA02A12 380", "65304578CA12A12 370"])
}

/// Saves the customer Moth, with these further fields.
fn moth(app: &App, mut fields: Value) -> CustomerId {
    fields["name"] = "Moth".into();
    app.save_customer(from_value(fields).unwrap()).unwrap()
}

fn held(id: &str, quantity: u32, further: Value) -> Value {
    let mut held = json!({"offer_id": id, "name": "", "quantity": quantity, "renews": true});
    held.as_object_mut().unwrap().extend(further.as_object().cloned().unwrap_or_default());
    held
}

#[track_caller]
fn assert_pdf_holds(desk: &Desk, quote: &str, parts: &[&str]) -> String {
    let run =
        desk.command().env("LC_ALL", "en_US.UTF-8").args(quote.split(' ')).args(["--out", "q.pdf"]).output();
    Ran::from(run.unwrap()).exits(0);
    let text = Command::new("pdftotext").arg("-layout").arg(desk.path("q.pdf")).arg("-").output().unwrap();
    let text = String::from_utf8(text.stdout).unwrap().split_whitespace().collect::<Vec<_>>().join(" ");
    parts.iter().for_each(|part| assert!(text.contains(part), "“{part}” is not in: {text}"));
    text
}

#[test]
fn a_quote_under_a_new_commitment_has_three_years_and_states_its_terms() {
    let (desk, ..) = desk();
    let quote = format!("quote december --line {ACROBAT}:46 --price-rise 5");
    assert_eq!(desk.json(&quote)["three_years"]["cost"], "50030.06");
    let committed = desk.json(&format!("{quote} --commit 46"));
    assert_eq!(fields(&json!([committed["three_years"]]), "cost customer"), ["46230.00 55476.00"]);
    assert_eq!(fields(&json!([committed["commitment"]]), "licences start end"), ["46 2026-12-01 2029-11-30"]);

    let terms = ["at least 46 licences from Dec 1, 2026 to Nov 30, 2029", "Acrobat Pro USD 402.00"];
    assert!(!assert_pdf_holds(&desk, &format!("{quote} --commit 46"), &terms).contains("335"));
    desk.run(&format!("{quote} --commit 9")).exits(2).says("Commit to 10 or more");
    desk.run(&format!("{quote} --commit 50")).exits(2).says("Line 1: ").says("Add 4");
}

#[test]
fn a_commitment_keeps_the_price_of_its_first_month_even_when_that_list_is_gone() {
    let (desk, app, december) = desk();
    let commitment = json!({"status": "COMMITTED", "start": "2026-12-01", "licences": 10});
    let subscriptions = [held("65304578CA01A12", 10, json!({}))];
    moth(
        &app,
        json!({"anniversary": "2027-12-01", "commitment": commitment, "subscriptions": subscriptions}),
    );
    desk.json("quote december --buyer Moth --renewal --save");
    january(&app);
    let in_january = |line: &str| {
        let quote = desk.json(&format!("{line} --today 2027-01-10"));
        format!("{} {}", quote["cost"].as_str().unwrap(), note_codes(&quote["lines"][0]).join(" "))
    };
    assert_eq!(in_january("quotes reprice 1"), "3350.00 price-locked");
    app.remove_list(december).unwrap();
    assert_eq!(in_january("quote january --buyer Moth --renewal"), "3350.00 price-locked");

    store(&app, "mended", "2026-12 USD STANDARD", &["65304578CA12A12 333"]);
    assert_eq!(in_january("quote january --buyer Moth --renewal"), "3330.00 price-locked");
    let other_start = format!("quote january --line {ACROBAT}:10 --level 12 --commit-start 2026-11-05");
    assert_eq!(in_january(&other_start), "3700.00 lock-missing");
}

#[test]
fn a_won_commitment_holds_its_prices_for_three_terms_and_no_longer() {
    let (desk, app, december) = desk();
    desk.json(&format!("quote december --for Moth --line {ACROBAT}:10 --commit 10 --save"));
    desk.json("quotes win 1");
    app.remove_list(december).unwrap();
    january(&app);
    let renewal_in = |year| {
        let quote = desk.json(&format!("quote january --buyer Moth --renewal --today {year}-10-01"));
        fields(&json!([quote]), "level cost").concat()
    };
    assert_eq!([2027, 2028, 2029].map(renewal_in), ["12 3350.00", "12 3350.00", "02 3800.00"]);
}

#[test]
fn an_upgrade_is_a_charge_and_a_credit_at_the_price_that_was_paid() {
    let (desk, app, _) = desk();
    moth(&app, json!({"anniversary": "2027-03-11"}));
    desk.json(&format!("quote december --buyer Moth --line {ACROBAT}:2 --price {ACROBAT}:182.50 --save"));
    desk.json("quotes win 1");
    let upgrade = format!("quote december --buyer Moth --upgrade {ACROBAT}:{STUDIO}");
    let quote = desk.json(&format!("{upgrade}:1"));
    assert_eq!(fields(&quote["lines"], "credit cost customer"), ["false 73.97 88.77", "true -44.38 -50.00"]);
    assert_eq!(fields(&json!([quote]), "cost customer next_year"), ["29.59 38.77 324.00"]);
    assert_pdf_holds(
        &desk,
        &format!("{upgrade}:1"),
        &["moves 1 licence to", "Credit: Acrobat Pro", "-50.00", "USD 38.77"],
    );

    desk.run(&format!("{upgrade}:3")).exits(2).says("Upgrade at most 2");
    desk.run(&upgrade).exits(2).says("two products and a quantity");
}

#[test]
fn a_saved_quote_becomes_an_upgrade_one_edit_at_a_time() {
    let (_desk, app, list) = desk();
    let customer = moth(
        &app,
        json!({"anniversary": "2027-03-11", "subscriptions": [held("65304578CA01A12", 2, json!({}))]}),
    );
    let view = app.create_quote(list, QuoteDraft { customer: Some(customer), ..one_seat(STUDIO) }).unwrap();
    let mut draft =
        app.save_quote(view.id, QuoteDraft { kind: QuoteKind::Upgrade, ..view.draft }).unwrap().draft;
    draft.lines[0].upgrade_from = Some(ACROBAT.into());
    assert_eq!(prices(&app.save_quote(view.id, draft).unwrap()), "USD 88.77 -53.26");
    assert_eq!(app.reprice_quote(view.id, None).unwrap().moved, []);
}

#[test]
fn an_early_renewal_stays_one_when_it_is_repriced_a_day_later() {
    let (desk, ..) = desk();
    let quote = format!("quote december --renewal --line {ACROBAT}:10 --anniversary 2026-12-20");
    assert_eq!(desk.json(&quote)["early"], false);
    desk.run(&format!("{quote} --early --today 2026-11-19")).exits(2).says("30 days before");
    assert_eq!(desk.json(&format!("{quote} --early --save"))["early"], true);
    assert_eq!(desk.json("quotes reprice 1 --today 2026-12-02")["early"], true);
    assert_eq!(desk.json("quotes reprice 1 --today 2026-12-20")["early"], false);
}

#[test]
fn the_seats_that_an_early_renewal_left_are_listed_on_the_renewal_date() {
    let (desk, app, list) = desk();
    let subscriptions = [held("65304578CA01A12", 30, json!({"renewed_quantity": 10}))];
    let id = moth(
        &app,
        json!({"anniversary": "2027-12-20", "renewal_date": "2026-12-20", "subscriptions": subscriptions}),
    );
    let listed = |flags: &str| {
        fields(&desk.json(&format!("renewals --to 2027-12-31 {flags}"))["renewals"], "anniversary state cost")
    };
    assert_eq!(listed(""), ["2026-12-20 due 6900.00", "2027-12-20 due 10350.00"]);
    assert_eq!(listed("--today 2027-02-01"), ["2027-12-20 due 10350.00"]);
    assert_eq!(desk.json("quote december --buyer Moth --renewal")["cost"], "6900.00");
    let page = app.get_customer(id, Some(list)).unwrap();
    assert_eq!(page.outlooks[0].line.as_ref().unwrap().quantity, Some(20));
}

#[test]
fn a_won_early_renewal_of_some_seats_leaves_the_others_due() {
    let (desk, app, _) = desk();
    moth(
        &app,
        json!({"anniversary": "2026-12-20", "subscriptions": [held("65304578CA01A12", 30, json!({}))]}),
    );
    desk.json(&format!("quote december --buyer Moth --renewal --early --line {ACROBAT}:10 --save"));
    desk.json("quotes win 1 --yes");
    assert_eq!(
        fields(&desk.json("renewals")["renewals"], "anniversary state cost"),
        ["2026-12-20 due 6900.00"]
    );
}

#[test]
fn a_global_customer_has_one_level_and_a_total_for_each_currency() {
    let (desk, app, list) = desk();
    let site = json!({"deployment": {"id": "west", "country": "DE", "currency": "EUR"}});
    let subscriptions = [held("65304578CA01A12", 4, json!({})), held("65304578CA01A12", 20, site)];
    let id = moth(
        &app,
        json!({"anniversary": "2027-01-15", "home_currency": "USD", "subscriptions": subscriptions}),
    );
    let totals = |list: &str| {
        let quote = desk.run(&format!("quote {list} --buyer Moth --renewal --format json")).json();
        fields(&quote["totals"], "currency cost customer")
    };
    assert_eq!(totals("december"), ["USD 1380.00 1656.00", "EUR - -"]);
    store(&app, "euros", "2026-12 EUR STANDARD", &["65304578CA02A12 300"]);
    assert_eq!(totals("december"), ["USD 1380.00 1656.00", "EUR 6000.00 7200.00"]);
    assert_eq!(totals("euros"), ["EUR 6000.00 7200.00", "USD 1380.00 1656.00"]);
    let parts = ["Payable in USD", "USD 1,656.00", "Payable in EUR", "Acrobat Pro · Germany", "EUR 7,200.00"];
    assert_pdf_holds(&desk, "quote december --buyer Moth --renewal", &parts);

    let renewals = desk.json("renewals --list december");
    assert_eq!(fields(&renewals["renewals"][0]["other_totals"], "currency cost"), ["EUR 6000.00"]);
    let outlooks = app.get_customer(id, Some(list)).unwrap().outlooks;
    assert_eq!(
        Vec::from_iter(outlooks.iter().map(|it| it.line.as_ref().unwrap().quantity)),
        [Some(4), Some(20)]
    );

    let won = app.win_quote(app.quote_renewal(id, list).unwrap().id).unwrap();
    let renewals = desk.json("renewals --list december");
    assert_eq!(fields(&renewals["renewals"][0]["other_totals"], "currency cost"), ["EUR 6000.00"]);
    app.take_back_win(won.id).unwrap();

    let lines = vec![DraftLine { deployment: Some("west".into()), ..DraftLine::new(ACROBAT, 10) }];
    let abroad =
        app.create_quote(list, QuoteDraft { customer: Some(id), lines, ..QuoteDraft::default() }).unwrap();
    // 360.00 × 45 ÷ 365 = 44.38
    assert_eq!([prices(&abroad), prices(&app.reprice_quote(abroad.id, None).unwrap())], ["EUR 443.80"; 2]);
}

#[test]
fn a_large_agency_is_priced_from_its_own_list_and_no_one_else_is() {
    let (desk, app, _) = desk();
    store(&app, "government", "2026-12 USD STANDARD", &["65304578CC04A12 250"]);
    store(&app, "agencies", "2026-12 USD STD-LGA", &["65304578CC06A12 220", "65304578CC07A12 200"]);
    let subscriptions = [held("65304578CC01A12", 1200, json!({}))];
    let mut customer = json!({"anniversary": "2027-01-15", "segment": "GOV", "subscriptions": subscriptions});
    for (is_agency, level, priced) in [(false, "04", "04 300000.00"), (true, "06", "07 240000.00")] {
        (customer["large_agency"], customer["licences"]) = (is_agency.into(), json!({"level": level}));
        customer["id"] = json!(moth(&app, customer.clone()));
        for list in ["december", "government", "agencies"] {
            let quote = desk.json(&format!("quote {list} --buyer Moth --renewal"));
            assert_eq!(fields(&json!([quote]), "level cost"), [priced], "{list}");
        }
        assert!(priced.ends_with(desk.json("renewals")["renewals"][0]["cost"].as_str().unwrap()));
    }
}

#[test]
fn a_customer_who_has_left_is_not_among_the_renewals() {
    let (desk, app, list) = desk();
    let subscriptions = [held("65304578CA01A12", 10, json!({}))];
    let id = moth(&app, json!({"anniversary": "2027-01-15", "left": true, "subscriptions": subscriptions}));
    assert_eq!(desk.json("renewals")["renewals"], json!([]));
    assert!(app.quote_renewal(id, list).unwrap_err().message.contains("has left"));
}
