//! The list as a whole: its length, its order, its owners, and ticking off.

use pricedesk_app::{
    App,
    core::{
        Currency, Customer, ExchangeRate,
        today::{TaskAction, TaskKind::*, Urgency},
    },
};
use tempfile::TempDir;

use crate::{Desk, amounts, customer, day, store};

fn owned(owner: &str, mut customer: Customer) -> Customer {
    customer.profile.owner = owner.into();
    customer
}

#[test]
fn a_months_renewals_are_one_row() {
    let desk = Desk::new();
    let on = |number: u32| format!("2027-02-{:02}", 1 + number % 28);
    let many = (0..60).map(|number| customer(&format!("Buyer {number:02}"), &on(number), 2));
    desk.on("2026-12-01").import_customers(many.collect()).unwrap();
    let row = desk.row("2026-12-25", UnquotedRenewal);
    assert_eq!(row.task.title, "60 renewals in 2027-02 have no quote");
    assert_eq!(row.task.detail, "Buyer 00, Buyer 28 and 58 more");
    let TaskAction::QuoteRenewals { month, customers } = &row.task.action else { panic!("{row:?}") };
    assert_eq!((month.to_string(), customers.len()), ("2027-02".into(), 60));
    assert_eq!((row.keys.len(), row.members.len(), amounts(&row)), (60, 50, vec!["60000.00 USD".into()]));
    // Missing list, overdue, automatic and unquoted.
    assert_eq!(desk.on("2027-02-12").todays_tasks(None).unwrap().rows.len(), 4);
}

#[test]
fn currencies_stay_apart_and_an_unknown_price_is_counted() {
    let desk = Desk::new();
    let rate = ExchangeRate { from: Currency::USD, to: "EUR".parse().unwrap(), rate: "0.5".parse().unwrap() };
    desk.on("2026-12-01").change_policy(|policy| policy.rates.push(rate)).unwrap();
    let (mut abroad, mut unlisted) =
        (customer("Abroad", "2027-02-02", 4), customer("Unlisted", "2027-02-03", 1));
    abroad.profile.currency = Some(rate.to);
    unlisted.subscriptions[0].offer_id = "65305541CA01A12".parse().unwrap();
    for buyer in [customer("At home", "2027-02-01", 1), abroad, unlisted] {
        desk.add(buyer);
    }
    let row = desk.row("2026-12-25", UnquotedRenewal);
    assert_eq!((amounts(&row), row.unpriced), (vec!["1000.00 EUR".into(), "500.00 USD".into()], 1));
}

#[test]
fn rows_go_by_urgency_and_then_by_money() {
    let desk = Desk::new();
    let buyers = [
        ("Small", "2026-12-30", 1),
        ("Large", "2026-12-31", 9),
        ("Soon", "2027-01-25", 2),
        ("Far", "2027-03-01", 8),
    ];
    for (name, anniversary, seats) in buyers {
        desk.add(customer(name, anniversary, seats));
    }
    let rows = desk.on("2027-01-04").todays_tasks(None).unwrap().rows;
    let order: Vec<_> = rows.iter().map(|row| (row.urgency, row.task.name.as_str())).collect();
    let now = ["North", "Large", "Small"].map(|name| (Urgency::Now, name));
    assert_eq!(order, [&now[..], &[(Urgency::Soon, "Soon"), (Urgency::Later, "Far")]].concat());
}

#[test]
fn an_owner_sees_their_own_customers_and_the_missing_lists() {
    let desk = Desk::new();
    desk.add(owned("MK", customer("Moon Cheese", "2027-02-10", 1)));
    desk.add(owned(" mk", customer("Paper Lantern", "2027-03-10", 1)));
    let other = desk.add(owned("TS", customer("Other", "2027-02-11", 1)));
    desk.quote("2026-12-06", Some(other), 1);
    desk.quote("2026-12-06", None, 1);
    let app = desk.on("2027-01-04");
    let own = app.todays_tasks(Some("Mk")).unwrap();
    assert_eq!(
        Vec::from_iter(own.rows.iter().map(|row| &row.task.name)),
        ["North", "Moon Cheese", "Paper Lantern"]
    );
    assert_eq!(own.owners.len(), 2);
    assert_eq!(app.todays_tasks(Some("JB")).unwrap_err().code, "owner-missing");
}

#[test]
fn a_task_that_was_ticked_off_comes_back_on_request_or_with_another_day() {
    let desk = Desk::new();
    let (quote, app) = (desk.quote("2026-12-01", None, 2), desk.on("2026-12-10"));
    app.set_follow_up(quote, Some(day("2026-12-08"))).unwrap();
    let keys = desk.row("2026-12-10", FollowUp).keys;
    app.mark_tasks(&keys, true).unwrap();
    let today = desk.on("2026-12-11").todays_tasks(None).unwrap();
    assert_eq!((today.rows.len(), &today.done), (0, &keys));

    app.mark_tasks(&keys, false).unwrap();
    assert_eq!(desk.rows("2026-12-10", FollowUp).len(), 1);
    app.mark_tasks(&keys, true).unwrap();
    app.set_follow_up(quote, Some(day("2026-12-15"))).unwrap();
    assert_eq!(desk.rows("2026-12-15", FollowUp).len(), 1);
}

#[test]
fn a_missing_exchange_rate_hides_no_deadline() {
    let desk = Desk::new();
    desk.add(customer("Moon Cheese", "2026-12-10", 1));
    let app = desk.on("2026-12-15");
    app.change_policy(|policy| policy.sell_currency = "EUR".parse().ok()).unwrap();
    let today = app.todays_tasks(None).unwrap();
    assert_eq!((today.rows[0].task.kind, amounts(&today.rows[0]).len()), (OverdueRenewal, 0));
    assert!(today.notes[0].message.contains("EUR"), "{:?}", today.notes);
}

#[tokio::test]
async fn the_demos_customers_count_only_while_nothing_is_real() {
    let folder = TempDir::new().unwrap();
    let app = App::new(Some(folder.path().into()), Some(day("2026-12-01"))).unwrap();
    assert!(!app.has_customers_or_quotes().unwrap());
    app.start_demo().await.unwrap();
    let today = app.todays_tasks(None).unwrap();
    assert!(app.has_customers_or_quotes().unwrap() && today.demo && !today.rows.is_empty());

    store(&app, "North", "2026-12", "400");
    let today = app.todays_tasks(None).unwrap();
    assert!(!app.has_customers_or_quotes().unwrap() && !today.demo && today.rows.is_empty());
    let id = app.save_customer(customer("Moon Cheese", "2027-08-01", 1)).unwrap();
    assert!(app.has_customers_or_quotes().unwrap());
    app.remove_customer(id).unwrap();
    assert!(!app.has_customers_or_quotes().unwrap());
}

#[test]
fn one_app_sees_its_own_changes_and_those_of_another() {
    let desk = Desk::new();
    let app = desk.on("2026-12-01");
    let count = || app.todays_tasks(None).unwrap().rows.len();
    assert_eq!(count(), 0);
    let id = desk.add(customer("Moon Cheese", "2027-02-10", 1));
    assert_eq!(count(), 1);
    app.quote_renewal(id, desk.list.id).unwrap();
    assert_eq!(count(), 0);
}
