//! `quote --save`, `quote --buyer` and `quotes`.

use std::fs;

use pricedesk_app::{App, company::Company, core::CustomerId};
use serde_json::{Value, from_value, json};

use crate::{
    shop::*,
    support::{Desk, fields, note_codes},
};

const QUOTE: &str = "quote north-2026-12-EUR-CA";

fn shown(quote: Value, names: &str) -> String {
    fields(&json!([quote]), names).concat()
}

fn save(desk: &Desk, flags: &str) -> Value {
    desk.json(&format!("{QUOTE} --line {ACROBAT}:2 --save {flags}"))
}

fn customer(app: &App, details: Value) -> CustomerId {
    app.save_customer(from_value(details).unwrap()).unwrap()
}

#[test]
fn the_companys_tax_applies_unless_the_flag_gives_another() {
    let (desk, app, _) = shop();
    app.set_company(&Company { tax: "19".parse().ok(), ..Company::default() }).unwrap();
    let quoted = |flags| {
        shown(
            desk.json(&format!("{QUOTE} --line {ACROBAT}:2 {flags}")),
            "number customer tax total next_year",
        )
    };
    assert_eq!(quoted("--out quote.xlsx"), "- 240.00 45.60 285.60 240.00");
    assert!(desk.sheet("quote.xlsx", 0).concat().contains("Tax 19"));
    assert_eq!(quoted("--tax 7 --save"), "Q-0001 240.00 16.80 256.80 240.00");
}

#[test]
fn a_customers_copy_without_a_company_name_is_written_with_a_warning() {
    let (desk, app, _) = shop();
    let warned = || {
        let outputs = [save(&desk, "--out new.xlsx"), desk.json("quotes export 1 --out saved.xlsx")];
        outputs.map(|output| note_codes(&output).contains(&"company-unnamed"))
    };
    assert_eq!(warned(), [true, true]);
    app.set_company(&Company { name: "Example Licensing".into(), ..Company::default() }).unwrap();
    assert_eq!(warned(), [false, false]);
}

#[test]
fn a_buyer_is_priced_from_their_suppliers_list_for_their_segment() {
    let (desk, app, _) = shop();
    stock(&app, "south 2026-12 EUR CA", 110);
    let south = stock(&app, "south 2026-12 EUR CB", 50).supplier;
    app.set_supplier_uplift(south, "4".parse().ok()).unwrap();
    let school = customer(
        &app,
        json!({"name": "Hillside", "adobe_id": "1005000077", "segment": "EDU", "supplier": south}),
    );
    for buyer in ["hillside", "1005000077", &school.0.to_string()] {
        let quote = desk.json(&format!("{QUOTE} --line Acrobat:2 --buyer {buyer}"));
        assert!(note_codes(&quote).contains(&"customers-list"));
        assert_eq!(shown(quote, "cost customer"), "104.00 124.80");
    }
    assert_eq!(
        desk.json(&format!("{QUOTE} --line Acrobat:2 --buyer Hillside --uplift 10"))["cost"],
        "110.00"
    );

    desk.run(&format!("{QUOTE} --line Acrobat:2 --buyer Nobody")).exits(2).says("customer-missing");
    customer(&app, json!({"name": "Hillside", "adobe_id": "1005000078"}));
    desk.run(&format!("{QUOTE} --line Acrobat:2 --buyer Hillside")).exits(2).says("1005000078");
    desk.run(&format!("{QUOTE} --renewal")).exits(2).says("--buyer");
}

#[test]
fn quotes_are_listed_by_state() {
    let (desk, ..) = shop();
    for flags in ["--for Early", "--for Sold", "--for Late --today 2026-12-20"] {
        save(&desk, flags);
    }
    assert_eq!(desk.json("quotes win q-0002")["state"], "won");
    let listed = |flags: &str| {
        fields(
            &desk.json(&format!("quotes {flags}"))["quotes"],
            "number customer_name state currency cost customer",
        )
    };
    assert_eq!(listed("--state won"), ["Q-0002 Sold won EUR 200.00 240.00"]);
    assert_eq!(listed("--state open --today 2026-12-31").len(), 2);
    assert_eq!(listed("--state expired --today 2027-01-01"), ["Q-0001 Early expired EUR 200.00 240.00"]);
    assert_eq!(shown(desk.json("quotes show 3"), "number valid_until customer"), "Q-0003 2027-01-19 240.00");
    for number in ["4", "first"] {
        desk.run(&format!("quotes show {number}")).exits(2).says("quote-missing");
    }
}

