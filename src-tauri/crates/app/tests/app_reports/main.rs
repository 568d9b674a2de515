//! What is made of stored lists: exports, changes, and the rows that each rule decides.

mod changes;
mod changes_export;
mod customer_files;
mod descriptions;
mod export;
mod further_columns;
mod impacts;
mod invoices;
mod lookalikes;
mod messages;
mod other_suppliers;
mod rules;
mod sorting;

use pricedesk_app::{
    App, Date,
    core::{Currency, Offer, PriceList},
    lists::{ListSource, NewList},
};
use tempfile::TempDir;

fn app() -> (App, TempDir) {
    let folder = TempDir::new().unwrap();
    (App::new(Some(folder.path().join("data")), Some(Date::constant(2026, 12, 15))).unwrap(), folder)
}

/// A list in dollars of offers given as id, product and cost.
fn list(month: &str, offers: &[(&str, &str, &str)]) -> PriceList {
    let offers =
        offers.iter().map(|(id, product, cost)| Offer::new(id.parse().unwrap(), *product, cost.parse().ok()));
    PriceList { month: month.parse().ok(), ..PriceList::new(Currency::USD, offers.collect()) }
}

fn store(app: &App, list: &PriceList) -> u32 {
    app.store_list(list, &NewList::new("List", ListSource::File, "list.csv")).unwrap().id
}
