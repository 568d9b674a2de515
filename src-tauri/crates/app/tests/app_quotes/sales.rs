//! Winning, taking back and renewing, for a reseller who has files and no connection.

use std::fs;

use jiff::civil::date;
use pricedesk_app::{
    App, Date,
    core::{Currency, CustomerId, Offer, Policy, PriceList, QuoteDraft, RenewalOutcome, RenewalState, Rule},
    customers::{RenewalQuery, RenewalSpan},
    handover::SaleSelection,
    import::{Choices, ImportMode, ImportedCustomers},
    lists::{ListSource, NewList},
};
use serde_json::json;
use tempfile::TempDir;

use crate::{TODAY, order, shown};

pub const ACROBAT: &str = "65304578CA";
pub const PHOTOSHOP: &str = "65305158CA";
pub const LANTERN: CustomerId = CustomerId(1);
const ANNIVERSARY: Date = date(2026, 12, 28);
pub const FILE: &str = "Paper Lantern,,2026-12-28,65304578CA01A12,8\n";

/// Sells Acrobat, which costs 365.00, and Photoshop, 730.00, at 20% markup. Paper Lantern has 8 seats of Acrobat.
pub struct Shop {
    pub app: App,
    pub list: u32,
    pub folder: TempDir,
}

impl Shop {
    pub fn new() -> Self {
        let folder = TempDir::new().unwrap();
        let app = App::new(Some(folder.path().into()), Some(TODAY)).unwrap();
        app.set_policy(Policy::with_rule(Rule::Markup("20".parse().unwrap()))).unwrap();
        let products = [(ACROBAT, "Acrobat Pro", "365.00"), (PHOTOSHOP, "Photoshop", "730.00")];
        let offers = products.iter().flat_map(|(id, name, cost)| {
            ["01", "02"]
                .map(|level| Offer::new(format!("{id}{level}A12").parse().unwrap(), *name, cost.parse().ok()))
        });
        let list = PriceList::new(Currency::USD, offers.collect());
        let list = app.store_list(&list, &NewList::new("December", ListSource::File, "list.csv")).unwrap().id;
        let shop = Self { app, list, folder };
        shop.import(FILE, ImportMode::Replace);
        shop
    }

    pub fn on(&mut self, today: Date) {
        self.app = App::new(Some(self.folder.path().into()), Some(today)).unwrap();
    }

    pub fn file(&self, rows: &str) -> std::path::PathBuf {
        let path = self.folder.path().join("customers.csv");
        fs::write(&path, format!("Customer,Adobe Customer ID,Anniversary,SKU,Seats\n{rows}")).unwrap();
        path
    }

    pub fn import(&self, rows: &str, mode: ImportMode) -> ImportedCustomers {
        self.app.import_customers_as(&self.file(rows), &Choices::default(), mode).unwrap()
    }

    pub fn renewal(&self, seats: u32) -> u32 {
        let mut quote = self.app.quote_renewal(LANTERN, self.list).unwrap();
        quote.draft.lines[0].quantity = seats.to_string();
        self.app.save_quote(quote.id, quote.draft).unwrap().id
    }

    pub fn win_order(&self, product: &str, seats: u32) -> u32 {
        let quote = self.app.create_quote(self.list, order(LANTERN, &[(product, seats, None)])).unwrap();
        self.app.win_or_ask(quote.id).unwrap().id
    }

    /// Each subscription's seats, and those that renew.
    pub fn seats(&self, customer: CustomerId) -> Vec<(u32, u32)> {
        let held = self.app.get_customer(customer, None).unwrap().customer.subscriptions;
        held.iter().map(|held| (held.quantity, held.renewing())).collect()
    }

    fn renewals(&self, within_days: u32) -> Vec<String> {
        let rows = self
            .app
            .renewals(&RenewalQuery { list: self.list, within_days, margin_below: None })
            .unwrap()
            .rows;
        rows.iter()
            .map(|row| format!("{} {:?} {}", row.anniversary, row.state, shown(row.totals.customer)))
            .collect()
    }
}

#[test]
fn a_renewal_that_is_won_or_repriced_late_keeps_its_term() {
    for (day, repriced) in [(2, false), (2, true), (25, false), (25, true)] {
        let mut shop = Shop::new();
        let quote = shop.renewal(14);
        shop.on(date(2027, 1, day));
        if repriced {
            let figures = shop.app.reprice_quote(quote, None).unwrap().quote;
            assert_eq!(figures.period.unwrap().from, ANNIVERSARY);
            assert_eq!(figures.notes[0].code, if day == 2 { "renewal-late" } else { "renewal-too-late" });
        }
        shop.app.win_or_ask(quote).unwrap();
        assert_eq!(shop.seats(LANTERN), [(14, 14)]);
        assert_eq!(shop.renewals(365), ["2027-12-28 Due 6132.00"]);
        let detail = shop.app.get_customer(LANTERN, Some(shop.list)).unwrap();
        assert_eq!(shown(detail.customer.licences.level), "02");
        assert_eq!(detail.renewal.unwrap().last_year[0].amount.to_string(), "6132.00");
    }
}

