//! What a quote takes from its customer, and own lines and discounts from the command line.

use pricedesk_app::{
    App,
    adviser::ChosenWay,
    company::Company,
    core::{CustomerId, Discount, DraftLine, Language, OwnLine, QuoteDraft, QuoteKind},
    quotes::QuoteView,
    services::Service,
};
use serde_json::{Value, from_value, json};

use crate::{
    shop::*,
    support::{Desk, fields, note_codes},
};

/// A shop that charges 19% tax, and has a rate of 0.95 from EUR to CHF.
fn taxed_shop() -> (Desk, App, u32) {
    let (desk, app, list) = shop();
    let rates = json!([{"from": "EUR", "to": "CHF", "rate": "0.95"}]);
    set_policy(&app, json!({"rules": [markup("all", 20, None)], "rates": rates}));
    app.set_company(&Company { tax: "19".parse().ok(), ..Company::default() }).unwrap();
    (desk, app, list)
}

fn customer(app: &App, name: &str, profile: Value) -> CustomerId {
    let held = json!([{"offer_id": format!("{ACROBAT}01A12"), "name": "", "quantity": 4, "renews": true}]);
    let customer =
        json!({"name": name, "anniversary": "2026-12-20", "subscriptions": held, "profile": profile});
    app.save_customer(from_value(customer).unwrap()).unwrap()
}

fn swiss(app: &App) -> CustomerId {
    customer(app, "Bergbahn", json!({"currency": "CHF", "language": "fr", "tax": {"kind": "none"}}))
}

fn edited(app: &App, id: u32, change: impl FnOnce(&mut QuoteDraft)) -> QuoteView {
    let mut draft = app.get_quote(id).unwrap().draft;
    change(&mut draft);
    app.save_quote(id, draft).unwrap()
}

fn total(view: &QuoteView) -> String {
    format!("{} {}", view.quote.currency, view.quote.totals.total.unwrap())
}

#[test]
fn a_swiss_quote_is_in_francs_without_tax_and_changes_nothing_else() {
    let (_desk, app, list) = taxed_shop();
    let before = app.create_quote(list, one_seat(ACROBAT)).unwrap();
    let settings = (app.policy().unwrap(), app.company().unwrap());
    let view = app.quote_renewal(swiss(&app), list).unwrap();
    assert_eq!((total(&view).as_str(), view.quote.language), ("CHF 456.00", Language::Fr));
    assert_eq!(app.get_quote(before.id).unwrap(), before);
    assert_eq!((app.policy().unwrap(), app.company().unwrap()), settings);
    assert_eq!(total(&app.create_quote(list, one_seat(ACROBAT)).unwrap()), "EUR 142.80");
}

#[test]
fn the_currency_and_tax_follow_a_change_of_customer_unless_the_draft_has_its_own() {
    let (_desk, app, list) = taxed_shop();
    let (swiss, plain) = (swiss(&app), customer(&app, "Druckhaus", json!({})));
    let renewal = QuoteDraft { kind: QuoteKind::Renewal, customer: Some(plain), ..one_seat(ACROBAT) };
    let id = app.create_quote(list, renewal).unwrap().id;
    assert_eq!(total(&edited(&app, id, |draft| draft.customer = Some(swiss))), "CHF 114.00");
    assert_eq!(total(&edited(&app, id, |draft| draft.currency = "EUR".parse().ok())), "EUR 120.00");
    assert_eq!(total(&app.reprice_quote(id, None).unwrap()), "EUR 120.00");
    assert_eq!(total(&edited(&app, id, |draft| draft.currency = None)), "CHF 114.00");
    assert_eq!(total(&edited(&app, id, |draft| draft.customer = Some(plain))), "EUR 142.80");
    edited(&app, id, |draft| draft.tax = "7".parse().ok());
    assert_eq!(total(&edited(&app, id, |draft| draft.customer = Some(swiss))), "CHF 121.98");
}

#[test]
fn a_quote_keeps_its_currency_when_the_customer_and_the_rates_change() {
    let (_desk, app, list) = taxed_shop();
    let swiss = swiss(&app);
    let id = app.quote_renewal(swiss, list).unwrap().id;
    let mut changed = app.get_customer(swiss, None).unwrap().customer;
    changed.profile.currency = None;
    app.save_customer(changed).unwrap();
    set_policy(&app, json!({"rules": [markup("all", 10, None)]}));
    assert_eq!(total(&app.get_quote(id).unwrap()), "CHF 456.00");
    assert_eq!(total(&app.reprice_quote(id, None).unwrap()), "CHF 418.00");
}

