//! Colleagues who hand customers over to each other in files.

mod customers;
mod files;
mod numbers;
mod quotes;
mod random;

use std::{
    fs,
    path::{Path, PathBuf},
    rc::Rc,
};

use jiff::civil::date;
use pricedesk_app::{
    App, Date, Job, Result,
    core::{Currency, Customer, CustomerId, DraftLine, Offer, Policy, PriceList, QuoteDraft, Rule},
    import::{Choices, ImportMode},
    lists::{ListSource, NewList},
    quotes::QuoteView,
    share::{ShareAnswers, SharePreview, ShareSide},
};
use tempfile::{TempDir, TempPath};

const TODAY: Date = date(2026, 12, 1);
const ANNIVERSARY: Date = date(2026, 12, 28);
const ACROBAT: &str = "65304578CA";
const PHOTOSHOP: &str = "65305158CA";
const LANTERN: &str = "Paper Lantern";
const HARBOUR: &str = "Harbour Print";
const BOTH: &str =
    "Paper Lantern,,2026-12-28,65304578CA01A12,8\nHarbour Print,,2026-12-28,65305158CA01A12,3\n";

/// A hand-over file, which is deleted with its last copy.
type Sent = Rc<TempPath>;

/// Sells Acrobat, which costs 365.00, and Photoshop, 730.00, at 20% markup.
struct Desk {
    app: App,
    list: u32,
    folder: TempDir,
}

impl Desk {
    /// Without a price list or customers.
    fn bare() -> Self {
        let folder = TempDir::new().unwrap();
        let app = App::new(Some(folder.path().join("data")), Some(TODAY)).unwrap();
        app.set_policy(Policy::with_rule(Rule::Markup("20".parse().unwrap()))).unwrap();
        Self { app, list: 0, folder }
    }

    fn new() -> Self {
        let desk = Self::bare();
        let products = [(ACROBAT, "Acrobat Pro", "365.00"), (PHOTOSHOP, "Photoshop", "730.00")];
        let offers = products.iter().flat_map(|(id, name, cost)| {
            ["01", "02", "03", "04"]
                .map(|level| Offer::new(format!("{id}{level}A12").parse().unwrap(), *name, cost.parse().ok()))
        });
        let list = PriceList::new(Currency::USD, offers.collect());
        let list =
            desk.app.store_list(&list, &NewList::new("December", ListSource::File, "Alpha.csv")).unwrap().id;
        Self { list, ..desk }
    }

    /// Paper Lantern has 8 seats of Acrobat, and Harbour Print 3 of Photoshop.
    fn with_customers() -> Self {
        let desk = Self::new();
        desk.import_customers(BOTH);
        desk
    }

    /// Two desks that have exchanged the customers. The second had another before, so that their ids differ.
    fn pair() -> (Self, Self) {
        let (first, second) = (Self::with_customers(), Self::new());
        second.app.save_customer(Customer { name: "Quay Studio".into(), ..Customer::default() }).unwrap();
        second.takes(&first.sends());
        (first, second)
    }

    fn on(&mut self, today: Date) {
        self.app = App::new(Some(self.path("data")), Some(today)).unwrap();
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn import_customers(&self, rows: &str) {
        let path = self.path("customers.csv");
        fs::write(&path, format!("Customer,Adobe Customer ID,Anniversary,SKU,Seats\n{rows}")).unwrap();
        self.app.import_customers_as(&path, &Choices::default(), ImportMode::Replace).unwrap();
    }

    fn names(&self) -> Vec<String> {
        self.app.customers().unwrap().into_iter().map(|customer| customer.name).collect()
    }

    fn customer(&self, name: &str) -> Customer {
        self.app.customers().unwrap().into_iter().find(|customer| customer.name == name).unwrap()
    }

    fn id(&self, name: &str) -> CustomerId {
        self.customer(name).id.unwrap()
    }

    fn seats(&self, name: &str) -> Vec<u32> {
        self.customer(name).subscriptions.iter().map(|held| held.quantity).collect()
    }

    fn edit(&self, name: &str, change: impl FnOnce(&mut Customer)) {
        let mut customer = self.customer(name);
        change(&mut customer);
        self.app.save_customer(customer).unwrap();
    }

    /// An order of Acrobat.
    fn quote(&self, name: &str, seats: u32) -> QuoteView {
        let lines = vec![DraftLine::new(ACROBAT, seats)];
        let draft = QuoteDraft { customer: Some(self.id(name)), lines, ..QuoteDraft::default() };
        self.app.create_quote(self.list, draft).unwrap()
    }

    fn numbered(&self, number: &str) -> QuoteView {
        self.app.get_quote(self.app.quote_numbered(number).unwrap()).unwrap()
    }

    fn numbers(&self) -> Vec<String> {
        self.app.list_quotes("").unwrap().into_iter().rev().map(|quote| quote.number).collect()
    }

    fn set_seats(&self, number: &str, seats: u32) {
        let mut quote = self.numbered(number);
        quote.draft.lines[0].quantity = seats.to_string();
        self.app.save_quote(quote.id, quote.draft).unwrap();
    }

    fn sends(&self) -> Sent {
        self.sends_only(None)
    }

    fn sends_only(&self, customers: Option<&[CustomerId]>) -> Sent {
        let path = tempfile::NamedTempFile::new().unwrap().into_temp_path();
        self.app.export_share(customers, &path, &Job::default()).unwrap();
        Rc::new(path)
    }

    fn previews(&self, file: &Path) -> SharePreview {
        self.app.preview_share(file, &ShareAnswers::default(), &Job::default()).unwrap()
    }

    fn imports(&self, file: &Path, others: Option<ShareSide>) -> Result<SharePreview> {
        self.app.import_share(file, &ShareAnswers { others, ..ShareAnswers::default() }, &Job::default())
    }

    /// Imports a file that must raise no question.
    #[track_caller]
    fn takes(&self, file: &Path) -> SharePreview {
        self.imports(file, None).unwrap_or_else(|error| panic!("{error} {:?}", self.questions(file)))
    }

    /// Each question as its record's name and its differences.
    fn questions(&self, file: &Path) -> Vec<String> {
        let worded = |question: pricedesk_app::share::ShareQuestion| {
            let differences: Vec<_> = question.differences.into_iter().map(|note| note.message).collect();
            format!("{}: {}", question.name, differences.join(" "))
        };
        self.previews(file).questions.into_iter().map(worded).collect()
    }
}

fn codes(preview: &SharePreview) -> Vec<&str> {
    preview.notes.iter().map(|note| note.code.as_str()).collect()
}
