use jiff::{ToSpan, civil::date};
use pricedesk_app::{
    App,
    core::Customer,
    customers::{CustomerQuery, RenewalFilter},
};

use crate::{Desk, TODAY, holder, order};

fn found(app: &App, search: &str) -> Vec<String> {
    let page = app.customer_page(&CustomerQuery { demo: None, search: search.into() }, 0, 100, None).unwrap();
    page.page.rows.into_iter().map(|row| row.summary.name).collect()
}

#[test]
fn a_search_has_the_very_name_first_and_marks_namesakes_beyond_the_page() {
    let desk = Desk::new();
    let ids = ["Big Élan", "élan  Mill", "Élan Mill Two", "Élan Mill", "Oak"].map(|name| desk.add(name));
    assert_eq!(found(&desk.app, ""), ["Big Élan", "Oak", "élan  Mill", "Élan Mill", "Élan Mill Two"]);
    assert_eq!(found(&desk.app, "ÉLAN"), ["élan  Mill", "Élan Mill", "Élan Mill Two", "Big Élan"]);
    assert_eq!(found(&desk.app, "two élan"), ["Élan Mill Two"]);

    let page = desk.app.customer_page(&CustomerQuery::default(), 1, 2, Some(ids[2])).unwrap();
    assert_eq!((page.page.total, page.page.start, page.stored, page.cursor), (5, 1, 5, Some(4)));
    let rows = Vec::from_iter(page.page.rows.iter().map(|row| (row.summary.id, row.has_namesake)));
    assert_eq!(rows, [(ids[4], false), (ids[1], true)]);
}

#[test]
fn the_list_follows_every_road_to_a_customer() {
    let (desk, day) = (Desk::new(), date(2028, 1, 15));
    let (app, other) = (&desk.app, desk.on(TODAY));
    let known = Customer { adobe_id: Some("P7".into()), ..holder("Oak", day) };
    let oak = other.save_customer(known.clone()).unwrap();
    assert_eq!(found(app, "p7"), ["Oak"]);

    other.import_customers(vec![Customer { name: "Elm".into(), ..known }, holder("Fir", day)]).unwrap();
    assert_eq!(found(app, ""), ["Elm", "Fir"]);
    other.undo_customer_import(None).unwrap();
    assert_eq!((found(app, ""), found(app, "elm").len()), (vec!["Oak".to_owned()], 0));

    other.win_quote(other.create_quote(desk.list, order("Yew")).unwrap().id).unwrap();
    other.remove_customer(oak).unwrap();
    assert_eq!((found(app, ""), app.customer_summary(oak).unwrap()), (vec!["Yew".to_owned()], None));
    other.restore_customer(oak).unwrap();
    assert_eq!(found(app, ""), ["Oak", "Yew"]);
}

#[test]
fn a_card_that_is_stale_or_damaged_gives_way_to_the_ledger() {
    let desk = Desk::new();
    for name in ["Elm", "Fir", "Oak"] {
        desk.add(name);
    }
    let edits = "UPDATE customers SET details = replace(details, 'Elm', 'Yew') WHERE id = 1;
                 UPDATE customer_cards SET replaced = '[' WHERE id = 2;
                 UPDATE statements SET details = '{' WHERE customer_id = 3;";
    rusqlite::Connection::open(desk.folder.path().join("pricedesk.db"))
        .unwrap()
        .execute_batch(edits)
        .unwrap();
    for _ in 0..2 {
        assert_eq!(
            (found(&desk.app, "yew"), found(&desk.app, "").join(" ")),
            (vec!["Yew".into()], "Fir Yew".into())
        );
        assert_eq!(desk.app.unreadable_customers().unwrap()[0].name, "Oak");
        desk.app.set_preference("any", &1.into()).unwrap();
    }
}

#[test]
fn a_short_span_misses_no_renewal_around_new_year_or_a_leap_day() {
    let desk = Desk::new();
    let days: Vec<_> = date(2027, 12, 20).series(1.day()).take(80).collect();
    desk.app.import_customers(days.iter().map(|day| holder(&day.to_string(), *day)).collect()).unwrap();
    for years in [0, 1] {
        for today in date(2027 + years, 12, 10).series(3.days()).take(36) {
            let span = today - 14.days()..=today + 2.days();
            let due = days.iter().filter(|day| span.contains(&(**day + years.years())));
            let filter = RenewalFilter { within_days: Some(2), ..Default::default() };
            let rows = desk.on(today).find_renewals(&filter).unwrap().rows;
            assert_eq!(
                Vec::from_iter(rows.into_iter().map(|row| row.name)),
                Vec::from_iter(due.map(ToString::to_string)),
                "{today}"
            );
        }
    }
}

#[test]
fn a_damaged_customer_who_is_removed_and_comes_back_is_named_again() {
    let desk = Desk::new();
    let id = desk.add("Oak");
    assert_eq!(desk.app.unreadable_customers().unwrap(), []);
    let store = rusqlite::Connection::open(desk.folder.path().join("pricedesk.db")).unwrap();
    store.execute("UPDATE customers SET details = '{'", []).unwrap();
    let count = || desk.app.unreadable_customers().unwrap().len();
    assert_eq!(count(), 1);
    desk.app.remove_customer(id).unwrap();
    assert_eq!(count(), 0);
    desk.app.restore_customer(id).unwrap();
    assert_eq!(count(), 1);
}