#[test]
fn a_currency_without_a_rate_is_named_until_the_quote_has_one() {
    let (desk, app, list) = shop();
    let view = app.quote_renewal(swiss(&app), list).unwrap();
    assert_eq!(view.quote.faults[0].code, "rate-missing");
    assert!(view.export_refusal.is_some() && app.win_quote(view.id).is_err());
    desk.run("quote north-2026-12-EUR-CA --buyer Bergbahn --renewal").exits(2).says("from EUR to CHF");
    let rate = from_value(json!({"from": "EUR", "to": "CHF", "rate": "0.9"})).ok();
    assert_eq!(total(&edited(&app, view.id, |draft| draft.exchange_rate = rate)), "CHF 432.00");
    assert_eq!(total(&app.reprice_quote(view.id, None).unwrap()), "CHF 432.00");
    // A rate to francs says nothing of pounds.
    let pounds = edited(&app, view.id, |draft| draft.currency = "GBP".parse().ok());
    assert_eq!(pounds.quote.faults[0].code, "rate-missing");
    assert_eq!(app.policy().unwrap().rates, []);
}

#[test]
fn a_reverse_charge_warns_until_both_vat_ids_are_known() {
    let (_desk, app, list) = taxed_shop();
    let dutch =
        customer(&app, "Drukkerij", json!({"tax": {"kind": "reverse-charge"}, "vat_id": "NL123456789B01"}));
    let view = app.quote_renewal(dutch, list).unwrap();
    assert_eq!(
        (total(&view).as_str(), view.export_warnings[0].code.as_str()),
        ("EUR 480.00", "vat-id-missing")
    );
    app.set_company(&Company { tax_id: "DE123456789".into(), ..Company::default() }).unwrap();
    assert_eq!(app.get_quote(view.id).unwrap().export_warnings, []);
}

#[test]
fn a_draft_can_name_another_supplier() {
    let (_desk, app, list) = shop();
    let south = stock(&app, "south 2026-12 EUR CA", 90).supplier;
    let id = app.create_quote(list, one_seat(ACROBAT)).unwrap().id;
    assert_eq!(prices(&edited(&app, id, |draft| draft.supplier = Some(south))), "EUR 108.00");
    let back = app.reprice_quote(id, Some(list)).unwrap();
    assert!(prices(&back) == "EUR 120.00" && back.draft.supplier != Some(south));
}

#[test]
fn last_years_price_is_the_imported_one_until_a_term_has_been_sold() {
    let (desk, app, list) = shop();
    let buyer =
        customer(&app, "Druckhaus", json!({"last_prices": [{"product": ACROBAT, "unit_price": "111"}]}));
    let last = |app: &App| {
        let view = app.quote_renewal(buyer, list).unwrap();
        (view.id, view.quote.lines[0].last_price.unwrap().to_string())
    };
    let (id, price) = last(&app);
    assert_eq!(price, "111.00");
    app.win_quote(id).unwrap();
    assert_eq!(app.duplicate_quote(id).unwrap().quote.lines[0].last_price, "111".parse().ok());
    assert_eq!(last(&desk.window_on("2027-12-01")).1, "120.00");
}

#[test]
fn the_advisers_way_keeps_own_lines_the_discount_and_the_currency() {
    let (_desk, app, list) = taxed_shop();
    let support = OwnLine::new("Support", 1, "300".parse().unwrap());
    let draft = QuoteDraft {
        lines: vec![DraftLine::new(ACROBAT, 9)],
        own_lines: vec![OwnLine { unit_cost: "200".parse().ok(), yearly: true, ..support }],
        discount: Some(Discount::Percent("10".parse().unwrap())),
        currency: "CHF".parse().ok(),
        ..QuoteDraft::default()
    };
    stock(&app, "south 2026-12 EUR CA", 80);
    let id = app.create_quote(list, draft).unwrap().id;
    let advice = app.advise_quote(id).unwrap();
    let best = advice.best().unwrap();
    // Nine seats at 76.00 in place of 95.00, and the support either way.
    assert_eq!(
        [best.three_years.cost, best.saving.unwrap().cost].map(|it| it.to_string()),
        ["2652.00", "513.00"]
    );
    let taken = app.take_way(id, ChosenWay::new(&advice, best)).unwrap();
    assert_eq!(
        (taken.quote.currency.to_string(), taken.quote.totals.customer),
        ("CHF".into(), "1008.72".parse().ok())
    );
}

