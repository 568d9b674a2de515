use pricedesk_app::core::{
    Customer, RenewalOutcome,
    today::{TaskAction, TaskKind::*, Urgency},
};

use crate::{Desk, WINDOW, amounts, customer, day};

#[test]
fn a_renewal_passes_from_unquoted_to_automatic_to_overdue() {
    let desk = Desk::new();
    desk.add(customer("Moon Cheese", "2027-03-20", 3));
    assert_eq!(desk.shows(UnquotedRenewal, ["2026-12-31", "2027-01-01", "2027-03-20", "2027-03-21"]), WINDOW);
    assert_eq!(
        desk.shows(AutomaticRenewal, ["2027-03-09", "2027-03-10", "2027-03-17", "2027-03-18"]),
        WINDOW
    );
    assert_eq!(desk.shows(OverdueRenewal, ["2027-03-20", "2027-03-21", "2027-04-03", "2027-04-04"]), WINDOW);

    let overdue = desk.row("2027-03-21", OverdueRenewal);
    assert_eq!((overdue.task.day, overdue.task.days_left), (day("2027-04-03"), 13));
    assert_eq!((overdue.urgency, amounts(&overdue)), (Urgency::Now, vec!["1500.00 USD".into()]));
}

#[test]
fn quoting_a_renewal_takes_its_row() {
    let desk = Desk::new();
    let id = desk.add(customer("Moon Cheese", "2026-12-11", 3));
    let app = desk.on("2026-12-01");
    assert_eq!(
        desk.row("2026-12-01", UnquotedRenewal).task.action,
        TaskAction::QuoteRenewal { customer: id }
    );

    let quote = app.quote_renewal(id, app.todays_tasks(None).unwrap().list.unwrap()).unwrap().id;
    assert_eq!(desk.rows("2026-12-01", UnquotedRenewal), []);
    assert_eq!(desk.row("2026-12-01", AutomaticRenewal).task.action, TaskAction::OpenQuote { quote });
    assert_eq!(desk.row("2026-12-12", OverdueRenewal).task.action, TaskAction::OpenQuote { quote });
}

#[test]
fn a_lost_quote_asks_whether_the_renewal_is_lost_too() {
    let desk = Desk::new();
    let (id, app) = (desk.add(customer("Moon Cheese", "2027-03-02", 3)), desk.on("2026-12-01"));
    app.lose_quote(app.quote_renewal(id, desk.list.id).unwrap().id, "Too dear").unwrap();
    assert_eq!(desk.shows(DeclinedRenewal, ["2027-01-07", "2027-01-08", "2027-02-27", "2027-02-28"]), WINDOW);
    let row = desk.row("2027-02-25", DeclinedRenewal);
    assert_eq!(row.task.title, "Moon Cheese declined Q-0001, but still renews");
    assert_eq!((&row.task.action, amounts(&row)), (&TaskAction::LoseRenewal, vec!["1500.00 USD".into()]));
    let kinds = [DeclinedRenewal, UnquotedRenewal, AutomaticRenewal, ChangedRenewal];
    let counts = || kinds.map(|kind| desk.rows("2027-02-25", kind).len());
    assert_eq!(counts(), [1, 0, 0, 0]);

    let app = desk.on("2027-02-25");
    let second = app.quote_renewal(id, desk.list.id).unwrap().id;
    assert_eq!(counts(), [0, 0, 1, 0]);
    app.lose_quote(second, "").unwrap();
    app.settle_renewal(id, day("2027-03-02"), RenewalOutcome::Lost).unwrap();
    assert_eq!(counts(), [0, 0, 0, 1]);
}

#[test]
fn quoting_a_month_takes_only_the_renewals_of_its_row() {
    let desk = Desk::new();
    let [_overdue, quoted, ticked, one, other] =
        ["02", "20", "21", "22", "23"].map(|on| desk.add(customer(on, &format!("2026-12-{on}"), 1)));
    let app = desk.on("2026-12-05");
    app.quote_renewal(quoted, desk.list.id).unwrap();
    let row = desk.row("2026-12-05", UnquotedRenewal);
    assert_eq!(row.members[0].customer, Some(ticked));
    app.mark_tasks(&row.keys[..1], true).unwrap();
    assert_eq!(
        desk.row("2026-12-05", UnquotedRenewal).task.action,
        TaskAction::QuoteRenewals { month: "2026-12".parse().unwrap(), customers: vec![one, other] }
    );
}

