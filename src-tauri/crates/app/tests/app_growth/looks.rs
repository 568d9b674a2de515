use jiff::ToSpan;
use pricedesk_app::{
    App, Reach,
    changes::ListPair,
    core::{CustomerId, Offer, PriceList, QuoteDraft, today::TaskKind},
    customers::RenewalFilter,
    lists::{ListSource, NewList},
};

use crate::{Desk, TODAY, holder, order, prices};

/// 1,001 customers who renew on the next 90 days in turn, so that 132 do within ten days. Each pays 240.00.
fn large_desk() -> Desk {
    let desk = Desk::new();
    let customers = (0..1_001).map(|number| holder(&format!("C{number}"), TODAY + (number % 90).days()));
    desk.app.import_customers(customers.collect()).unwrap();
    desk
}

/// November's list, and December's on which every seat costs 10.00 more.
fn price_rise(app: &App) -> ListPair {
    let store = |month: &str, cost: &str| {
        let offers = prices().offers.into_iter().map(|it| Offer { list_price: cost.parse().ok(), ..it });
        let list = PriceList { month: month.parse().ok(), offers: offers.collect(), ..prices() };
        app.store_list(&list, &NewList::new(month, ListSource::Fetch, "South")).unwrap().id
    };
    ListPair { old: store("2027-11", "100"), new: store("2027-12", "110") }
}

#[test]
fn a_small_desk_gets_the_whole_answer_at_once() {
    let desk = Desk::new();
    desk.add("Oak");
    let renewals = desk.app.look_at_renewals(&RenewalFilter::default(), &[], 0, 10, Reach::Nearest).unwrap();
    assert_eq!((renewals.is_whole, renewals.answer.page.total), (true, 1));
    assert!(desk.app.look_at_today(None, Reach::Nearest).unwrap().is_whole);
    assert!(desk.app.look_at_forecast(Reach::Nearest).unwrap().is_whole);
}

#[test]
fn the_first_renewals_are_those_that_the_whole_begins_with_until_that_is_known() {
    let desk = large_desk();
    let look =
        |start, reach| desk.app.look_at_renewals(&RenewalFilter::default(), &[], start, 160, reach).unwrap();
    let (part, whole) = (look(0, Reach::Nearest), look(0, Reach::All));
    assert_eq!((part.is_whole, whole.is_whole, whole.answer.page.total), (false, true, 1_001));
    assert_eq!(part.answer.page.rows, whole.answer.page.rows[..132]);
    assert_eq!(look(0, Reach::Nearest), whole);

    desk.on(TODAY).save_customer(holder("Oak", TODAY)).unwrap();
    assert_eq!(look(0, Reach::Nearest).answer.page.total, 133);
    assert_eq!(look(400, Reach::Nearest).answer.page.total, 1_002);
}

#[test]
fn todays_first_rows_are_whole_rows_of_its_list_and_the_first_forecast_names_its_days() {
    let desk = large_desk();
    desk.app.quote_renewal(CustomerId(8), desk.list).unwrap();
    let later = desk.on(TODAY + 3.days());
    let part = later.look_at_today(None, Reach::Nearest).unwrap();
    let mut rows = later.todays_tasks(None).unwrap().rows;
    assert!(!part.is_whole && rows.len() > 2);
    rows.retain(|row| [TaskKind::OverdueRenewal, TaskKind::AutomaticRenewal].contains(&row.task.kind));
    assert_eq!((part.answer.rows.len(), &part.answer.rows), (2, &rows));

    let forecast = desk.app.look_at_forecast(Reach::Nearest).unwrap();
    assert_eq!((forecast.is_whole, forecast.answer.span.to), (false, TODAY + 10.days()));
    assert_eq!(forecast.answer.totals[0].earned.customer.to_string(), "31680.00");
}

#[test]
fn what_a_new_list_hits_at_first_is_part_of_the_whole() {
    let desk = large_desk();
    let (app, pair) = (&desk.app, price_rise(&desk.app));
    // One is won and one open within the ten days, and the third renews after them.
    let quotes = [1, 2, 50].map(|id| app.quote_renewal(CustomerId(id), pair.old).unwrap().id);
    app.win_quote(quotes[0]).unwrap();

    let risk = |reach| app.look_at_risk(Some(pair.new), 0, 1_000, reach).unwrap();
    let (part, whole) = (risk(Reach::Nearest), risk(Reach::All));
    assert_eq!((part.is_whole, part.answer.page.total, whole.answer.page.total), (false, 132, 1_001));
    assert_eq!(part.answer.summary.totals[0].at_risk.to_string(), "2640.00");
    assert!(part.answer.page.rows.iter().all(|row| whole.answer.page.rows.contains(row)));

    let hit = |reach| app.look_at_impacts(pair, 0, 2, reach).unwrap();
    let (part, whole) = (hit(Reach::Nearest), hit(Reach::All));
    assert_eq!((part.is_whole, part.answer.page.total, whole.answer.quotes), (false, 2, 2));
    assert_eq!(part.answer.page.rows, whole.answer.page.rows);
}

#[test]
fn a_quote_is_hit_until_sixty_days_after_its_last_day() {
    let desk = Desk::new();
    let pair = price_rise(&desk.app);
    let valid_until = Some(TODAY + 5.days());
    let draft = QuoteDraft { valid_until, ..order("Elm") };
    desk.app.create_quote(pair.old, draft).unwrap();
    let hit_after = |days: i32| {
        desk.on(TODAY + days.days()).look_at_impacts(pair, 0, 10, Reach::All).unwrap().answer.quotes
    };
    assert_eq!([0, 65, 66].map(hit_after), [1, 1, 0]);
}
