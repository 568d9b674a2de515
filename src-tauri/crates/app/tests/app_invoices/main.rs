//! Suppliers' invoices: reading them, holding them against the sales, and the claim.

mod claim;
mod corrections;
mod credit_kinds;
mod credit_sequences;
mod customers;
mod months;
mod reading;
mod sales;

use std::path::PathBuf;

use pricedesk_app::{
    App, Job, Result,
    billing::{CheckedInvoice, InvoiceOptions},
    core::{CustomerId, Offer, Policy, PriceList, Rule, invoice::Report},
    lists::{ListSource, NewList},
};
use serde_json::{Value, from_value, json};
use tempfile::TempDir;

/// 100.00 at level 01 and 90.00 at level 02.
const ACROBAT: &str = "65304578CA";
/// 365.00 and 328.50, which is 1.00 and 0.90 a day.
const PHOTOSHOP: &str = "65304479CA";
const HEADINGS: &str =
    "PO Number,End Customer,Part Number,Start Date,End Date,Qty,Unit Price,Line Total,Currency";
/// The term of a first order on the desk's first day.
const YEAR: &str = "2026-12-14,2027-12-13";

/// A reseller who buys from North and from South at the same prices, and adds 20%.
struct Desk {
    app: App,
    folder: TempDir,
    north: u32,
    south: u32,
}

impl Desk {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        let app = App::new(Some(folder.path().into()), "2026-12-14".parse().ok()).unwrap();
        app.set_policy(Policy::with_rule(Rule::Markup("20".parse().unwrap()))).unwrap();
        let offers = [
            (ACROBAT, "01", "Acrobat Pro", "100.00"),
            (ACROBAT, "02", "Acrobat Pro", "90.00"),
            (PHOTOSHOP, "01", "Photoshop", "365.00"),
            (PHOTOSHOP, "02", "Photoshop", "328.50"),
        ];
        let offers = offers.map(|(id, level, name, cost)| {
            Offer::new(format!("{id}{level}A12").parse().unwrap(), name, cost.parse().ok())
        });
        let list = PriceList {
            month: "2026-12".parse().ok(),
            ..PriceList::new("EUR".parse().unwrap(), offers.into())
        };
        let [north, south] = ["North", "South"]
            .map(|name| app.store_list(&list, &NewList::new(name, ListSource::Fetch, name)).unwrap().id);
        Self { app, folder, north, south }
    }

    fn go_to(&mut self, day: &str) {
        self.app = App::new(Some(self.folder.path().into()), day.parse().ok()).unwrap();
    }

    fn customer(&self, customer: Value) -> CustomerId {
        self.app.save_customer(from_value(customer).unwrap()).unwrap()
    }

    /// A customer at level 02 with 12 seats of Acrobat.
    fn holder(&self, name: &str, anniversary: &str) -> CustomerId {
        let held = json!({"offer_id": format!("{ACROBAT}01A12"), "name": "", "quantity": 12, "renews": true});
        self.customer(json!({"name": name, "anniversary": anniversary, "licences": {"level": "02"}, "subscriptions": [held]}))
    }

    fn win_from(&self, list: u32, draft: Value) -> u32 {
        let quote = self.app.create_quote(list, from_value(draft).unwrap()).unwrap();
        self.app.win_quote(quote.id).unwrap().id
    }

    /// Wins an order from North, for a customer's id or a typed name.
    fn win(&self, customer: impl serde::Serialize, product: &str, seats: u32) -> u32 {
        let key = if json!(customer).is_string() { "customer_name" } else { "customer" };
        self.win_from(
            self.north,
            json!({key: customer, "lines": [{"product": product, "quantity": seats.to_string()}]}),
        )
    }

    fn write(&self, name: &str, text: &str) -> PathBuf {
        let path = self.folder.path().join(name);
        std::fs::write(&path, text).unwrap();
        path
    }

    fn check_file(&self, name: &str, text: &str, options: Value) -> Result<CheckedInvoice> {
        let options: InvoiceOptions = from_value(options).unwrap();
        let inputs = self.app.open_invoice_as(&self.write(name, text), &options)?;
        let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
        runtime.block_on(self.app.check_invoice(&inputs, &Job::default()))
    }

    /// Checks North's invoice with this number. Its first line is row 3.
    fn check_as(&self, number: &str, lines: &[impl AsRef<str>]) -> CheckedInvoice {
        let lines: String = lines.iter().map(|line| format!("{},EUR\n", line.as_ref())).collect();
        let text = format!("North Trading Ltd - Invoice {number}\n{HEADINGS}\n{lines}");
        self.check_file("bill.csv", &text, json!({})).unwrap()
    }

    fn check(&self, lines: &[impl AsRef<str>]) -> Report {
        self.check_as("R-1000", lines).report
    }
}

/// Each problem as its row, its findings, and the amounts billed and expected.
fn problems(report: &Report) -> Vec<String> {
    let shown = |problem: &pricedesk_app::core::invoice::Problem| {
        let findings: Vec<_> =
            [&problem.finding].into_iter().chain(&problem.also).map(|it| it.label()).collect();
        let expected = problem.expected.map_or("-".into(), |amount| amount.to_string());
        format!("{} {}: {} {expected}", problem.row, findings.join(", "), problem.billed)
    };
    report.problems.iter().map(shown).collect()
}

fn note_codes(report: &Report) -> Vec<&str> {
    report.notes.iter().map(|note| note.code.as_str()).collect()
}

const NONE: [&str; 0] = [];