#[test]
fn an_overdue_renewal_goes_however_it_is_settled() {
    let desk = Desk::new();
    let ids = ["Won", "Lost", "Renewed"].map(|name| desk.add(customer(name, "2026-12-10", 1)));
    let app = desk.on("2026-12-15");
    assert_eq!(desk.row("2026-12-15", OverdueRenewal).task.title, "3 renewals are overdue");

    app.win_quote(app.quote_renewal(ids[0], desk.list.id).unwrap().id).unwrap();
    assert_eq!(desk.rows("2026-12-15", OverdueRenewal).len(), 2);
    app.settle_renewal(ids[1], day("2026-12-10"), RenewalOutcome::Lost).unwrap();
    app.settle_renewal(ids[2], day("2026-12-10"), RenewalOutcome::Renewed).unwrap();
    assert_eq!(desk.rows("2026-12-15", OverdueRenewal), []);
}

#[test]
fn a_renewal_that_is_lost_or_won_with_other_seats_has_to_be_changed_at_adobe() {
    let desk = Desk::new();
    let [same, fewer, lost] = ["Same", "Fewer", "Lost"].map(|name| desk.add(customer(name, "2027-01-20", 5)));
    let app = desk.on("2026-12-01");
    app.win_quote(app.quote_renewal(same, desk.list.id).unwrap().id).unwrap();
    let mut quote = app.quote_renewal(fewer, desk.list.id).unwrap();
    quote.draft.lines[0].quantity = "4".into();
    app.win_quote(app.save_quote(quote.id, quote.draft).unwrap().id).unwrap();
    app.settle_renewal(lost, day("2027-01-20"), RenewalOutcome::Lost).unwrap();

    assert_eq!(desk.shows(ChangedRenewal, ["2027-01-02", "2027-01-03", "2027-01-17", "2027-01-18"]), WINDOW);
    let titles: Vec<_> =
        desk.rows("2027-01-17", ChangedRenewal).into_iter().map(|row| row.task.title).collect();
    assert_eq!(titles, ["Change the automatic renewal of Fewer", "Turn off the automatic renewal of Lost"]);
    assert_eq!(desk.rows("2027-01-17", AutomaticRenewal), []);
    assert_eq!(desk.rows("2027-01-17", UnquotedRenewal), []);
}

#[test]
fn a_customer_who_renews_nothing_has_no_task() {
    let desk = Desk::new();
    let mut ending = customer("Ending", "2026-12-08", 5);
    ending.subscriptions[0].renews = false;
    desk.add(ending);
    desk.add(Customer { left: true, ..customer("Left", "2026-12-08", 5) });
    for today in ["2026-12-01", "2026-12-10"] {
        assert_eq!(desk.on(today).todays_tasks(None).unwrap().rows, []);
    }
}

#[test]
fn the_time_to_return_runs_from_the_win_or_from_the_anniversary() {
    let desk = Desk::new();
    let (quote, app) = (desk.quote("2026-12-01", None, 2), desk.on("2026-12-05"));
    app.win_quote(quote).unwrap();
    assert_eq!(desk.shows(Return, ["2026-12-15", "2026-12-16", "2026-12-19", "2026-12-20"]), WINDOW);
    app.take_back_win(quote).unwrap();
    assert_eq!(desk.rows("2026-12-19", Return), []);

    let id = desk.add(customer("Moon Cheese", "2027-02-01", 3));
    app.win_quote(app.quote_renewal(id, desk.list.id).unwrap().id).unwrap();
    assert_eq!(desk.shows(Return, ["2027-02-11", "2027-02-12", "2027-02-15", "2027-02-16"]), WINDOW);
}

#[test]
fn a_renewal_that_was_ticked_off_is_back_once_it_is_lost() {
    let desk = Desk::new();
    let (id, app) = (desk.add(customer("Moon Cheese", "2026-12-11", 3)), desk.on("2026-12-01"));
    app.mark_tasks(&desk.row("2026-12-01", AutomaticRenewal).keys, true).unwrap();
    app.settle_renewal(id, day("2026-12-11"), RenewalOutcome::Lost).unwrap();
    assert_eq!(desk.row("2026-12-01", ChangedRenewal).task.day, day("2026-12-08"));
}
