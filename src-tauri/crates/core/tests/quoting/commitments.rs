use jiff::civil::{Date, date};
use pricedesk_core::*;

use crate::support::*;

fn committed(start: Date, today: Date, quantity: u32) -> Case {
    let window = |first, last, price| Offer {
        first_order_date: Some(first),
        last_order_date: Some(last),
        ..offer("65304578CA12A12", "Acrobat Pro", price)
    };
    let mut case = Case::new(&[(ACROBAT, quantity)]).at_level("12");
    case.locked = vec![
        window(date(2022, 5, 3), date(2023, 11, 1), "1206.84"),
        window(date(2023, 11, 2), date(2024, 8, 1), "1263.24"),
    ];
    case.list.offers[4].list_price = Some(parse("1400.00"));
    case.customer().commitment = Some(Commitment::from_start(start));
    case.today = today;
    case
}

#[test]
fn the_price_is_locked_by_the_window_that_holds_the_start() {
    for (start, cost) in [
        (date(2022, 5, 3), "1206.84"),
        (date(2023, 6, 1), "1206.84"),
        (date(2023, 11, 1), "1206.84"),
        (date(2023, 11, 2), "1263.24"),
        (date(2024, 8, 1), "1263.24"),
        (date(2024, 8, 2), "1400.00"),
    ] {
        assert_eq!(shown(committed(start, date(2025, 1, 10), 1).line().cost), cost, "{start}");
    }
}

#[test]
fn only_a_commitment_in_force_for_licences_locks_them() {
    let cost_with = |change: fn(&mut Commitment)| {
        let mut case = committed(date(2023, 6, 1), date(2025, 1, 10), 1);
        change(case.customer().commitment.as_mut().unwrap());
        shown(case.line().cost)
    };
    assert_eq!(cost_with(|commitment| commitment.status = "ACTIVE".into()), "1206.84");
    assert_eq!(cost_with(|commitment| commitment.consumables = Some(1000)), "1400.00");
    assert_eq!(cost_with(|commitment| commitment.status = "NONCOMPLIANT".into()), "380.00");
    assert_eq!(cost_with(|commitment| commitment.end = Some(date(2025, 1, 9))), "380.00");
}

#[test]
fn a_start_alone_gives_the_levels_that_the_locked_list_has() {
    let mut case = committed(date(2023, 6, 1), date(2025, 1, 10), 1);
    case.customer().licences.level = None;
    assert_eq!(shown(case.line().offer_id), "65304578CA12A12");
    case.locked[0].id = parse("65304578CA01A12");
    assert_eq!([shown(case.line().offer_id), shown(case.line().cost)], ["65304578CA01A12", "1206.84"]);
}

#[test]
fn a_renewal_under_a_commitment_is_no_lower_than_the_committed_level() {
    let mut case = Case::new(&[(ACROBAT, 20)]).at_level("14").renewal();
    case.customer().commitment =
        Some(Commitment { licences: Some(50), ..Commitment::from_start(date(2026, 3, 1)) });
    assert_eq!(case.level(), "13");
    assert!(codes(&case.quote().notes).contains(&"below-commitment"));
    case.customer().commitment =
        Some(Commitment { licences: Some(50), ..Commitment::from_start(date(2024, 3, 1)) });
    assert_eq!(case.level(), "02", "the commitment ends on the eve of the anniversary");
}

#[test]
fn education_keeps_the_ordinary_levels() {
    let mut case = Case::new(&[(ACROBAT, 1)]);
    case.customer().segment = Some(Segment::EDUCATION);
    case.customer().commitment =
        Some(Commitment { licences: Some(50), ..Commitment::from_start(date(2026, 3, 1)) });
    assert_eq!(case.level(), "03");
}

#[test]
fn next_year_loses_a_lock_that_ends_before_it() {
    let mut case = committed(date(2023, 6, 1), date(2025, 1, 10), 10);
    // 1206.84 × 1.2 = 1448.21
    assert_eq!(shown(case.line().next_year), "14482.10");
    case.today = date(2026, 1, 10);
    assert_eq!(shown(case.line().next_year), "4380.00");
}
