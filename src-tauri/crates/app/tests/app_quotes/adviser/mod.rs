//! The adviser, on stored lists, codes and customers.

mod agreement;
mod enumeration;
mod later_months;
mod limits;
mod random;
mod renewals;
mod ways;

use jiff::civil::date;
use pricedesk_app::{
    App, Date,
    core::{
        CustomerId, DraftLine, Offer, Outcome, Policy, PriceList, Promotion, QuoteDraft, Rule,
        adviser::Advice,
    },
    lists::{ListSource, NewList},
};
use serde_json::{Value, from_value, json};
use tempfile::TempDir;

const TODAY: Date = date(2026, 12, 15);
const ACROBAT: &str = "65304578CA";
const LEVELS: [(&str, &str); 5] =
    [("01A", "365.00"), ("02A", "345.00"), ("03A", "330.00"), ("12A", "335.00"), ("13A", "320.00")];

/// A reseller without a connection, who sells at 10% markup.
struct Shop {
    app: App,
    folder: TempDir,
}

impl Shop {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        let app = App::new(Some(folder.path().into()), Some(TODAY)).unwrap();
        app.set_policy(Policy::with_rule(Rule::Markup("10".parse().unwrap()))).unwrap();
        Self { app, folder }
    }

    fn reopen(&mut self, today: Date) {
        self.app = App::new(Some(self.folder.path().into()), Some(today)).unwrap();
    }

    fn store(&self, supplier: &str, month: &str, currency: &str, rows: &[(String, &str, String)]) -> u32 {
        let offers =
            rows.iter().map(|(id, name, cost)| Offer::new(id.parse().unwrap(), *name, cost.parse().ok()));
        let list = PriceList {
            month: month.parse().ok(),
            ..PriceList::new(currency.parse().unwrap(), offers.collect())
        };
        let new = NewList::new(format!("{supplier} {month}"), ListSource::File, format!("{supplier}.csv"));
        self.app.store_list(&list, &new).unwrap().id
    }

    /// A list of Acrobat Pro alone, in dollars.
    fn acrobat(&self, supplier: &str, month: &str, levels: &[(&str, &str)]) -> u32 {
        self.store(supplier, month, "USD", &acrobat_rows(levels))
    }

    /// A customer who renews so many seats of Acrobat Pro on 10 January, and has these further fields.
    fn customer(&self, name: &str, seats: u32, more: Value) -> CustomerId {
        let held =
            json!({"offer_id": format!("{ACROBAT}01A12"), "name": "", "quantity": seats, "renews": true});
        let mut customer = json!({"name": name, "anniversary": "2027-01-10", "subscriptions": [held]});
        customer.as_object_mut().unwrap().extend(more.as_object().cloned().unwrap_or_default());
        self.app.save_customer(from_value(customer).unwrap()).unwrap()
    }

    /// A saved first order of Acrobat Pro, by its name.
    fn order(&self, list: u32, seats: u32) -> u32 {
        let draft = QuoteDraft { lines: vec![DraftLine::new("Acrobat", seats)], ..QuoteDraft::default() };
        self.app.create_quote(list, draft).unwrap().id
    }

    fn renewal_ways(&self, customer: CustomerId, list: u32) -> Vec<String> {
        ways(&self.app.advise_renewal(customer, list).unwrap().unwrap())
    }
}

fn acrobat_rows(levels: &[(&str, &str)]) -> Vec<(String, &'static str, String)> {
    levels
        .iter()
        .map(|(level, cost)| (format!("{ACROBAT}{level}12"), "Acrobat Pro", cost.to_string()))
        .collect()
}

fn percent_off(code: &str, percent: &str) -> Promotion {
    Promotion::new(code, Outcome::Percentage { percent: percent.parse().unwrap() })
}

/// Each way's changes, with its cost for the first year and for three.
fn ways(advice: &Advice) -> Vec<String> {
    let described = advice.ways.iter().map(|way| {
        let changes: Vec<_> = way.changes.iter().map(|change| change.message.as_str()).collect();
        let name = if way.asked { "As asked".into() } else { changes.join("; ") };
        format!("{name}: {} {}", way.first_year.cost, way.three_years.cost)
    });
    described.collect()
}
