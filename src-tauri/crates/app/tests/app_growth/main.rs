//! What keeps a large desk quick gives the same answers as going through everything.

mod customers;
mod looks;
mod pricing;
mod saving;
mod tables;

use jiff::civil::date;
use pricedesk_app::{
    App, Date,
    core::{Customer, CustomerId, DraftLine, Offer, Policy, PriceList, QuoteDraft, Rule},
    lists::{ListSource, NewList},
};
use serde_json::{from_value, json};
use tempfile::TempDir;

const TODAY: Date = date(2027, 12, 1);
const PRODUCTS: u32 = 12;

fn product(number: u32) -> String {
    format!("{}CA", 65_300_000 + number)
}

/// Two levels of each product at 100.00, in three families whose letter case varies.
fn prices() -> PriceList {
    let offer = |(number, level): (u32, &str)| {
        let family = format!("{} {}", if level == "01" { "Family" } else { "FAMILY" }, number % 3);
        let id = format!("{}{level}A12", product(number)).parse().unwrap();
        Offer {
            family: Some(family.into()),
            ..Offer::new(id, format!("Product {number}"), "100".parse().ok())
        }
    };
    let offers = (0..PRODUCTS).flat_map(|number| [(number, "01"), (number, "02")]).map(offer);
    PriceList::new("USD".parse().unwrap(), offers.collect())
}

/// A reseller who adds 20%.
struct Desk {
    app: App,
    list: u32,
    folder: TempDir,
}

impl Desk {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        let app = App::new(Some(folder.path().into()), Some(TODAY)).unwrap();
        app.set_policy(Policy::with_rule(Rule::Markup("20".parse().unwrap()))).unwrap();
        let list = app.store_list(&prices(), &NewList::new("North", ListSource::Fetch, "North")).unwrap().id;
        Self { app, list, folder }
    }

    /// Another process, on any day.
    fn on(&self, day: Date) -> App {
        App::new(Some(self.folder.path().into()), Some(day)).unwrap()
    }

    fn add(&self, name: &str) -> CustomerId {
        self.app.save_customer(holder(name, date(2028, 1, 15))).unwrap()
    }
}

/// A customer with two seats.
fn holder(name: &str, anniversary: Date) -> Customer {
    let held = json!({"offer_id": format!("{}01A12", product(0)), "name": "", "quantity": 2, "renews": true});
    from_value(json!({"name": name, "anniversary": anniversary, "subscriptions": [held]})).unwrap()
}

/// One seat for a year, which comes to 120.00.
fn order(name: &str) -> QuoteDraft {
    QuoteDraft {
        customer_name: name.into(),
        lines: vec![DraftLine::new(product(1), 1)],
        ..QuoteDraft::default()
    }
}