#[test]
fn an_own_line_without_a_cost_is_no_profit_to_the_adviser_or_the_renewals() {
    let (_desk, app, list) = shop();
    let id = app.quote_renewal(customer(&app, "Druckhaus", json!({})), list).unwrap().id;
    let care = OwnLine { yearly: true, ..OwnLine::new("Care", 1, "500".parse().unwrap()) };
    edited(&app, id, |draft| draft.own_lines.push(care));
    let ways = app.advise_quote(id).unwrap().ways;
    assert_eq!(ways.iter().find(|way| way.asked).unwrap().profit.to_string(), "240.00");
    app.win_quote(id).unwrap();
    let renewals = app.renewals_between(&Default::default()).unwrap();
    assert_eq!((renewals.customer, renewals.margin), ("980".parse().ok(), "16.67".parse().ok()));
}

#[test]
fn the_command_line_takes_own_lines_a_discount_and_a_language() {
    let (desk, ..) = shop();
    let quote = |flags: &str| format!("quote north-2026-12-EUR-CA --line {ACROBAT}:5 {flags}");
    let json = desk.json(&quote(
        "--own Setup:remote:0.5:800 --own-yearly Care:2:50:30 --discount 4 --tax 10 --language de",
    ));
    let sums = fields(&json!([json]), "cost subtotal discount customer tax total next_year language");
    assert_eq!(sums, ["560.00 1100.00 44.00 1056.00 105.60 1161.60 700.00 de"]);
    assert_eq!(
        fields(&json["own_lines"], "text quantity customer"),
        ["Setup:remote 0.5 400.00", "Care 2 100.00"]
    );
    assert_eq!(note_codes(&json), ["margin-partial"]);
    assert_eq!(desk.json("quote north-2026-12-EUR-CA --own Setup:1:80")["total"], "80.00");

    for (flags, said) in [
        ("--discount 101", "discount-invalid"),
        ("--discount-amount 600.01", "more than the 600.00 EUR"),
        ("--own Setup:1", "needs a text, a quantity and a price"),
        ("--own Setup:1:", "Line 2: Give a price"),
        ("--own Setup:0,5:800:500", "“0,5” is not a quantity"),
    ] {
        desk.run(&quote(flags)).exits(2).says(said);
    }
}

#[test]
fn the_catalogue_of_services_is_kept_and_refuses_what_a_quote_would() {
    let (desk, app, _) = shop();
    let service =
        |text: &str, price: &str| from_value::<Service>(json!({"text": text, "unit_price": price})).unwrap();
    app.set_services(vec![service(" Setup ", "800")]).unwrap();
    for wrong in [service("", "1"), service("Care", "-1"), service("SETUP", "5")] {
        assert_eq!(app.set_services(vec![service("Setup", "1"), wrong]).unwrap_err().code, "invalid-service");
    }
    assert_eq!(desk.window().services().unwrap(), [service("Setup", "800")]);
}

#[test]
fn a_rate_is_for_the_buyers_own_currency() {
    let (desk, app, _) = shop();
    swiss(&app);
    let quote = desk.json("quote north-2026-12-EUR-CA --buyer Bergbahn --renewal --rate 0.9");
    assert_eq!(fields(&json!([quote]), "currency customer"), ["CHF 432.00"]);
    desk.run(&format!("quote north-2026-12-EUR-CA --line {ACROBAT}:1 --rate 0.9"))
        .exits(2)
        .says("nothing to convert");
}

#[test]
fn a_renewal_that_is_won_twice_counts_once_and_gives_the_next_years_last_price() {
    let (desk, app, _) = shop();
    let stated = json!([{"product": ACROBAT, "unit_price": "99.00"}]);
    customer(&app, "Druckhaus", json!({"last_prices": stated}));
    for markup in [20, 10] {
        desk.json(&format!(
            "quote north-2026-12-EUR-CA --buyer Druckhaus --renewal --markup {markup} --save"
        ));
    }
    desk.json("quotes win 1");
    desk.json("quotes win 2 --yes");
    assert_eq!(fields(&desk.json("quotes --state won")["sums"], "quotes customer"), ["1 440.00"]);

    let exported = |today: &str| {
        desk.json(&format!("customers --out all.csv --today {today}"));
        std::fs::read_to_string(desk.path("all.csv")).unwrap()
    };
    assert!(exported("2026-12-19").contains(",99"));
    assert!(exported("2026-12-20").contains(",110"));
}
