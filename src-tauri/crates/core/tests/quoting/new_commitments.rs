use jiff::civil::date;
use pricedesk_core::*;

use crate::{programme::*, support::*};

#[test]
fn a_commitment_covers_its_term_and_two_more() {
    for (start, last) in [
        (date(2024, 5, 14), date(2027, 4, 11)),
        (date(2024, 4, 12), date(2027, 4, 11)),
        // 31 days before the anniversary, and then 30.
        (date(2025, 3, 12), date(2027, 4, 11)),
        (date(2025, 3, 13), date(2028, 4, 11)),
    ] {
        assert_eq!(Commitment::from_start(start).last_day(Some(date(2027, 4, 12))), Some(last), "{start}");
    }
    let told = Commitment { end: Some(date(2027, 4, 10)), ..Commitment::from_start(date(2024, 5, 14)) };
    assert_eq!(told.last_day(Some(date(2027, 4, 12))), told.end);
}

fn in_last_term() -> Case {
    let mut case = Case::new(&[]).at_level("12").holding(&[(ACROBAT, 20)]);
    case.customer().anniversary = Some(date(2027, 4, 12));
    case.customer().commitment = commitment("COMMITTED", date(2024, 5, 14), 10);
    let window = |first, last, price| Offer {
        first_order_date: Some(first),
        last_order_date: Some(last),
        ..offer("65304578CA12A12", "Acrobat Pro", price)
    };
    case.locked = vec![
        window(date(2024, 1, 1), date(2024, 12, 31), "290"),
        window(date(2027, 1, 1), date(2027, 12, 31), "355"),
    ];
    case.renewing()
}

#[test]
fn there_is_no_fourth_term_at_the_locked_price() {
    let case = in_last_term();
    assert_eq!((case.level(), case.cost()), ("02".into(), "7300.00".into()));
    assert!(case.notes("commitment-not-in-force"));
}

#[test]
fn an_accepted_recommitment_takes_over_with_a_lock_of_its_own() {
    for (status, cost) in [("ACCEPTED", "7100.00"), ("REQUESTED", "7300.00")] {
        let mut case = in_last_term();
        case.customer().recommitment_request =
            Some(Commitment { start: None, ..commitment(status, TODAY, 15).unwrap() });
        assert_eq!(case.cost(), cost);
    }
}

#[test]
fn an_accepted_request_gives_its_level_to_the_order_that_reaches_the_minimum_in_time() {
    for (status, accepted, ordered, level) in [
        ("ACCEPTED", date(2026, 11, 1), 4, "12"),
        ("ACCEPTED", date(2026, 11, 1), 3, "01"),
        ("ACCEPTED", date(2026, 10, 31), 4, "01"),
        ("REQUESTED", date(2026, 11, 1), 4, "01"),
    ] {
        let mut case =
            Case::new(&[(ACROBAT, ordered)]).at_level("01").holding(&[(PHOTOSHOP, 6), (ASSISTANT, 5)]);
        case.customer().commitment_request = commitment(status, accepted, 10);
        assert_eq!(case.level(), level, "{status} {accepted} {ordered}");
        assert_eq!(case.quote().commitment.is_some(), level == "12");
    }
}

#[test]
fn a_new_commitment_has_its_level_its_term_and_its_prices() {
    let case = Case::new(&[(ACROBAT, 4)]).at_level("02").holding(&[(ACROBAT, 46)]).committing(50);
    let quote = case.quote();
    let agreed = quote.commitment.clone().unwrap();
    assert_eq!((agreed.start, agreed.end, agreed.licences), (Some(TODAY), Some(date(2029, 2, 28)), Some(50)));
    // 4 × 330 × 90 ÷ 365
    assert_eq!(
        [shown(quote.level), case.cost(), shown(quote.lines[0].locked_price)],
        ["13", "325.48", "396.00"]
    );
    let kept = quote.locked_prices.iter().find(|kept| kept.offer_id.as_str() == "65304578CA13A12").unwrap();
    assert_eq!((kept.list_price, kept.start), (parse("330"), TODAY));
    assert!(!case.notes("lock-missing"));
}

