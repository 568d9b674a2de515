use jiff::civil::{Date, date};
use pricedesk_core::*;

use crate::{programme::*, support::*};

/// A customer who has renewed some seats early for `day`.
fn renewed_early(seats: u32, renewed: u32, day: Date, anniversary: Date) -> Case {
    let mut case =
        Case::new(&[]).listing("65304578CA02A12", "Acrobat Pro", "345").holding(&[(ACROBAT, seats)]);
    (case.customer().renewal_date, case.customer().anniversary) = (Some(day), Some(anniversary));
    case.customer().subscriptions[0].renewed_quantity = renewed;
    case.renewing()
}

#[test]
fn what_an_early_renewal_left_is_due_on_the_renewal_date() {
    let case = renewed_early(30, 10, date(2026, 12, 20), date(2027, 12, 20));
    assert_eq!((case.cost(), case.quote().period.unwrap().from), ("6900.00".into(), date(2026, 12, 20)));
    assert_eq!(renewed_early(30, 25, date(2026, 12, 20), date(2027, 12, 20)).level(), "02", "all 30 count");
}

#[test]
fn the_renewal_date_passes_without_moving_the_anniversary_again() {
    let mut case = renewed_early(100, 40, date(2025, 10, 1), date(2026, 10, 1));
    case.today = date(2025, 9, 10);
    assert_eq!((case.line().quantity, case.quote().period.unwrap().from), (Some(60), date(2025, 10, 1)));
    let customer = case.customer();
    customer.name = "Example".into();
    assert_eq!(customer.validate(date(2025, 9, 10)), Ok(()));
    customer.roll_forward(date(2025, 10, 2));
    assert_eq!((customer.anniversary, customer.renewal_date), (Some(date(2026, 10, 1)), None));
    assert_eq!(customer.renewal_draft().lines[0].quantity, "100");
}

#[test]
fn an_order_before_the_renewal_date_runs_to_the_new_anniversary() {
    let mut case = renewed_early(30, 10, date(2026, 12, 20), date(2027, 12, 20)).at_level("02");
    (case.draft.kind, case.draft.lines[0].quantity) = (QuoteKind::Order, "1".into());
    // 345 × 19 ÷ 365 + 345
    assert_eq!(case.cost(), "362.96");
    assert!(case.notes("renewal-under-way"));
}

fn early(lines: &[(&str, u32)]) -> Case {
    let mut case = Case::new(lines).holding(&[(ACROBAT, 20)]).renewal();
    case.draft.order_date = Some(date(2027, 1, 30));
    case
}

#[test]
fn a_renewal_is_early_from_30_days_before_the_anniversary() {
    let mut case = early(&[(ACROBAT, 12)]);
    assert!(case.quote().early && case.notes("renewal-rest") && case.mistakes().is_empty());
    case.draft.order_date = Some(date(2027, 1, 29));
    assert!(!case.quote().early && case.notes("renewal-too-early"));
}

#[test]
fn further_seats_need_a_second_early_order() {
    assert_eq!(early(&[(ACROBAT, 21)]).mistakes(), "early-more-seats");
    let mixed = early(&[(ACROBAT, 20), (PHOTOSHOP, 1)]).quote();
    assert_eq!(mixed.lines.iter().map(|line| line.fault.is_some()).collect::<Vec<_>>(), [false, true]);

    let mut second = renewed_early(30, 30, date(2026, 12, 20), date(2027, 12, 20));
    (second.draft.lines, second.draft.order_date) = (vec![DraftLine::new(ACROBAT, 2)], Some(TODAY));
    assert_eq!((second.mistakes(), second.cost()), (String::new(), "690.00".into()));
}

