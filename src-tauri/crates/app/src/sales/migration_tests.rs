//! A store of format 1 is made from that format's own migration, which only a test inside the crate can reach.

use jiff::civil::date;
use pricedesk_core::*;
use rusqlite::Connection;
use tempfile::TempDir;

use crate::{
    App, Date,
    store::{self, Json, Text},
};

const ID: CustomerId = CustomerId(1);
const ACROBAT: &str = "65304578CA01A12";
const DECEMBER: Date = date(2026, 12, 1);

/// Stores as format 1 did: a win is written into the customer, who begins with 8 seats until 28 December.
struct Format1 {
    folder: TempDir,
    db: Connection,
    customer: Customer,
    today: Date,
    quotes: Vec<Quote>,
}

impl Format1 {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        let mut db = Connection::open(folder.path().join("pricedesk.db")).unwrap();
        store::create_format(&mut db, 1).unwrap();
        let customer = Customer {
            id: Some(ID),
            name: "Paper Lantern".into(),
            anniversary: Some(date(2026, 12, 28)),
            subscriptions: vec![Subscription::new(ACROBAT.parse().unwrap(), 8)],
            ..Customer::default()
        };
        Self { folder, db, customer, today: DECEMBER, quotes: Vec::new() }
    }

    fn on(&mut self, today: Date) {
        self.today = today;
        self.customer.roll_forward(today);
    }

    fn quote(&mut self, kind: QuoteKind, seats: u32) -> usize {
        let offer = |id: &str| Offer::new(id.parse().unwrap(), "Acrobat Pro", "365.00".parse().ok());
        let list = PriceList::new(Currency::USD, vec![offer(ACROBAT), offer("65304578CA02A12")]);
        let lines = vec![DraftLine::new(ACROBAT, seats)];
        let draft = QuoteDraft { kind, customer: Some(ID), lines, ..QuoteDraft::default() };
        let mut basis =
            QuoteBasis::new(&list, Policy::default(), self.today).for_customer(Some(self.customer.clone()));
        basis.take_rows(&draft, &Catalogue::new(&list), RowSource::List);
        let figures = basis.price(&draft, &[], None).unwrap();
        let insert = "INSERT INTO quotes VALUES (NULL, 1, 'List', 0, ?, NULL, NULL, '{}', '', ?, ?, NULL, ?)";
        self.db.execute(insert, (Text(self.today), Json(draft), Json(basis), Json(&figures))).unwrap();
        self.quotes.push(figures);
        self.quotes.len()
    }

    fn win(&mut self, id: usize) {
        self.customer.record_won(&self.quotes[id - 1]);
        self.db.execute("UPDATE quotes SET won = ? WHERE id = ?", (Text(self.today), id)).unwrap();
    }

    fn sell(&mut self, kind: QuoteKind, seats: u32) {
        let id = self.quote(kind, seats);
        self.win(id);
    }

    /// Opens the store, which must show the customer and the quotes as they were.
    fn upgraded(self) -> (App, TempDir) {
        self.db.execute("INSERT INTO customers (details) VALUES (?)", [Json(&self.customer)]).unwrap();
        let app = App::new(Some(self.folder.path().into()), Some(self.today)).unwrap();
        let shown = app.customers().unwrap().remove(0);
        assert_eq!(
            (shown.subscriptions, shown.anniversary, shown.licences),
            (self.customer.subscriptions, self.customer.anniversary, self.customer.licences)
        );
        for (id, quote) in (1..).zip(self.quotes) {
            assert_eq!(app.get_quote(id).unwrap().quote.totals, quote.totals);
        }
        (app, self.folder)
    }
}

/// The seats held and renewing once this win is taken back.
fn without(app: &App, quote: u32) -> (u32, u32) {
    app.take_back_win(quote).unwrap();
    let held = app.customers().unwrap().remove(0).subscriptions.remove(0);
    (held.quantity, held.renewing())
}

#[test]
fn each_win_becomes_a_sale_that_can_be_taken_back() {
    let mut old = Format1::new();
    let [five, two] = [5, 2].map(|seats| old.quote(QuoteKind::Order, seats));
    old.win(two);
    old.win(five);
    old.sell(QuoteKind::Renewal, 20);
    let (app, _folder) = old.upgraded();
    assert_eq!(app.get_customer(ID, None).unwrap().sales.len(), 3);
    assert_eq!([1, 3, 2].map(|quote| without(&app, quote)), [(10, 20), (10, 10), (8, 8)]);
}

