use pricedesk_app::{
    core::{
        RenewalOutcome,
        today::{TaskAction, TaskKind::*},
    },
    lists::{ListSource, NewList},
};

use crate::{Desk, WINDOW, amounts, customer, day, prices, store};

fn with_minimum(margin: &str) -> Desk {
    let desk = Desk::new();
    desk.on("2026-12-01").change_policy(|policy| policy.min_margin = margin.parse().ok()).unwrap();
    desk
}

#[test]
fn a_quote_shows_in_its_last_week_as_the_customer_read_it() {
    let desk = Desk::new();
    let (quote, app) = (desk.quote("2026-12-01", None, 2), desk.on("2026-12-01"));
    app.mark_sent(quote).unwrap();
    app.create_quote(desk.list.id, Default::default()).unwrap();
    assert_eq!(desk.shows(ExpiringQuote, ["2026-12-23", "2026-12-24", "2026-12-31", "2027-01-01"]), WINDOW);
    assert_eq!(
        desk.row("2026-12-31", ExpiringQuote).task.detail,
        "Sent on 2026-12-01. It is valid until 2026-12-31."
    );
    app.lose_quote(quote, "").unwrap();
    assert_eq!(desk.rows("2026-12-31", ExpiringQuote), []);
}

#[test]
fn an_expired_renewal_quote_stays_until_its_renewal_is_decided() {
    let desk = Desk::new();
    let (id, app) = (desk.add(customer("Moon Cheese", "2027-02-10", 3)), desk.on("2026-12-01"));
    let mut quote = app.quote_renewal(id, desk.list.id).unwrap();
    quote.draft.valid_until = Some(day("2026-12-31"));
    app.save_quote(quote.id, quote.draft).unwrap();
    assert_eq!(desk.shows(ExpiringQuote, ["2027-01-01", "2027-02-10", "2027-02-11"]), [true, true, false]);
    app.settle_renewal(id, day("2027-02-10"), RenewalOutcome::Lost).unwrap();
    assert_eq!(desk.rows("2027-01-01", ExpiringQuote), []);
}

#[test]
fn a_follow_up_shows_from_its_day_and_not_for_ever() {
    let desk = Desk::new();
    let (quote, app) = (desk.quote("2026-12-01", None, 2), desk.on("2026-12-01"));
    app.set_follow_up(quote, Some(day("2026-12-08"))).unwrap();
    // The quote expires after 31 December, and 60 days on is 1 March.
    assert_eq!(desk.shows(FollowUp, ["2026-12-07", "2026-12-08", "2027-03-01", "2027-03-02"]), WINDOW);
    assert_eq!(desk.rows("2026-12-30", ExpiringQuote), [], "one row leads to the quote already");
    app.win_quote(quote).unwrap();
    assert_eq!(desk.rows("2026-12-08", FollowUp), []);
}

#[test]
fn a_new_list_pushes_a_quote_under_the_minimum_by_one_cent() {
    // Sold at 500.00, a cost of 450.00 leaves exactly 10%.
    for (cost, rows) in [("450.00", 0), ("450.01", 1)] {
        let desk = with_minimum("10");
        desk.quote("2026-12-20", None, 1);
        store(&desk.on("2027-01-02"), "North", "2027-01", cost);
        store(&desk.on("2027-01-02"), "South", "2027-01", "499");
        assert_eq!(desk.rows("2027-01-02", ThinMargin).len(), rows, "{cost}");
    }
}

#[test]
fn repricing_takes_the_row_away() {
    let desk = with_minimum("10");
    let quotes = vec![desk.quote("2026-12-20", None, 3), desk.quote("2026-12-20", None, 2)];
    // This one expires before the new list holds.
    desk.quote("2026-12-01", None, 1);
    let app = desk.on("2026-12-25");
    let list = store(&app, "North", "2027-01", "460").id;
    let row = desk.row("2026-12-25", ThinMargin);
    assert_eq!(row.task.action, TaskAction::Reprice { quotes: quotes.clone(), list });
    assert_eq!(amounts(&row), ["2500.00 USD"]);
    assert!(row.members[0].detail.starts_with("On “North 2027-01” it earns 8"), "{}", row.members[0].detail);

    app.reprice_quote(quotes[0], Some(list)).unwrap();
    assert_eq!(amounts(&desk.row("2026-12-25", ThinMargin)), ["1000.00 USD"]);
    app.reprice_quote(quotes[1], Some(list)).unwrap();
    assert_eq!(desk.rows("2026-12-25", ThinMargin), []);
}

#[test]
fn a_corrected_list_counts_and_so_does_one_whose_forerunner_was_removed() {
    let desk = with_minimum("10");
    desk.quote("2026-12-20", None, 1);
    let app = desk.on("2027-01-02");
    let same_name = NewList { name_given: true, ..NewList::new(&desk.list.name, ListSource::Fetch, "North") };
    assert_eq!(app.store_list(&prices("2026-12", "470"), &same_name).unwrap().id, desk.list.id);
    assert_eq!(desk.rows("2027-01-02", ThinMargin).len(), 1);

    let list = store(&app, "North", "2027-01", "480").id;
    app.remove_list(desk.list.id).unwrap();
    assert_eq!(desk.row("2027-01-02", ThinMargin).task.action, TaskAction::Reprice { quotes: vec![1], list });
}

#[test]
fn without_a_minimum_only_a_quote_that_earns_nothing_counts() {
    for (cost, rows) in [("499.99", 0), ("500.00", 1), ("500.01", 1)] {
        let desk = Desk::new();
        desk.quote("2026-12-20", None, 1);
        store(&desk.on("2027-01-02"), "North", "2027-01", cost);
        assert_eq!(desk.rows("2027-01-02", ThinMargin).len(), rows, "{cost}");
    }
}

#[test]
fn a_margin_that_was_thin_before_is_not_the_new_lists_doing() {
    let desk = Desk::new();
    desk.quote("2026-12-20", None, 1);
    let app = desk.on("2027-01-02");
    app.change_policy(|policy| policy.min_margin = "30".parse().ok()).unwrap();
    store(&app, "North", "2027-01", "400");
    assert_eq!(desk.rows("2027-01-02", ThinMargin), []);
}
