//! The reports: earnings, renewals kept and lost, the forecast, and what a new list puts at risk.

mod earnings;
mod outlook;
mod parties;
mod properties;
mod retention;

use jiff::civil::date;
use pricedesk_app::{
    App, Date,
    core::{
        CustomerId, Offer, PriceList, QuoteDraft,
        report::{Earned, Grouping},
    },
    lists::{ListSource, NewList},
    reports::ReportSpan,
};
use serde_json::{Value, from_value, json};
use tempfile::TempDir;

const TODAY: Date = date(2026, 12, 1);
const EVER: ReportSpan = ReportSpan { from: date(2020, 1, 1), to: date(2040, 1, 1) };
const ACROBAT: &str = "65304578CA";
const PHOTOSHOP: &str = "65305158CA";

/// Buys from North, where Acrobat costs 100.00 EUR and Photoshop twice that, and sells at 20% markup.
struct Desk {
    app: App,
    list: u32,
    folder: TempDir,
}

impl Desk {
    fn new() -> Self {
        // In memory where the system has such a folder, since every win waits for the disk.
        let folder = TempDir::new_in("/dev/shm").or_else(|_| TempDir::new()).unwrap();
        let app = App::new(Some(folder.path().into()), Some(TODAY)).unwrap();
        let rules =
            json!([{"customer": null, "scope": {"kind": "all"}, "rule": {"kind": "markup", "value": "20"}}]);
        let rates = json!([{"from": "EUR", "to": "CHF", "rate": "0.93"}]);
        app.set_policy(from_value(json!({"rules": rules, "rates": rates})).unwrap()).unwrap();
        let mut desk = Self { app, list: 0, folder };
        desk.list = desk.stock("North", "2026-12", "EUR", 100);
        desk
    }

    fn stock(&self, supplier: &str, month: &str, currency: &str, cost: u32) -> u32 {
        let products = [(ACROBAT, "Acrobat Pro", cost), (PHOTOSHOP, "Photoshop", 2 * cost)];
        let offers = products.iter().flat_map(|(id, name, cost)| {
            ["01", "02", "03", "04"].map(|level| {
                Offer::new(format!("{id}{level}A12").parse().unwrap(), *name, cost.to_string().parse().ok())
            })
        });
        let list = PriceList::new(currency.parse().unwrap(), offers.collect());
        let new = NewList::new(format!("{supplier} {month} {currency}"), ListSource::Fetch, supplier);
        self.app.store_list(&PriceList { month: month.parse().ok(), ..list }, &new).unwrap().id
    }

    /// Another process on the same data.
    fn elsewhere(&self, today: Date) -> App {
        App::new(Some(self.folder.path().into()), Some(today)).unwrap()
    }

    fn on(&mut self, today: Date) {
        self.app = self.elsewhere(today);
    }

    /// Adds a customer who holds seats of Acrobat.
    fn customer(&self, name: &str, anniversary: &str, seats: u32) -> CustomerId {
        let customer = json!({"name": name, "anniversary": anniversary, "subscriptions": [held(seats)]});
        self.app.save_customer(from_value(customer).unwrap()).unwrap()
    }

    /// Adds a customer with 3 seats at home, in euros, and 2 in a deployment that pays in dollars.
    fn global_customer(&self, anniversary: &str) -> CustomerId {
        self.stock("North", "2026-12", "USD", 110);
        let mut abroad = held(2);
        abroad["deployment"] = json!({"id": "boston", "country": "US", "currency": "USD"});
        let customer = json!({
            "name": "Globe", "anniversary": anniversary, "home_currency": "EUR", "subscriptions": [held(3), abroad],
        });
        self.app.save_customer(from_value(customer).unwrap()).unwrap()
    }

    fn quote(&self, draft: Value) -> u32 {
        self.app.create_quote(self.list, from_value::<QuoteDraft>(draft).unwrap()).unwrap().id
    }

    fn win(&self, draft: Value) -> u32 {
        self.app.win_quote(self.quote(draft)).unwrap().id
    }

    /// Each row's name, currency, revenue, cost and profit.
    fn rows(&self, by: Grouping) -> Vec<String> {
        let report = self.app.earnings(EVER).unwrap();
        report.rows(by).iter().map(|row| format!("{}: {}", row.name, shown(&row.earned))).collect()
    }

    fn totals(&self) -> Vec<String> {
        self.app.earnings(EVER).unwrap().summary.totals.iter().map(|total| shown(&total.earned)).collect()
    }
}

fn held(seats: u32) -> Value {
    json!({"offer_id": format!("{ACROBAT}01A12"), "name": "", "quantity": seats, "renews": true})
}

fn line(product: &str, seats: u32) -> Value {
    json!({"product": product, "quantity": seats.to_string()})
}

fn renewal(customer: CustomerId, seats: u32) -> Value {
    json!({"kind": "renewal", "customer": customer, "lines": [line(ACROBAT, seats)]})
}

fn shown(earned: &Earned) -> String {
    let [cost, profit] = [earned.cost, earned.profit].map(|it| it.map_or("-".into(), |it| it.to_string()));
    format!("{} {} {cost} {profit}", earned.currency, earned.customer)
}