#[test]
fn a_renewal_is_overdue_until_the_late_window_closes() {
    let mut shop = Shop::new();
    assert_eq!(shop.renewals(30), ["2026-12-28 Due 3504.00"]);
    shop.renewal(8);
    assert_eq!(shop.renewals(30), ["2026-12-28 Quoted 3504.00"]);
    for day in [date(2026, 12, 29), date(2027, 1, 11)] {
        shop.on(day);
        shop.import(FILE, ImportMode::Replace);
        assert_eq!(shop.renewals(30), ["2026-12-28 Overdue 3504.00"]);
    }
    shop.on(date(2027, 1, 12));
    assert_eq!((shop.renewals(30).len(), shop.seats(LANTERN)), (0, vec![(8, 8)]));
}

#[test]
fn an_overdue_renewal_is_confirmed_by_a_statement_or_lost() {
    let mut shop = Shop::new();
    shop.on(date(2027, 1, 2));
    shop.import(&FILE.replace("2026", "2027"), ImportMode::Replace);
    assert!(shop.renewals(30).is_empty());
    shop.app.undo_customer_import(None).unwrap();

    for (outcome, seats) in [(RenewalOutcome::Renewed, vec![(8, 8)]), (RenewalOutcome::Lost, vec![])] {
        shop.app.reopen_renewal(LANTERN, ANNIVERSARY).unwrap();
        assert_eq!(shop.renewals(30).len(), 1);
        shop.app.settle_renewal(LANTERN, ANNIVERSARY, outcome).unwrap();
        assert_eq!((shop.renewals(30).len(), shop.seats(LANTERN)), (0, seats));
    }
    let span = RenewalSpan { from: Some(TODAY), ..RenewalSpan::default() };
    assert_eq!(shop.app.renewals_between(&span).unwrap().rows[0].state, RenewalState::Lost);
}

#[test]
fn a_late_renewal_leaves_out_the_seats_ordered_in_the_new_term() {
    let mut shop = Shop::new();
    shop.on(date(2027, 1, 2));
    shop.win_order(ACROBAT, 5);
    let renewal = shop.app.quote_renewal(LANTERN, shop.list).unwrap();
    assert_eq!((renewal.quote.lines[0].quantity, renewal.quote.period.unwrap().from), (Some(8), ANNIVERSARY));
    shop.app.win_or_ask(renewal.id).unwrap();
    assert_eq!(shop.seats(LANTERN), [(13, 13)]);
}

#[test]
fn a_renewal_that_would_end_newer_seats_is_asked_about() {
    let shop = Shop::new();
    let renewal = shop.renewal(8);
    shop.win_order(ACROBAT, 5);
    for _ in 0..2 {
        let refusal = shop.app.win_or_ask(renewal).unwrap_err();
        assert!(refusal.code == "win-differs" && refusal.message.contains("from 13 to 8"), "{refusal}");
        shop.app.reprice_quote(renewal, None).unwrap();
    }
    assert_eq!(shop.seats(LANTERN), [(13, 13)]);
    shop.app.win_quote(renewal).unwrap();
    assert_eq!(shop.seats(LANTERN), [(13, 8)]);

    shop.app.take_back_win(renewal).unwrap();
    shop.app.win_or_ask(shop.renewal(6)).expect("fewer seats, quoted in full knowledge, raise no question");
}

#[test]
fn a_second_quote_for_one_renewal_is_asked_about_and_counts_in_place_of_the_first() {
    let mut shop = Shop::new();
    let (first, second) = (shop.renewal(14), shop.renewal(10));
    shop.app.win_or_ask(first).unwrap();
    let message = shop.app.win_or_ask(second).unwrap_err().message;
    assert!(
        ["Q-0001", "6132.00", "4380.00", "from 14 to 10"].iter().all(|it| message.contains(it)),
        "{message}"
    );
    shop.app.win_quote(second).unwrap();
    assert_eq!(shop.renewals(30), ["2026-12-28 Won 4380.00"]);

    shop.on(date(2027, 2, 1));
    let detail = shop.app.get_customer(LANTERN, Some(shop.list)).unwrap();
    assert_eq!(Vec::from_iter(detail.sales.iter().map(|it| it.replaced)), [false, true]);
    assert_eq!(detail.renewal.unwrap().last_year[0].amount.to_string(), "4380.00");
    shop.app.take_back_win(second).unwrap();
    assert_eq!(shop.seats(LANTERN), [(14, 14)]);
}

