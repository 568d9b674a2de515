//! What is said before a quote goes out.

use pricedesk_app::company::Company;
use serde_json::json;

use super::{Office, assert_holds};

fn warnings(office: &Office, id: u32) -> Vec<String> {
    office.app.get_quote(id).unwrap().export_warnings.into_iter().map(|note| note.message).collect()
}

#[test]
fn every_options_warnings_are_given_whichever_is_shown() {
    let office = Office::new();
    let first = office.quote(json!({}));
    let at = |price| json!({"lines": [{"product": "Express", "quantity": "1", "unit_price": price}]});
    office.add_option(first, "", at("83.32"));
    office.add_option(first, "Trial", at("0"));
    assert_eq!(
        warnings(&office, first),
        [
            "Option 2: Line 1: The customer price is your cost, so the customer will see it.",
            "“Trial”: Line 1: The customer gets this for nothing."
        ]
    );
}

#[test]
fn a_loss_is_named_on_a_line_an_own_line_and_the_whole_quote() {
    let office = Office::new();
    let off = json!({"kind": "percent", "value": "30"});
    // 70% of 20,242.00 is 14,169.40, and the cost is 15,713.60 + 356.73.
    let whole = office.quote(json!({"discount": off}));
    assert_eq!(warnings(&office, whole), ["The quote makes a loss of 1900.93 EUR."]);

    let lines = json!([{"product": "All Apps", "quantity": "20"}, {"product": "Express", "quantity": "1", "discount": off}]);
    let own = json!([{"text": "Setup", "quantity": "1", "unit_price": "120", "unit_cost": "700"}]);
    assert_eq!(
        warnings(&office, office.quote(json!({"lines": lines, "own_lines": own}))),
        ["Line 2: The customer price is below cost.", "Line 3: The customer price is below cost."]
    );
}

#[test]
fn the_companys_rate_abroad_is_warned_of_and_keeps_its_own_name() {
    let office = Office::new();
    office.app.set_company(&Company { tax: "19".parse().ok(), ..office.app.company().unwrap() }).unwrap();
    let quote = |name, country, profile| {
        let customer = office.add_customer(json!({"name": name, "country": country, "profile": profile}));
        office.quote(json!({"customer": customer}))
    };
    let swiss = quote("Grafik AG", "CH", json!({"language": "de"}));
    assert_holds(&warnings(&office, swiss).concat(), &["abroad (Switzerland)", "19%"]);
    assert_holds(&office.text(swiss), &["USt. (DE) 19 %"]);
    assert!(!office.text(quote("Kobo", "JP", json!({"language": "ja"}))).contains("消費税"));
    assert_eq!(office.edit(swiss, json!({"tax_treatment": {"kind": "rate"}})).export_warnings, []);

    let registered = quote("Bergbahn AG", "CH", json!({"language": "de", "tax": {"rate": "8.1"}}));
    let at_home = quote("Druckhaus", "DE", json!({"language": "de"}));
    for (id, tax) in [(registered, "MWST 8.1 %"), (at_home, "USt. 19 %")] {
        assert_eq!(warnings(&office, id), [""; 0]);
        assert_holds(&office.text(id), &[tax]);
    }
}
