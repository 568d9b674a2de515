//! The quotes and renewals that a new list hits.

use pricedesk_app::{
    App, Date,
    core::{Change, Customer, DraftLine, PriceList, QuoteDraft, Rule, Subscription},
    lists::{ListSource, NewList},
    quotes::Impact,
};
use tempfile::TempDir;

use crate::{app, list, store};

const INDESIGN: &str = "65305191CA01A12";
const INCOPY: &str = "65305541CA01A12";

fn desk() -> (App, TempDir) {
    let (app, folder) = app();
    app.set_default_rule(Some(Rule::Markup("25".parse().unwrap()))).unwrap();
    (app, folder)
}

fn month(month: &str, indesign: &str) -> PriceList {
    list(month, &[(INDESIGN, "InDesign", indesign), (INCOPY, "InCopy", "60")])
}

fn quote(app: &App, list: u32, offer: &str) -> String {
    let draft = QuoteDraft { lines: vec![DraftLine::new(offer, 2)], ..QuoteDraft::default() };
    app.create_quote(list, draft).unwrap().number
}

fn customer(name: &str, offer: &str) -> Customer {
    Customer {
        name: name.into(),
        anniversary: Some(Date::constant(2027, 1, 20)),
        subscriptions: vec![Subscription::new(offer.parse().unwrap(), 3)],
        ..Customer::default()
    }
}

fn hit(app: &App, old: u32, new: u32) -> Vec<Impact> {
    app.quote_impacts(&app.load_list(old).unwrap(), &app.load_list(new).unwrap()).unwrap()
}

#[test]
fn the_margin_kept_is_that_of_the_quotes_own_price() {
    let (app, _folder) = desk();
    let october = store(&app, &month("202610", "400"));
    quote(&app, october, INDESIGN);
    let december = store(&app, &month("202612", "450"));
    // Sold at 2 × 500.00, and it would now cost 2 × 450.00, whatever it cost in November.
    for cost in ["420", "450"] {
        let hits = hit(&app, store(&app, &month("202611", cost)), december);
        let figures =
            (hits[0].before.customer.unwrap().to_string(), hits[0].margin_at_old_price.unwrap().to_string());
        assert_eq!(figures, ("1000.00".into(), "10.00".into()));
    }
}

#[test]
fn a_withdrawn_offer_hits_even_at_the_same_price() {
    let (app, _folder) = desk();
    let november = store(&app, &month("202611", "400"));
    let number = quote(&app, november, INCOPY);
    quote(&app, november, INDESIGN);
    app.import_customers(vec![customer("Moon Cheese", INCOPY), customer("Paper Lantern", INDESIGN)]).unwrap();

    let (mut marked, mut dropped) = (month("202612", "400"), month("202612", "400"));
    marked.offers[1].change = Some(Change::Delete);
    dropped.offers.pop();
    for december in [marked, dropped] {
        let hits = hit(&app, november, store(&app, &december));
        let told: Vec<_> = hits
            .iter()
            .map(|it| format!("{}|{}|{}", it.name, it.customer_name, it.withdrawn.concat()))
            .collect();
        assert_eq!(told, [format!("{number}||InCopy"), "Renewal|Moon Cheese|InCopy".into()]);
    }
}

#[test]
fn a_withdrawn_offer_is_told_from_its_namesakes() {
    let (app, _folder) = desk();
    let schools = "65305541CB01A12";
    let november = store(&app, &list("202611", &[(INCOPY, "InCopy", "60"), (schools, "InCopy", "30")]));
    quote(&app, november, schools);
    let december = store(&app, &list("202612", &[(INCOPY, "InCopy", "60")]));
    assert_eq!(hit(&app, november, december)[0].withdrawn, ["InCopy · EDU"]);
}

#[test]
fn a_quote_from_the_new_list_a_later_one_or_another_segments_is_not_hit() {
    let (app, _folder) = desk();
    let [october, november, december] = [("202610", "400"), ("202611", "420"), ("202612", "450")]
        .map(|(name, cost)| store(&app, &month(name, cost)));
    let schools = store(&app, &list("202610", &[("65305191CB01A12", "InDesign", "150")]));
    quote(&app, november, INDESIGN);
    quote(&app, december, INDESIGN);
    quote(&app, schools, "65305191CB01A12");
    assert_eq!(hit(&app, october, november), []);
}

#[test]
fn other_suppliers_quotes_and_customers_are_left_out() {
    let (app, _folder) = desk();
    let from = |supplier: &str, name: &str, cost: &str| {
        app.store_list(&month(name, cost), &NewList::new(name, ListSource::Fetch, supplier)).unwrap()
    };
    let (november, december) = (from("North", "202611", "400"), from("North", "202612", "450"));
    let other = from("South", "202611", "390");
    let own = quote(&app, november.id, INDESIGN);
    quote(&app, other.id, INDESIGN);
    let buyers =
        [("Anyone's", None), ("North's", Some(november.supplier)), ("South's", Some(other.supplier))];
    let buyers = buyers.map(|(name, supplier)| Customer { supplier, ..customer(name, INDESIGN) });
    app.import_customers(buyers.into()).unwrap();

    let told = || {
        Vec::from_iter(hit(&app, november.id, december.id).into_iter().map(|it| it.name + &it.customer_name))
    };
    let expected = [own.as_str(), "RenewalAnyone's", "RenewalNorth's"];
    assert_eq!(told(), expected);
    app.remove_list(other.id).unwrap();
    assert_eq!(told(), expected);
}
