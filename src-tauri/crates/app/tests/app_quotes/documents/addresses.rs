//! Whom a quote goes to, from its first draft to its invoice.

use pricedesk_app::{company::Company, core::Profile};
use serde_json::{from_value, json};

use super::{Office, assert_holds};

#[test]
fn a_corrected_email_counts_at_once_and_a_new_address_from_the_next_revision() {
    let office = Office::new();
    let id = office.app.mark_sent(office.quote(json!({}))).unwrap().id;
    let (own, won) =
        (office.quote(json!({"addressee": {"email": "own@else.example"}})), office.quote(json!({})));
    office.app.win_quote(won).unwrap();
    let mut customer = office.app.get_customer(office.customer, None).unwrap().customer;
    (customer.profile.email, customer.profile.address.street) =
        ("it@musterwerk.example".into(), "Neuweg 2".into());
    office.app.save_customer(customer).unwrap();

    let to = |id| office.app.draft_quote_mail(id, None, false).unwrap().to.concat();
    assert_eq!([to(id), to(own)], ["it@musterwerk.example", "own@else.example"]);
    assert_holds(&office.invoice(won), &["it@musterwerk.example"]);
    assert_holds(&office.text(id), &["Musterweg 5"]);
    let revised = office.app.revise_quote(id).unwrap();
    assert_holds(&office.text(id), &["Neuweg 2"]);
    assert_holds(&office.text(revised.revisions[0].id), &["Musterweg 5"]);
}

#[test]
fn a_typed_name_becomes_a_customer_with_all_that_the_quote_says_of_them() {
    let office = Office::new();
    office.app.set_company(&Company { tax: "19".parse().ok(), ..office.app.company().unwrap() }).unwrap();
    let win = |name: &str, fields| {
        let id = office.edit(office.quote(json!({"customer": null, "customer_name": name})), fields).id;
        let customer = office.app.win_quote(id).unwrap().draft.customer.unwrap();
        office.app.get_customer(customer, None).unwrap().customer
    };
    let mut details = json!({
        "contact": "Achats", "email": "achats@atelier.example", "vat_id": "FR12345678901", "country": "FR",
        "address": {"street": "1 rue Neuve", "city": "Lyon"},
    });
    let tax = json!({"kind": "reverse-charge"});
    let atelier = win("Atelier", json!({"addressee": details, "language": "fr", "tax_treatment": tax}));
    (details["language"], details["tax"]) = (json!("fr"), tax);
    assert_eq!((atelier.country, atelier.profile), ("FR".parse().ok(), from_value(details).unwrap()));
    assert_eq!(win("Druckhaus", json!({})).profile, Profile::default());
}

#[test]
fn a_quotes_own_texts_are_filled_in_and_its_greeting_stays_on_one_line() {
    let office = Office::new();
    let id = office.quote(json!({
        "title": "Ihr Angebot {number}", "remarks": "{greeting}\nwie {besprochen}.",
        "addressee": {"contact": "Einkauf\r\nSoftware"},
    }));
    let draft = office.app.draft_quote_mail(id, None, false).unwrap();
    assert_eq!(draft.subject, "Ihr Angebot Q-0001");
    assert_holds(&draft.text, &["Guten Tag Einkauf Software,\nwie {besprochen}."]);
}

#[test]
fn a_japanese_quote_honours_the_contact_or_else_the_company() {
    let office = Office::new();
    for (contact, honoured) in [("購買部", false), ("", true)] {
        let text = office.text(office.quote(json!({"language": "ja", "addressee": {"contact": contact}})));
        assert_eq!(text.contains("御中"), honoured, "{text}");
    }
}

#[test]
fn invoice_lines_are_in_the_quotes_language() {
    let office = Office::new();
    let id = office.quote(json!({"discount": {"kind": "percent", "value": "3"}}));
    office.app.win_quote(id).unwrap();
    assert_holds(
        &office.invoice(id),
        &["All Apps, 01.12.2026 – 30.11.2027", "Rabatt 3 %: Lizenzen", "Rabatt 3 %: Dienstleistungen"],
    );
    let order = office.app.order_summary(id).unwrap();
    assert_eq!(
        (order.supplier.as_str(), order.costs[0].amount.to_string().as_str()),
        ("Northwind Distribution", "15713.60")
    );
}
