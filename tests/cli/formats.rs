//! What a released Pricedesk stored opens whole. The samples are in tests/formats, a folder for each version.

use std::{fs, path::Path};

use pricedesk_app::App;
use serde_json::{json, to_value};

use crate::support::{Desk, TODAY, fields};

fn stored_by(version: u32) -> (Desk, App) {
    let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../tests/formats");
    let desk = Desk::new();
    fs::create_dir(desk.path("data")).unwrap();
    fs::copy(samples.join(format!("{version}/pricedesk.db")), desk.path("data/pricedesk.db")).unwrap();
    let app = App::new(Some(desk.path("data")), TODAY.parse().ok()).unwrap();
    (desk, app)
}

fn shown(records: impl serde::Serialize, names: &str) -> Vec<String> {
    fields(&to_value(records).unwrap(), names)
}

#[test]
fn version_1_keeps_its_lists_promotions_and_rules() {
    let (desk, app) = stored_by(1);
    assert_eq!(
        shown(app.lists().unwrap(), "source currency month offer_count"),
        ["fetch USD 2026-12 10", "file EUR 2026-11 4"]
    );
    assert_eq!(shown(app.suppliers().unwrap(), "name list_count uplift"), ["My supplier 1 -", "Demo 1 -"]);
    assert_eq!(app.import_request_of(1).unwrap().options.choices.columns.len(), 3);
    let rows = &desk.json("price november --code twenty_off --country DE")["rows"];
    let expected = ["480.00 420.00 504.00", "455.88 365.00 438.00", "- 290.13 348.16", "- - 499.00"];
    assert_eq!(fields(rows, "street cost customer"), expected);
    assert_eq!(
        (&rows[1]["promo"]["cost"], &rows[3]["product"]),
        (&json!("345.00"), &json!("Photoshop für Teams"))
    );

    let list = app.load_list(1).unwrap();
    let locked = &list.offers[2];
    let dates = [locked.first_order_date, locked.last_order_date, locked.change_date]
        .map(|date| date.unwrap().to_string());
    assert_eq!(dates, ["2026-01-15", "2027-12-31", "2027-12-25"]);
    assert_eq!(
        (locked.discount_code.as_deref(), list.attributes[0].get(3)),
        (Some("HVD_L17_PRE"), "Deutsch")
    );
    assert_eq!(shown(app.promotions(false).unwrap(), "code lock_end"), ["TWENTY_OFF 2028-01-31"]);
    let policy = app.policy().unwrap();
    assert_eq!(
        (shown(&policy.rules, "customer"), shown(&policy.rates, "from to rate")),
        (vec!["-".into(), "1".into(), "-".into()], vec!["EUR CHF 0.93".into()])
    );
}

#[test]
fn version_1_keeps_its_quotes_and_customers() {
    let (_desk, app) = stored_by(1);
    // 10 seats at 345.00 for 90 of 365 days, sold at 102.08 each, with 19% tax.
    let open = app.get_quote(1).unwrap();
    assert_eq!(shown([open.quote.totals], "cost customer total"), ["850.68 1020.80 1214.75"]);
    assert_eq!(app.save_quote(1, open.draft).unwrap().quote.totals, open.quote.totals);
    assert_eq!(
        shown([app.get_quote(2).unwrap()], "won checked customer_name"),
        ["2026-12-01 2026-12-01 Paper Lantern Studio"]
    );
    assert_eq!(app.restore_quote(3).unwrap().draft.title, "Ten more seats");

    let customers = app.customers().unwrap();
    let named = |name| customers.iter().find(|customer| customer.name == name).unwrap();
    assert_eq!(
        (customers.len(), shown(&named("Example Studio").subscriptions, "offer_id quantity")),
        (11, vec!["65304578CA01A12 4".into()])
    );
    assert_eq!(named("Atlantis Harbour Logistics").commitment.as_ref().unwrap().licences, Some(60));
    let lantern = named("Paper Lantern Studio");
    assert_eq!(shown(&lantern.used_codes, "code"), ["LAST_SEASON_25", "SAVE_10"]);
    assert_eq!(shown(app.order_history(lantern.id.unwrap()).unwrap().orders, "type").len(), 3);
}

#[test]
fn version_1_has_its_won_quote_in_the_report() {
    let (desk, _app) = stored_by(1);
    for by in ["month", "customer", "product", "supplier", "owner"] {
        let report = desk.json(&format!("report --from {TODAY} --to {TODAY} --by {by}"));
        assert_eq!(fields(&report["rows"], "currency cost customer profit"), ["USD 105.99 127.18 21.19"]);
    }
}

