use pricedesk_app::core::{Customer, today::TaskKind::MissingList};

use crate::{Desk, WINDOW, customer, store};

#[test]
fn a_list_is_missed_for_two_months_or_until_it_comes() {
    let desk = Desk::new();
    assert_eq!(desk.shows(MissingList, ["2026-12-31", "2027-01-01", "2027-02-28", "2027-03-01"]), WINDOW);
    let app = desk.on("2027-01-05");
    store(&app, "North", "2027-02", "400");
    store(&app, "South", "2027-01", "400");
    assert_eq!(desk.row("2027-01-05", MissingList).task.title, "North has no list for 2027-01");
    store(&app, "North", "2027-01", "400");
    assert_eq!(desk.rows("2027-01-05", MissingList), []);
}

#[test]
fn an_old_supplier_is_missed_again_when_its_customer_renews() {
    let desk = Desk::new();
    desk.add(Customer { supplier: Some(desk.list.supplier), ..customer("Moon Cheese", "2027-08-10", 3) });
    assert_eq!(desk.shows(MissingList, ["2027-05-31", "2027-06-01", "2027-08-24", "2027-08-25"]), WINDOW);
}

#[test]
fn ticking_it_off_holds_for_the_month() {
    let desk = Desk::new();
    desk.on("2027-01-05").mark_tasks(&desk.row("2027-01-05", MissingList).keys, true).unwrap();
    assert_eq!(desk.shows(MissingList, ["2027-01-31", "2027-02-01"]), [false, true]);
}
