//! Lines that should not reach a customer without a second look, and lines priced in parts of a cent.

use jiff::civil::date;
use pricedesk_core::*;

use crate::support::*;

fn only(offer: Offer, quantity: u32) -> Case {
    let mut case = Case::new(&[(offer.id.product().as_str(), quantity)]);
    case.list.offers = vec![offer];
    case
}

fn warnings(case: &Case) -> Vec<String> {
    case.quote().export_warnings().into_iter().map(|note| note.code).collect()
}

#[test]
fn a_list_price_of_0_holds_the_quote_back_until_a_cost_is_typed_or_0_confirmed() {
    let mut case =
        only(Offer { street: Some(parse("0")), ..offer("70000001CA01A12", "Term licence", "0") }, 4);
    assert_eq!((case.totals(), codes(&case.line().notes)), ("- -".into(), vec!["price-on-request"]));
    assert!(case.line().needs_cost);
    case.draft.lines[0].unit_price = Some(parse("90"));
    assert!(case.quote().require_fit_for_customer().unwrap_err().message.contains("on request"));

    case.draft.lines[0].unit_price = None;
    for (cost, totals) in [("75", "300.00 360.00"), ("0", "0.00 0.00")] {
        case.draft.lines[0].unit_cost = Some(parse(cost));
        assert_eq!((case.totals(), case.quote().require_fit_for_customer()), (totals.into(), Ok(())));
    }
    // Without a rule, the street price of 0 must not become the customer's.
    (case.policy, case.draft.lines[0].unit_cost) = (Policy::default(), Some(parse("75")));
    assert_eq!(case.quote().require_fit_for_customer().unwrap_err().code, "quote-reveals-cost");
}

#[test]
fn an_offer_of_another_segment_is_warned_of_either_way() {
    for (id, segment, expected) in [
        ("70000001CB01A12", Segment::COMMERCIAL, vec!["other-segment"]),
        ("70000001CA01A12", Segment::EDUCATION, vec!["other-segment"]),
        ("70000001CC01A12", Segment::GOVERNMENT, vec![]),
    ] {
        let mut case = only(offer(id, "Express", "50"), 1);
        case.customer().segment = Some(segment);
        assert_eq!(warnings(&case), expected, "{id}");
    }
    assert_eq!(codes(&only(offer("70000001CB01A12", "Stock", "50"), 1).line().notes), ["segment-unknown"]);
}

#[test]
fn an_order_outside_the_offers_dates_is_warned_of_and_both_ends_count() {
    let (first_order_date, last_order_date) = (Some(date(2026, 12, 2)), Some(date(2026, 12, 20)));
    let mut case =
        only(Offer { first_order_date, last_order_date, ..offer("70000001CA01A12", "Express", "50") }, 1);
    let warned = [1, 2, 20, 21].map(|day| {
        case.draft.order_date = Some(date(2026, 12, day));
        warnings(&case) == ["outside-order-dates"]
    });
    assert_eq!(warned, [true, false, false, true]);
}

#[test]
fn order_dates_that_are_just_the_lists_month_do_not_end_the_offer() {
    let (first_order_date, last_order_date) = (Some(date(2026, 12, 1)), Some(date(2026, 12, 31)));
    let mut case =
        only(Offer { first_order_date, last_order_date, ..offer("70000001CA01A12", "Express", "50") }, 1);
    case.draft.order_date = Some(date(2027, 1, 15));
    assert_eq!(warnings(&case), [""; 0]);
}

#[test]
fn a_price_that_is_the_cost_or_nothing_a_dead_code_and_a_struck_row_are_warned_of() {
    let plain = || only(offer("70000001CA01A12", "Express", "50"), 2);
    assert_eq!(warnings(&plain()), [""; 0]);
    assert_eq!(
        warnings(&Case { policy: Policy::with_rule(Rule::Markup(parse("0"))), ..plain() }),
        ["shows-cost"]
    );
    assert_eq!(warnings(&plain().with_code(dollars_off("ALL", "80"))), ["price-zero"]);
    let ended = Promotion { end: Some(date(2026, 11, 1)), ..percent_off("OLD", "10") };
    assert_eq!(warnings(&plain().with_code(ended)), ["promo-expired"]);

    let mut typed = plain();
    typed.draft.lines[0].unit_price = Some(parse("50"));
    assert_eq!(warnings(&typed), ["shows-cost"]);
    let mut struck = plain();
    struck.list.offers[0].struck = true;
    assert_eq!(warnings(&struck), ["offer-struck"]);
}

#[test]
fn a_line_of_transactions_is_rounded_once() {
    // 6,000 × 1.2345, and 6,000 × 1.4814 at 20% markup.
    let mut case = only(offer("70000001CAT4A12", "Sign transactions", "1.2345"), 6000);
    assert_eq!((case.totals(), shown(case.line().period_price)), ("7407.00 8888.40".into(), "1.4814".into()));
    case.draft.lines[0].unit_price = Some(parse("1.3333"));
    assert_eq!(case.totals(), "7407.00 7999.80");
}

#[test]
fn a_line_with_a_code_shows_the_rule_that_its_price_starts_from() {
    let line = only(offer("70000001CA01A12", "Express", "50"), 1).with_code(percent_off("TEN", "10")).line();
    let steps: Vec<_> =
        line.steps.iter().map(|step| format!("{} {}", step.label, shown(step.amount))).collect();
    assert_eq!(
        steps[..8].join(", "),
        "List price 50.00, Cost 50.00, Rule 60.00, Customer price 60.00, \
         Promotion 45.00, Cost 45.00, Saving passed on 54.00, Customer price 54.00"
    );
}