#[test]
fn version_1_keeps_its_settings() {
    let (desk, app) = stored_by(1);
    assert_eq!(shown(app.connections().unwrap(), "name"), ["demo", "Head office", "Portal"]);
    assert_eq!(shown([app.company().unwrap()], "name tax paper"), ["Example Licensing 19 a4"]);
    assert!(app.logo().unwrap().unwrap().starts_with("data:image/png"));
    assert_eq!(
        shown([app.price_file_settings().unwrap()], "mode template_id vendor_id"),
        ["template 31 VA-100"]
    );
    assert_eq!(shown(app.uncounted_products().unwrap(), "text"), ["Elements"]);
    assert_eq!(shown([app.last_fetch().unwrap().prices], "region month"), ["NA 2026-12"]);
    assert_eq!(
        (to_value(app.favourites().unwrap()).unwrap(), &app.preferences().unwrap()["theme"]),
        (json!(["65304578CA"]), &json!("dark"))
    );

    let headings = "Ref;Thing;P1;P2;Language;Discount Code;ACD Indicator;ACD Effective Date;First Order Date;Last Order Date;Product Type Detail;Product Family";
    desk.write("next.csv", format!("{headings}\n65304578CA01A12;Acrobat Pro;430,00;490,00;;;;;;;;\n"));
    assert_eq!(fields(&desk.json("price next.csv")["rows"], "cost street"), ["430.00 490.00"]);
}

#[test]
fn version_2_keeps_its_suppliers_and_sales() {
    let (desk, app) = stored_by(2);
    assert_eq!(shown(app.suppliers().unwrap(), "name uplift"), ["My supplier -", "North 2", "Demo -"]);
    // 370.00 with the uplift of 2%, sold at 20% more.
    assert_eq!(desk.priced("north", "cost customer"), ["377.40 452.88"]);

    // 2 and 5 seats at 365.00 + 2% for 90 of 365 days. The first win was taken back.
    let quotes = fields(&desk.json("quotes")["quotes"], "number state cost customer");
    assert_eq!(quotes[3..5], ["Q-0005 open 183.60 220.32", "Q-0004 won 459.00 550.80"]);
    let seats = || {
        let customers = app.customers().unwrap();
        customers.iter().find(|it| it.name == "Sample Works").unwrap().subscriptions[0].quantity
    };
    assert_eq!(seats(), 4 + 5);
    app.take_back_win(4).unwrap();
    assert_eq!(seats(), 4);
}

#[test]
fn version_2_keeps_options_and_revisions() {
    let (desk, _app) = stored_by(2);
    // Full years at 370.00 + 2%, sold at 20% more: 452.88 a seat.
    let sent = desk.json("quotes show Q-0006");
    assert_eq!(shown([&sent], "state sent"), ["superseded 2026-12-01"]);
    assert_eq!(fields(&sent["options"], "customer"), ["452.88", "905.76"]);
    let revised = desk.json("quotes show Q-0006.2");
    assert_eq!(shown([&revised], "state follow_up note"), ["open 2026-12-15 Undecided"]);
    assert_eq!(fields(&revised["options"], "customer"), ["452.88", "905.76", "1358.64"]);
    assert_eq!(fields(&revised["changes"], "message"), ["“Three” is added."]);
}

#[test]
fn version_2_keeps_what_the_desk_remembers() {
    let (desk, app) = stored_by(2);
    // 3 seats for a full year at 452.88.
    let december = &desk.json("renewals --month 2026-12 --list north")["renewals"];
    assert_eq!(
        fields(december, "name state customer"),
        ["Sample Renewer won 1358.64", "Sample Leaver lost -"]
    );
    assert_eq!(desk.json("quotes show AN-0007")["sent"], "2026-12-01");
    assert_eq!(shown(app.services().unwrap(), "text"), ["Onboarding"]);
    assert_eq!(desk.json("proxy")["proxy"]["address"], "http://gate.example:3128");
    assert_eq!(desk.json("quote north --line 65304578CA:1 --save")["number"], "AN-0008");

    app.set_company(&Default::default()).unwrap();
    desk.json("quotes export AN-0007 --out sent.xlsx");
    assert!(desk.sheet("sent.xlsx", 0).concat().contains("Example Licensing"));
}