#[test]
fn a_win_that_an_import_wiped_is_shown_and_takes_no_seats_with_it() {
    let mut old = Format1::new();
    old.sell(QuoteKind::Order, 5);
    old.customer.subscriptions[0].quantity = 8;
    let (app, _folder) = old.upgraded();
    assert!(app.get_customer(ID, None).unwrap().contradictions[0].message.contains("it is 13"));
    assert_eq!(without(&app, 1), (8, 8));
}

#[test]
fn what_changed_between_two_wins_stays() {
    let mut old = Format1::new();
    old.sell(QuoteKind::Renewal, 14);
    old.on(date(2027, 2, 1));
    old.customer.subscriptions[0].quantity = 20;
    old.sell(QuoteKind::Order, 2);
    let (app, _folder) = old.upgraded();
    assert_eq!([2, 1].map(|quote| without(&app, quote)), [(20, 20), (20, 20)]);
}

#[test]
fn a_renewal_that_has_taken_effect_can_be_taken_back() {
    let mut old = Format1::new();
    old.sell(QuoteKind::Renewal, 14);
    old.on(date(2027, 2, 1));
    let (app, _folder) = old.upgraded();
    assert_eq!(without(&app, 1), (8, 8));
}

#[test]
fn a_renewal_that_was_won_late_keeps_the_seats_as_they_were_stored() {
    let mut old = Format1::new();
    let renewal = old.quote(QuoteKind::Renewal, 14);
    old.on(date(2027, 1, 2));
    old.win(renewal);
    let (app, _folder) = old.upgraded();
    assert_eq!(app.customers().unwrap()[0].renewed, None);
    app.take_back_win(1).unwrap();
    assert_eq!(app.win_quote(1).map(|_| app.customers().unwrap()[0].subscriptions[0].quantity), Ok(14));
}

#[test]
fn the_file_from_before_the_upgrade_wipes_no_win() {
    let mut old = Format1::new();
    let file = old.customer.clone();
    old.sell(QuoteKind::Order, 5);
    let (app, _folder) = old.upgraded();
    app.import_customers(vec![file]).unwrap();
    assert_eq!(app.customers().unwrap()[0].subscriptions[0].quantity, 13);
}

#[test]
fn a_change_between_a_quote_and_its_win_stands_before_the_sale() {
    for changed in [6, 10, 30] {
        let mut old = Format1::new();
        let order = old.quote(QuoteKind::Order, 5);
        old.on(date(2026, 12, 3));
        old.customer.subscriptions[0].quantity = changed;
        let file = old.customer.clone();
        old.win(order);
        let (app, _folder) = old.upgraded();
        app.import_customers(vec![file]).unwrap();
        let detail = app.get_customer(ID, None).unwrap();
        assert_eq!((detail.customer.subscriptions[0].quantity, detail.contradictions), (changed + 5, vec![]));
        assert_eq!(without(&app, 1), (changed, changed));
    }
}

#[test]
fn a_product_that_a_won_renewal_ended_renews_again_once_that_is_taken_back() {
    let mut old = Format1::new();
    let renewal = old.quote(QuoteKind::Renewal, 14);
    old.customer.subscriptions.push(Subscription::new("65305158CA01A12".parse().unwrap(), 3));
    old.win(renewal);
    let (app, _folder) = old.upgraded();
    app.take_back_win(1).unwrap();
    let held = app.customers().unwrap().remove(0).subscriptions;
    assert_eq!(Vec::from_iter(held.iter().map(Subscription::renewing)), [8, 3]);
}

/// Wins and changes of seats in any order, across an anniversary.
#[test]
fn any_history_opens_with_the_seats_as_they_were_stored() {
    for seed in 0..150 {
        let (mut random, mut old) = (fastrand::Rng::with_seed(seed), Format1::new());
        let mut open = Vec::new();
        for _ in 0..10 {
            match random.u8(..8) {
                0 | 1 => open.push(old.quote(QuoteKind::Order, random.u32(1..9))),
                2 => open.push(old.quote(QuoteKind::Renewal, random.u32(1..20))),
                3..=5 if !open.is_empty() => old.win(open.remove(random.usize(..open.len()))),
                6 => old.customer.subscriptions[0].quantity = random.u32(1..20),
                _ => old.on(old.today + jiff::Span::new().days(random.i32(1..19))),
            }
        }
        eprintln!("seed {seed}");
        old.upgraded();
    }
}
