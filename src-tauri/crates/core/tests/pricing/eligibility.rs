use jiff::civil::{Date, date};
use pricedesk_core::*;

use crate::support::*;

const APPLIES: &str = "328.50 394.20 20.00 16.67";

fn trying(change: impl FnOnce(&mut Promotion)) -> Case {
    let mut promotion = percent_off("10");
    change(&mut promotion);
    Case::new("365", markup("20")).with(promotion)
}

fn having_used(mut case: Case, day: Date) -> Case {
    let used = vec![CodeUse { code: " code ".into(), date: Some(day) }];
    case.buyer.history = Some(History { owned: Vec::new(), used });
    case
}

#[track_caller]
fn assert_refused(case: &Case, note: &str) {
    assert_eq!((case.promo().as_str(), case.notes()), ("none", vec![note.to_owned()]));
    assert_eq!(case.standard(), "365.00 438.00 20.00 16.67");
}

#[test]
fn a_code_applies_from_its_first_day_to_its_last() {
    let on = |today| Case {
        today,
        ..trying(|terms| (terms.start, terms.end) = (Some(date(2026, 3, 1)), Some(date(2026, 3, 31))))
    };
    assert_refused(&on(date(2026, 2, 28)), "promo-not-started");
    assert_eq!(on(date(2026, 3, 1)).promo(), APPLIES);
    assert_eq!(on(date(2026, 3, 31)).promo(), APPLIES);
    assert_refused(&on(date(2026, 4, 1)), "promo-expired");
}

#[test]
fn a_base_offer_covers_its_product_at_every_level() {
    assert_eq!(trying(|terms| terms.products = vec![parse("65304578CA01A12")]).promo(), APPLIES);
    assert_refused(&trying(|terms| terms.products = vec![parse("65304578CB01A12")]), "promo-not-covered");
}

#[test]
fn a_fetched_code_holds_only_for_its_segment_and_country() {
    let fetched_for = |segment, country| {
        trying(|terms| (terms.segment, terms.country) = (Some(parse(segment)), Some(parse(country))))
    };
    assert_eq!(fetched_for("COM", "US").promo(), APPLIES);
    assert_refused(&fetched_for("EDU", "US"), "promo-not-covered");
    assert_refused(&fetched_for("COM", "DE"), "promo-not-covered");
    let both = fetched_for("COM", "DE").with(fetched_for("COM", "US").promotions.remove(0));
    assert_eq!(both.promo(), APPLIES);
}

#[test]
fn a_fixed_value_needs_both_the_currency_and_the_country() {
    for (country, currency) in [("DE", "USD"), ("US", "EUR")] {
        let values =
            vec![FixedValue { country: parse(country), currency: parse(currency), amount: parse("20") }];
        assert_refused(&trying(|terms| terms.outcome = Outcome::FixedDiscount { values }), "promo-no-value");
    }
    let case = trying(|terms| terms.outcome = Outcome::FixedPrice { values: in_us_dollars("99") });
    assert_refused(&Case { buyer: Buyer::default(), ..case }, "promo-no-value");
}

#[test]
fn an_outcome_that_cannot_be_priced_is_unsupported() {
    assert_refused(
        &trying(|terms| terms.outcome = Outcome::Unsupported { name: "FREE_MONTHS".into() }),
        "promo-unsupported",
    );
    assert_refused(&trying(|terms| terms.category = Category::DealRegistration), "promo-unsupported");
    assert_refused(&trying(|terms| *terms = percent_off("120")), "promo-unsupported");
}

#[test]
fn an_intro_code_is_for_customers_who_never_owned_the_product() {
    let mut case = trying(|terms| terms.category = Category::Intro);
    assert_eq!((case.promo().as_str(), case.notes()), (APPLIES, vec!["promo-new-customers-only".to_owned()]));
    case.buyer.history = Some(History::default());
    assert_eq!((case.promo().as_str(), case.notes()), (APPLIES, vec![]));
    case.buyer.history = Some(History { owned: vec![parse("65304578CA01A12")], used: Vec::new() });
    assert_refused(&case, "promo-intro-owned");
}

#[test]
fn a_code_works_once_for_a_customer() {
    assert_refused(&having_used(trying(|_| {}), date(2026, 1, 5)), "promo-already-used");
}

#[test]
fn a_reusable_code_is_kept_until_its_lock_date_by_those_who_used_it_in_time() {
    let reusable = |today| Case {
        today,
        ..trying(|terms| (terms.end, terms.lock_end) = (Some(date(2026, 6, 30)), Some(date(2027, 12, 31))))
    };
    let in_time = date(2026, 6, 30);
    assert_eq!(having_used(reusable(in_time), in_time).promo(), APPLIES);
    assert_eq!(having_used(reusable(date(2027, 12, 31)), in_time).promo(), APPLIES);
    assert_refused(&having_used(reusable(date(2028, 1, 1)), in_time), "promo-expired");
    assert_refused(&having_used(reusable(TODAY), date(2026, 7, 1)), "promo-expired");
    assert_refused(&reusable(TODAY), "promo-expired");
}

#[test]
fn a_code_is_found_in_any_letter_case_and_a_slip_gets_a_suggestion() {
    let known = ["ALL_15", "SPRING_30"].map(|code| Promotion { code: code.into(), ..percent_off("15") });
    assert_eq!(promotions_with_code(&known, " all_15 ").unwrap()[0].code, "ALL_15");

    let slip = promotions_with_code(&known, "ALL15").unwrap_err();
    assert_eq!(
        (slip.code, slip.message.as_str()),
        ("promo-unknown", "The code “ALL15” is not known. Did you mean ALL_15?")
    );
    assert_eq!(nearest_codes(&known, "sprnig30"), ["SPRING_30"]);
    assert!(nearest_codes(&known, "WINTER").is_empty());
}