#[test]
fn a_won_renewal_shows_what_was_agreed_whatever_becomes_of_its_quote_and_the_rules() {
    let shop = Shop::new();
    let mut quote = shop.app.quote_renewal(LANTERN, shop.list).unwrap();
    quote.draft.lines[0].unit_price = "400.00".parse().ok();
    shop.app.save_quote(quote.id, quote.draft).unwrap();
    shop.app.win_or_ask(quote.id).unwrap();
    shop.app.remove_quote(quote.id).unwrap();
    shop.app.set_policy(Policy::with_rule(Rule::Markup("50".parse().unwrap()))).unwrap();
    assert_eq!(shop.renewals(30), ["2026-12-28 Won 3200.00"]);
    let mut detail = shop.app.get_customer(LANTERN, Some(shop.list)).unwrap();
    assert_eq!(shown(detail.outlooks.remove(0).line.unwrap().customer), "3200.00");

    shop.app.take_back_sale(quote.id).unwrap();
    assert_eq!(shop.renewals(30), ["2026-12-28 Due 4380.00"]);
}

#[tokio::test]
async fn a_code_that_was_agreed_stays_in_the_renewal_and_is_free_again_once_taken_back() {
    let desk = crate::saved::desk().await;
    let lantern = desk.customer("Paper Lantern");
    let mut quote = desk.app.quote_renewal(lantern, desk.list).unwrap();
    quote.draft.lines[0].code = Some("TEN".into());
    desk.app.save_quote(quote.id, quote.draft).unwrap();
    desk.app.win_or_ask(quote.id).unwrap();
    let detail = || desk.app.get_customer(lantern, Some(desk.list)).unwrap();
    // 4 seats at 365.00 less 10%.
    assert_eq!(
        (shown(detail().renewal.unwrap().totals.cost), detail().customer.used_codes.len()),
        ("1314.00".into(), 1)
    );
    desk.app.take_back_win(quote.id).unwrap();
    assert_eq!(
        (shown(detail().renewal.unwrap().totals.cost), detail().customer.used_codes.len()),
        ("1460.00".into(), 0)
    );
}

#[test]
fn winning_for_a_typed_name_makes_the_customer_once() {
    let shop = Shop::new();
    let win = |name: &str| {
        let draft = QuoteDraft {
            customer: None,
            customer_name: name.into(),
            ..order(LANTERN, &[(ACROBAT, 3, None)])
        };
        shop.app.win_or_ask(shop.app.create_quote(shop.list, draft).unwrap().id).unwrap()
    };
    let (first, second) = (win("Moon Cheese"), win(" moon  cheese"));
    let cheese = first.draft.customer.unwrap();
    assert_eq!((second.draft.customer, shop.seats(cheese)), (Some(cheese), vec![(6, 6)]));
    assert_eq!(shop.renewals(365)[1], "2027-12-01 Due 2628.00");

    for won in [first, second] {
        let open = shop.app.take_back_win(won.id).unwrap();
        assert_eq!((open.won, open.quote), (None, won.quote));
        assert_eq!(shop.app.take_back_win(won.id).unwrap_err().code, "quote-not-won");
    }
    assert_eq!((shop.seats(cheese).len(), shop.renewals(365).len()), (0, 1));
}

#[test]
fn what_is_typed_after_a_win_does_not_keep_its_seats() {
    let shop = Shop::new();
    let quote = shop.win_order(ACROBAT, 5);
    let mut customer = shop.app.get_customer(LANTERN, None).unwrap().customer;
    (customer.name, customer.subscriptions[0].renews) = ("Lantern Ltd".into(), false);
    shop.app.save_customer(customer).unwrap();
    shop.app.take_back_win(quote).unwrap();
    assert_eq!(
        (shop.seats(LANTERN), shop.app.customers().unwrap().remove(0).name),
        (vec![(8, 0)], "Lantern Ltd".into())
    );
}

#[tokio::test]
async fn demo_and_real_records_never_meet() {
    let shop = Shop::new();
    let demo = shop.app.start_demo().await.unwrap().id;
    let made_up =
        shop.app.list_customers().unwrap().into_iter().find(|it| it.name == "Moon Cheese Dairy").unwrap().id;
    for (list, customer) in [(demo, LANTERN), (shop.list, made_up)] {
        let draft = order(customer, &[(ACROBAT, 2, None)]);
        assert_eq!(shop.app.create_quote(list, draft.clone()).unwrap_err().code, "demo-and-real");
        assert_eq!(shop.app.quote_renewal(customer, list).unwrap_err().code, "demo-and-real");
        let nobody = shop.app.create_quote(list, QuoteDraft { customer: None, ..draft.clone() }).unwrap();
        assert_eq!(shop.app.save_quote(nobody.id, draft).unwrap_err().code, "demo-and-real");
        let due = shop.app.renewals(&RenewalQuery { list, within_days: 365, margin_below: None }).unwrap();
        assert!(due.due > 0 && due.rows.iter().all(|row| row.customer != customer));
    }
    let typed = json!({"customer_name": "Paper Lantern", "lines": [{"product": ACROBAT, "quantity": "2"}]});
    let quote = shop.app.create_quote(demo, serde_json::from_value(typed).unwrap()).unwrap();
    let namesake = shop.app.win_or_ask(quote.id).unwrap().draft.customer.unwrap();
    assert!(shop.app.get_customer(namesake, None).unwrap().demo);
    assert_eq!(shop.seats(LANTERN), [(8, 8)]);
}

