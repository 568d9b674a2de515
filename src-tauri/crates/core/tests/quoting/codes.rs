use jiff::civil::{Date, date};
use pricedesk_core::*;

use crate::support::*;

fn reusable(code: &str, percent: &str, lock_end: Date) -> Promotion {
    Promotion { end: Some(date(2026, 6, 30)), lock_end: Some(lock_end), ..percent_off(code, percent) }
}

/// The renewal of ten seats that were bought with FIRST in April and SECOND in May.
fn renewal() -> Case {
    let mut case = Case::new(&[(ACROBAT, 10), (PHOTOSHOP, 1)]).renewal();
    case.promotions = vec![
        reusable("FIRST", "20", date(2028, 6, 30)),
        reusable("SECOND", "10", IN_90_DAYS),
        percent_off("OPTED", "5"),
    ];
    case.customer().subscriptions = vec![holding(ACROBAT, 10), holding(PHOTOSHOP, 1)];
    case.customer().used_codes =
        vec![used("SECOND", ACROBAT, date(2026, 5, 1)), used("FIRST", ACROBAT, date(2026, 4, 1))];
    case
}

#[test]
fn each_line_has_its_own_code() {
    let mut case = Case::new(&[(ACROBAT, 10), (PHOTOSHOP, 1)]).with_code(percent_off("TEN", "10"));
    case.draft.lines[0].code = Some(" ten ".into());
    let lines = case.quote().lines;
    assert_eq!(
        [lines[0].cost, lines[0].saving, lines[1].cost, lines[1].saving].map(shown),
        ["3285.00", "438.00", "390.00", "-"]
    );
    assert_eq!(lines[0].code.as_deref(), Some("TEN"));
}

#[test]
fn the_customers_history_refuses_intro_and_spent_codes() {
    let intro = Promotion { category: Category::Intro, ..percent_off("INTRO", "50") };
    let mut case = Case::new(&[(ACROBAT, 1)]).with_code(intro);
    assert_eq!(codes(&case.line().notes), ["promo-new-customers-only"]);
    case.customer().once_owned.push(parse(ACROBAT));
    assert_eq!(
        (codes(&case.line().notes), case.totals()),
        (vec!["promo-intro-owned"], "380.00 456.00".into())
    );

    let mut case = Case::new(&[(ACROBAT, 1)]).with_code(percent_off("ONCE", "50"));
    case.customer().used_codes.push(used("once", PHOTOSHOP, TODAY));
    assert_eq!(codes(&case.line().notes), ["promo-already-used"]);
}

#[test]
fn a_reusable_code_serves_only_who_used_it_in_time_even_an_introductory_one() {
    let intro = Promotion { category: Category::Intro, ..reusable("KEEP", "10", IN_90_DAYS) };
    let mut case = Case::new(&[(ACROBAT, 1)]).at_level("01").with_code(intro);
    assert_eq!(codes(&case.line().notes), ["promo-expired"]);
    case.customer().used_codes.push(used("KEEP", ACROBAT, date(2026, 6, 30)));
    assert_eq!(case.totals(), "342.00 410.40");
}

#[test]
fn a_subscription_renews_with_the_reusable_code_that_it_used_last() {
    let lines = renewal().quote().lines;
    assert_eq!(
        [shown(lines[0].code.as_ref()), shown(lines[0].cost), shown(lines[1].code.as_ref())],
        ["SECOND", "3285.00", "-"]
    );
}

#[test]
fn a_code_that_was_opted_into_wins_at_renewal() {
    let mut case = renewal();
    case.customer().subscriptions[0].opted_code = Some("OPTED".into());
    assert_eq!(shown(case.line().cost), "3467.50");
}

#[test]
fn a_code_whose_lock_has_run_out_or_that_began_on_a_switch_does_not_return() {
    let mut case = renewal();
    case.promotions[1].lock_end = Some(date(2027, 2, 28));
    assert_eq!(shown(case.line().code), "FIRST");
    case.customer().used_codes[1].on_switch = true;
    assert_eq!(shown(case.line().code), "-");
}

#[test]
fn a_code_that_ends_before_the_anniversary_warns_on_a_renewal() {
    let brief = Promotion { end: Some(TODAY), ..percent_off("BRIEF", "10") };
    let line = Case::new(&[(ACROBAT, 10)]).renewal().with_code(brief).line();
    assert_eq!((shown(line.cost), codes(&line.notes)), ("3285.00".into(), vec!["promo-ends-early"]));
}

#[test]
fn next_year_has_the_code_only_while_it_is_locked() {
    for (lock_end, next_year) in
        [(None, "4380.00"), (Some(date(2027, 2, 28)), "4380.00"), (Some(IN_90_DAYS), "3942.00")]
    {
        let promotion = Promotion { lock_end, ..percent_off("TEN", "10") };
        assert_eq!(
            shown(Case::new(&[(ACROBAT, 10)]).mid_term().with_code(promotion).quote().totals.next_year),
            next_year
        );
    }
}

#[test]
fn the_best_code_that_the_customer_may_use_is_suggested_with_its_saving() {
    let mut case = Case::new(&[(ACROBAT, 10)]).mid_term().with_code(dollars_off("OFF", "20"));
    case.promotions.extend([percent_off("TEN", "10"), percent_off("SPENT", "50")]);
    case.customer().used_codes.push(used("SPENT", PHOTOSHOP, TODAY));
    let suggestion = case.line().suggestion.unwrap();
    assert_eq!((suggestion.code.as_str(), suggestion.saving), ("TEN", parse("40.68")));
    case.draft.lines[0].code = Some("TEN".into());
    assert_eq!(case.line().suggestion, None);
}

#[test]
fn an_unknown_code_leaves_the_standard_price_and_names_the_nearest() {
    let mut case = Case::new(&[(ACROBAT, 2)]).with_code(percent_off("SAVE_10", "10"));
    case.draft.lines[0].code = Some("SAVE_1O".into());
    assert_eq!(case.totals(), "760.00 912.00");
    assert!(case.line().notes[0].message.contains("Did you mean SAVE_10?"));
}
