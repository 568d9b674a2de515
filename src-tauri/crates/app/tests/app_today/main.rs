//! Today's list and its calendar.

mod calendar;
mod commitments;
mod list;
mod quotes;
mod renewals;
mod suppliers;

use pricedesk_app::{
    App, Date,
    core::{
        Currency, Customer, CustomerId, DraftLine, Offer, PriceList, QuoteDraft, Rule, Subscription,
        today::{TaskKind, TaskRow},
    },
    lists::{ListSource, ListSummary, NewList},
};
use tempfile::TempDir;

const INDESIGN: &str = "65305191CA01A12";
const INDESIGN_COMMITTED: &str = "65305191CA12A12";

/// A reseller who buys InDesign from North at 400.00, and sells it at 500.00. The desk opens on 1 December 2026.
struct Desk {
    folder: TempDir,
    list: ListSummary,
}

impl Desk {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        let app = App::new(Some(folder.path().into()), Some(day("2026-12-01"))).unwrap();
        app.set_default_rule(Some(Rule::Markup("25".parse().unwrap()))).unwrap();
        Self { list: store(&app, "North", "2026-12", "400"), folder }
    }

    fn on(&self, today: &str) -> App {
        App::new(Some(self.folder.path().into()), Some(day(today))).unwrap()
    }

    fn add(&self, customer: Customer) -> CustomerId {
        self.on("2026-12-01").save_customer(customer).unwrap()
    }

    /// Quotes so many seats, valid for the usual 30 days.
    fn quote(&self, today: &str, customer: Option<CustomerId>, seats: u32) -> u32 {
        let draft =
            QuoteDraft { customer, lines: vec![DraftLine::new(INDESIGN, seats)], ..QuoteDraft::default() };
        self.on(today).create_quote(self.list.id, draft).unwrap().id
    }

    fn rows(&self, today: &str, kind: TaskKind) -> Vec<TaskRow> {
        let mut rows = self.on(today).todays_tasks(None).unwrap().rows;
        rows.retain(|row| row.task.kind == kind);
        rows
    }

    #[track_caller]
    fn row(&self, today: &str, kind: TaskKind) -> TaskRow {
        let [row] = self.rows(today, kind).try_into().unwrap();
        row
    }

    /// Whether a row of this kind is on the list on each of these days.
    fn shows<const N: usize>(&self, kind: TaskKind, days: [&str; N]) -> [bool; N] {
        days.map(|today| !self.rows(today, kind).is_empty())
    }
}

/// What [`Desk::shows`] gives for the day before a task's first, its first, its last and the day after.
const WINDOW: [bool; 4] = [false, true, true, false];

fn day(text: &str) -> Date {
    text.parse().unwrap()
}

fn prices(month: &str, cost: &str) -> PriceList {
    let offer = |id: &str| Offer::new(id.parse().unwrap(), "InDesign", cost.parse().ok());
    let offers = vec![offer(INDESIGN), offer(INDESIGN_COMMITTED)];
    PriceList { month: month.parse().ok(), ..PriceList::new(Currency::USD, offers) }
}

fn store(app: &App, supplier: &str, month: &str, cost: &str) -> ListSummary {
    let new = NewList::new(format!("{supplier} {month}"), ListSource::Fetch, supplier);
    app.store_list(&prices(month, cost), &new).unwrap()
}

fn customer(name: &str, anniversary: &str, seats: u32) -> Customer {
    Customer {
        name: name.into(),
        anniversary: Some(day(anniversary)),
        subscriptions: vec![Subscription::new(INDESIGN.parse().unwrap(), seats)],
        ..Customer::default()
    }
}

fn amounts(row: &TaskRow) -> Vec<String> {
    row.task.amounts.iter().map(|paid| format!("{} {}", paid.amount, paid.currency)).collect()
}