#[test]
fn an_order_whose_seats_a_file_gives_already_is_asked_about() {
    let shop = Shop::new();
    let quote = shop.app.create_quote(shop.list, order(LANTERN, &[(ACROBAT, 5, None)])).unwrap().id;
    // Another order's seats are no reason to ask.
    shop.win_order(ACROBAT, 6);
    shop.app.win_or_ask(quote).unwrap();

    shop.import("Paper Lantern,,2026-12-28,65304578CA01A12,19\n", ImportMode::Replace);
    shop.app.take_back_win(quote).unwrap();
    let refusal = shop.app.win_or_ask(quote).unwrap_err();
    assert!(refusal.message.contains("Winning adds them again"), "{}", refusal.message);
    assert_eq!(shop.seats(LANTERN), [(19, 19)]);
}

#[test]
fn an_order_on_the_anniversary_is_paid_for_whatever_becomes_of_the_renewal() {
    // Whether the old seats are set to renew, the day on which their renewal is won, and the seats in the new term.
    for (renews, won_on, seats) in
        [(false, None, 5), (true, None, 13), (true, Some(28), 13), (true, Some(31), 13)]
    {
        let mut shop = Shop::new();
        let mut customer = shop.app.get_customer(LANTERN, None).unwrap().customer;
        customer.subscriptions[0].renews = renews;
        shop.app.save_customer(customer).unwrap();
        shop.on(ANNIVERSARY);
        shop.win_order(ACROBAT, 5);
        if let Some(day) = won_on {
            shop.on(date(2026, 12, day));
            let renewal = shop.app.quote_renewal(LANTERN, shop.list).unwrap();
            assert_eq!(renewal.quote.lines[0].quantity, Some(8));
            shop.app.win_or_ask(renewal.id).unwrap();
        }
        shop.on(date(2027, 2, 1));
        assert_eq!(shop.seats(LANTERN), [(seats, seats)], "{renews} {won_on:?}");
    }
}

#[test]
fn a_win_whose_taking_back_is_undone_has_its_day_and_its_place_again() {
    let mut shop = Shop::new();
    let quote = shop.win_order(ACROBAT, 5);
    shop.on(date(2026, 12, 10));
    let draft = shop.app.take_back_win(quote).unwrap().draft;
    shop.import(&FILE.replace(",8", ",13"), ImportMode::Replace);
    assert_eq!(shop.app.restore_win(quote).unwrap().won, Some(TODAY));
    assert_eq!(shop.seats(LANTERN), [(13, 13)]);

    shop.app.take_back_win(quote).unwrap();
    shop.app
        .save_quote(quote, QuoteDraft { lines: order(LANTERN, &[(ACROBAT, 6, None)]).lines, ..draft })
        .unwrap();
    assert_eq!(shop.app.restore_win(quote).unwrap_err().code, "quote-changed");
}

#[test]
fn a_sale_of_services_alone_gives_no_anniversary() {
    let shop = Shop::new();
    let own = json!({"text": "Training", "quantity": "1", "unit_price": "500.00"});
    let draft = serde_json::from_value(json!({"customer_name": "Moon Cheese", "own_lines": [own]})).unwrap();
    let won = shop.app.win_or_ask(shop.app.create_quote(shop.list, draft).unwrap().id).unwrap();
    assert_eq!(shop.app.get_customer(won.draft.customer.unwrap(), None).unwrap().customer.anniversary, None);
}

#[test]
fn the_invoice_lines_of_a_renewal_that_is_won_again_name_the_first_win() {
    let mut shop = Shop::new();
    let (first, second) = (shop.renewal(14), shop.renewal(10));
    let notes = |shop: &Shop, id| shop.app.preview_invoices(SaleSelection::Quote { id }).unwrap().notes;
    shop.app.win_quote(first).unwrap();
    assert_eq!(notes(&shop, first), []);
    shop.on(date(2027, 1, 5));
    shop.app.win_quote(second).unwrap();
    assert!(notes(&shop, second)[0].message.contains("Q-0001 on 2026-12-01"));
}
