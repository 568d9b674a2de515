//! Amounts that were typed before the quote's currency changed.

use pricedesk_app::{core::Policy, quotes::QuoteView};
use serde_json::{Value, from_value, json};

use super::{Office, assert_holds};

fn in_currency(to: &str, rate: &str) -> Value {
    json!({"currency": to, "exchange_rate": {"from": "EUR", "to": to, "rate": rate}})
}

fn is_asked(view: &QuoteView) -> bool {
    view.quote.faults.iter().any(|fault| fault.code == "currency-changed")
}

fn convert(office: &Office, id: u32) -> QuoteView {
    office.app.save_quote(id, office.app.get_quote(id).unwrap().converted.unwrap()).unwrap()
}

fn own_amounts(view: &QuoteView) -> String {
    let line = &view.quote.own_lines[0];
    format!("{} {} {}", line.unit_price.unwrap(), line.unit_cost.unwrap(), view.quote.currency)
}

#[test]
fn nothing_goes_out_or_is_won_until_every_option_has_converted_or_kept_its_figures() {
    let office = Office::new();
    let first = office.quote(json!({}));
    let second = office.add_option(first, "", json!({}));
    office.edit(second, in_currency("CZK", "25"));
    let (app, path) = (&office.app, office.folder.path().join("never.pdf"));
    assert!(app.win_quote(first).is_err() && app.mark_sent(first).is_err());
    assert!(
        is_asked(&app.reprice_quote(first, None).unwrap()) && is_asked(&app.duplicate_quote(first).unwrap())
    );

    let converted = convert(&office, first);
    assert_eq!(own_amounts(&converted), "30000.00 17836.50 CZK");
    assert_holds(&converted.export_refusal.unwrap(), &["Option 2", "1200.00 EUR", "30000.00 CZK"]);
    assert!(app.export_quote(first, &path, None).is_err());

    let kept = office.edit(second, json!({"earlier_amounts": []}));
    assert_eq!((own_amounts(&kept).as_str(), kept.export_refusal), ("1200.00 713.46 CZK", None));
    assert_holds(&office.text(first), &["0,5 30.000,00 15.000,00", "0,5 1.200,00 600,00"]);
}

#[test]
fn each_amount_is_converted_from_the_currency_that_it_was_typed_in() {
    let office = Office::new();
    let off = |value| json!({"kind": "amount", "value": value});
    let line = json!({"product": "All Apps", "quantity": "2", "unit_price": "900", "discount": off("10")});
    let id = office.quote(json!({"lines": [line], "discount": off("100")}));
    office.edit(id, in_currency("CZK", "25"));
    office.edit(id, json!({"discount": off("5000")}));
    office.edit(id, in_currency("CHF", "0.9"));
    // 2 × 810.00 − 9.00 + 540.00, less the 5,000 crowns, which are 200 euros.
    let totals = convert(&office, id).quote.totals;
    assert_eq!([totals.subtotal, totals.customer], ["2151", "1971"].map(|it| it.parse().ok()));
}

#[test]
fn the_question_goes_with_the_currency_and_is_not_asked_without_typed_amounts() {
    let office = Office::new();
    let id = office.quote(json!({}));
    let sent = office.app.mark_sent(id).unwrap();
    // Without a rate the figures stay in euros.
    assert!(!is_asked(&office.edit(id, json!({"currency": "CZK"}))));
    assert!(is_asked(&office.edit(id, in_currency("CZK", "25"))));
    let back = office.edit(id, json!({"currency": null, "exchange_rate": null}));
    assert_eq!((back.number, back.draft, back.quote), (sent.number, sent.draft, sent.quote));

    let plain = office.quote(json!({"own_lines": [], "discount": {"kind": "percent", "value": "3"}}));
    assert_eq!(office.edit(plain, in_currency("CZK", "25")).export_refusal, None);
}

#[test]
fn another_customers_currency_raises_it_too() {
    let office = Office::new();
    let rates = from_value(json!([{"from": "EUR", "to": "CHF", "rate": "0.95"}])).unwrap();
    office.app.set_policy(Policy { rates, ..office.app.policy().unwrap() }).unwrap();
    let swiss = office.add_customer(json!({"name": "Bergbahn AG", "profile": {"currency": "CHF"}}));
    let id = office.quote(json!({}));
    assert!(is_asked(&office.edit(id, json!({"customer": swiss}))));
    assert_eq!(own_amounts(&convert(&office, id)), "1140.00 677.79 CHF");
    assert!(is_asked(&office.edit(id, json!({"customer": office.customer}))));
    assert_eq!(own_amounts(&convert(&office, id)), "1200.00 713.46 EUR");
}