#[test]
fn kept_prices_hold_for_their_own_supplier_and_commitment() {
    let first = Case::new(&[(ACROBAT, 10)]).committing(10);
    let mut basis = first.basis();
    basis.supplier = Some(SupplierId(1));
    let won = basis.price(&first.draft, &[], None).unwrap();

    let mut later = Case::new(&[(ACROBAT, 1)]).listing("65304578CA12A12", "Acrobat Pro", "399");
    later.today = date(2027, 2, 1);
    later.customer().commitment = won.commitment;
    later.customer().keep_prices(&won.locked_prices);
    let from = |case: &Case, supplier| {
        let mut basis = case.basis();
        basis.supplier = Some(SupplierId(supplier));
        let line = basis.price(&case.draft, &[], None).unwrap().lines.remove(0);
        format!("{} {}", shown(line.unit_cost), codes(&line.notes).join(" "))
    };
    assert_eq!([from(&later, 1), from(&later, 2)], ["350.00 price-locked", "399.00 lock-missing"]);
    later.customer().commitment = commitment("COMMITTED", date(2027, 1, 5), 10);
    assert_eq!(from(&later, 1), "399.00 lock-missing");
}

#[test]
fn raising_a_commitment_keeps_its_term_and_its_lock() {
    let mut case = in_last_term().committing(50);
    (case.draft.kind, case.draft.lines[0].quantity) = (QuoteKind::Order, "30".into());
    case.locked[0].id = parse("65304578CA13A12");
    let agreed = case.quote().commitment.unwrap();
    assert_eq!((agreed.start, agreed.end), (Some(date(2024, 5, 14)), Some(date(2027, 4, 11))));
    assert_eq!(shown(case.line().unit_cost), "290.00");
}

#[test]
fn a_renewal_within_30_days_commits_from_today_for_three_full_terms() {
    for (today, start) in [(date(2027, 2, 10), date(2027, 2, 10)), (TODAY, IN_90_DAYS)] {
        let mut case = Case::new(&[]).holding(&[(ACROBAT, 20)]).renewing().committing(20);
        (case.today, case.list.month) = (today, Some(Month::of(today)));
        let agreed = case.quote().commitment.unwrap();
        assert_eq!((agreed.start, agreed.end), (Some(start), Some(date(2030, 2, 28))));
        assert_eq!(case.notes("lock-later"), today == TODAY);
    }
}

#[test]
fn education_commits_at_the_ordinary_levels() {
    let case =
        Case::new(&[("65304578CB", 50)]).listing("65304578CB03A12", "Acrobat Pro", "100").committing(50);
    assert_eq!((case.level(), case.cost()), ("03".into(), "5000.00".into()));
}

#[test]
fn a_commitment_that_adobe_would_refuse_is_named() {
    assert_eq!(Case::new(&[(ACROBAT, 9)]).committing(9).mistakes(), "commitment-too-small");
    let mut linked = Case::new(&[(ACROBAT, 10)]).committing(10);
    linked.customer().linked_membership = Some(LinkedMembership::default());
    assert_eq!(linked.mistakes(), "commitment-linked");
    assert_eq!(Case::new(&[(ACROBAT, 100)]).at_level("06").committing(100).mistakes(), "commitment-agency");

    let mut lowered = Case::new(&[(ACROBAT, 1)]).holding(&[(ACROBAT, 60)]).committing(10);
    lowered.customer().commitment = commitment("COMMITTED", date(2026, 3, 1), 50);
    assert_eq!(lowered.mistakes(), "commitment-lowered");

    let short = Case::new(&[(ASSISTANT, 20), (ACROBAT, 7)]).committing(10).quote();
    let message = short.require_prices().unwrap_err().message;
    assert!(message.starts_with("Line 2: ") && message.contains("Add 3"), "{message}");
}

#[test]
fn a_renewal_below_the_minimum_is_refused_at_its_line() {
    let mut case = Case::new(&[]).holding(&[(ACROBAT, 47), (ASSISTANT, 10)]).renewing();
    case.customer().commitment = commitment("COMMITTED", date(2026, 3, 1), 50);
    assert!(case.line().fault.unwrap().message.ends_with("Renew 3 more."));
    case.draft.lines[0].quantity = "50".into();
    assert_eq!(case.mistakes(), "");
}