#[test]
fn a_win_can_be_taken_back_and_one_that_raises_a_question_needs_a_yes() {
    let (desk, app, _) = shop();
    let held = json!([{"offer_id": format!("{ACROBAT}01A12"), "name": "", "quantity": 3, "renews": true}]);
    customer(&app, json!({"name": "Hillside", "anniversary": "2027-02-01", "subscriptions": held}));
    let seats = || app.customers().unwrap()[0].subscriptions[0].quantity;
    desk.json(&format!("{QUOTE} --buyer Hillside --renewal --save"));
    save(&desk, "--buyer Hillside");

    desk.json("quotes win 2");
    assert_eq!(seats(), 5);
    assert_eq!((&desk.json("quotes reopen 2")["state"], seats()), (&json!("open"), 3));
    desk.run("quotes reopen 2").exits(2).says("not won");

    desk.json("quotes win 2");
    desk.run("quotes win 1").exits(2).says("--yes");
    assert_eq!(shown(desk.json("quotes win 1 --yes"), "state customer"), "won 360.00");
}

#[test]
fn repricing_takes_the_suppliers_list_for_the_day_and_says_what_moved() {
    let (desk, app, _) = shop();
    save(&desk, "");
    stock(&app, "north 2027-01 EUR CA", 110);
    assert_eq!(desk.json("quotes reprice 1")["moved"], json!([]));
    let moved = &desk.json("quotes reprice 1 --today 2027-01-05")["moved"];
    assert_eq!(fields(moved, "old_customer new_customer"), ["240.00 264.00"]);
    assert_eq!(desk.json("quotes reprice 1 --list north-2026-12-EUR-CA")["customer"], "240.00");
}

#[test]
fn a_quote_from_a_file_or_the_demo_can_be_saved() {
    let (desk, ..) = shop();
    desk.write("offer.csv", format!("SKU,Description,Cost,Currency\n{ACROBAT}01A12,Acrobat Pro,95.00,EUR\n"));
    desk.json(&format!("quote offer.csv --line {ACROBAT}:2 --save"));
    assert_eq!(shown(desk.json("quotes show 1"), "list customer"), "offer.csv 228.00");
    desk.run("quotes reprice 1").exits(2).says("offer.csv");

    let demo = desk.json(&format!("quote demo --line {ACROBAT}:2 --save"));
    assert_eq!(desk.json("quotes reprice 2")["customer"], demo["customer"]);
}

#[test]
fn a_quote_whose_file_cannot_be_written_is_not_saved() {
    let (desk, ..) = shop();
    desk.run(&format!("{QUOTE} --line {ACROBAT}:2 --save --out nowhere/quote.xlsx")).exits(2);
    assert_eq!(desk.json("quotes")["quotes"], json!([]));
}

#[test]
fn an_expired_quote_is_exported_only_on_request() {
    let (desk, ..) = shop();
    save(&desk, "");
    let export = |flags: &str| desk.run(&format!("quotes export 1 --as xlsx --out quote.xlsx {flags}"));
    let says = |day| desk.sheet("quote.xlsx", 0).concat().contains(day);
    export("--today 2027-01-01").exits(2).says("quote-expired").says("2026-12-31");
    assert!(!desk.path("quote.xlsx").exists());
    export("--today 2026-12-31").exits(0);
    export("--today 2027-01-01 --expired").exits(0);
    assert!(says("2026-12-31"));
    export("--today 2027-01-05 --valid-until 2027-01-04").exits(2);
    export("--today 2027-01-05 --valid-until 2027-01-10").exits(0);
    assert!(says("2027-01-10"));

    assert_eq!(desk.json("quotes reprice 1 --today 2027-02-01")["valid_until"], "2027-03-03");
    desk.run("quotes export 1 --as pdf --out quote.xlsx").exits(2).says(".pdf");
}

#[test]
fn the_quotes_of_the_first_release_are_listed_with_their_figures_and_get_ids() {
    let desk = Desk::new();
    fs::create_dir(desk.path("data")).unwrap();
    let sample = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../tests/formats/1/pricedesk.db");
    fs::copy(sample, desk.path("data/pricedesk.db")).unwrap();
    let listed = fields(&desk.json("quotes --state open")["quotes"], "number cost customer total");
    assert_eq!(listed, ["Q-0001 850.68 1020.80 1214.75"]);
    assert_ne!(desk.json("quotes show 1")["uid"], desk.json("quotes show 2")["uid"]);
    assert_eq!(note_codes(&desk.json("backup")), [""; 0]);
}