#[test]
fn a_commitments_last_term_renews_early_only_with_another() {
    let mut case = early(&[(ACROBAT, 20)]);
    case.customer().commitment = commitment("COMMITTED", date(2024, 3, 1), 10);
    assert_eq!(case.mistakes(), "early-in-last-term");
    let again = case.committing(20);
    assert_eq!(
        (again.mistakes(), again.quote().commitment.unwrap().start),
        (String::new(), Some(IN_90_DAYS))
    );
}

fn lapsed_on_10_july(today: Date) -> Case {
    let mut case = Case::new(&[]).holding(&[(ACROBAT, 4), (PHOTOSHOP, 6)]);
    case.today = today;
    let customer = case.customer();
    (customer.anniversary, customer.subscriptions[0].lapsed) = (Some(date(2026, 7, 10)), true);
    customer.roll_forward(today);
    customer.note_lapsed(today);
    case.renewing()
}

#[test]
fn a_late_renewal_runs_from_the_anniversary_and_has_only_what_lapsed() {
    let mut case = lapsed_on_10_july(date(2026, 7, 20));
    let period = case.quote().period.unwrap();
    assert_eq!((period.from, period.anniversary), (date(2026, 7, 10), date(2027, 7, 10)));
    // The six that renewed by themselves count toward the level.
    assert_eq!((case.draft.lines.len(), case.cost()), (1, "1460.00".into()));
    assert!(!case.notes("late-more-seats"));
    case.draft.lines[0].quantity = "5".into();
    assert!(case.notes("late-more-seats"));
}

#[test]
fn an_offer_has_to_be_on_sale_on_the_day_of_a_manual_renewal_and_not_on_its_anniversary() {
    let on_sale = |mut case: Case, first, last| {
        for offer in &mut case.list.offers {
            (offer.first_order_date, offer.last_order_date) = (Some(first), Some(last));
        }
        !case.notes("outside-order-dates")
    };
    let late = || lapsed_on_10_july(date(2026, 7, 20));
    assert!(on_sale(late(), date(2026, 7, 15), date(2026, 8, 15)));
    assert!(!on_sale(late(), date(2026, 6, 15), date(2026, 7, 15)));
    assert!(on_sale(early(&[(ACROBAT, 20)]), date(2027, 1, 15), date(2027, 2, 15)));
    assert!(!on_sale(early(&[(ACROBAT, 20)]), date(2027, 2, 15), date(2027, 3, 15)));
}

#[test]
fn after_14_days_a_lapsed_subscription_is_gone() {
    let case = lapsed_on_10_july(date(2026, 7, 25));
    assert_eq!(case.quote().period.unwrap().from, date(2027, 7, 10));
    assert_eq!(case.draft.products().collect::<Vec<_>>(), ["65305158CA01A12"]);
}

fn first_term_to(anniversary: Date) -> Case {
    let mut case = Case::new(&[(ACROBAT, 1)]).listing("65304578CA01A12", "Acrobat Pro", "365");
    (case.today, case.draft.anniversary) = (date(2026, 12, 25), Some(anniversary));
    case
}

#[test]
fn a_longer_first_term_is_a_part_year_plus_whole_years() {
    let case = first_term_to(date(2028, 3, 1));
    assert_eq!((case.totals(), case.line().days), ("431.00 517.20".into(), Some(432)));
    assert!(case.notes("term-extended"));
    assert_eq!(first_term_to(date(2029, 12, 25)).cost(), "1095.00");
}

#[test]
fn it_lasts_three_years_at_most_and_four_for_education() {
    let mut case = first_term_to(date(2029, 12, 26));
    assert_eq!(case.mistakes(), "anniversary-far");
    case.customer().segment = Some(Segment::EDUCATION);
    assert_eq!(case.cost(), "1096.00");
}

#[test]
fn a_term_that_could_be_an_early_renewals_has_to_be_confirmed() {
    let mut case = first_term_to(date(2028, 1, 4));
    assert_eq!(case.mistakes(), "anniversary-far");
    case.draft.extended_term = true;
    assert_eq!(case.cost(), "375.00");
}
