//! Every step that moved a price is in its working, and what is doubtful about a row is in its notes.

use pricedesk_core::*;

use crate::support::*;

fn working(case: &Case) -> [String; 2] {
    let Explanation { standard, promo } = case.pricer().explain(&case.list.offers[0]);
    let line = |step: &Step| format!("{} {}", step.label, step.amount.unwrap());
    [standard, promo].map(|steps| steps.iter().map(line).collect::<Vec<_>>().join(", "))
}

#[test]
fn the_cap_has_its_step_although_the_floor_overrules_it() {
    let policy = Policy {
        ending: Some(Ending::Five),
        cap_at_street: true,
        min_margin: Some(parse("20")),
        ..markup("21")
    };
    let case =
        Case::new("200", Policy { pass_on: PassOn::None, ..policy }).street("230").with(percent_off("2"));
    assert_eq!(
        working(&case),
        [
            "List price 200.00, Cost 200.00, Rule 242.00, Ending 245.00, Cap 230.00, Floor 250.00, Customer price 250.00",
            "List price 200.00, Promotion 196.00, Cost 196.00, Saving passed on 250.00, Cap 230.00, Floor 245.00, Customer price 245.00",
        ]
    );
}

#[test]
fn a_rule_off_street_starts_from_the_street_price() {
    let case = Case::new("200", Policy::with_rule(Rule::OffStreet(parse("5")))).street("260");
    assert_eq!(
        working(&case)[0],
        "List price 200.00, Cost 200.00, Street price 260.00, Rule 247.00, Customer price 247.00"
    );
}

#[test]
fn a_months_price_is_shown_before_the_years() {
    let mut case = Case::new("145.20", markup("10")).with(percent_off("50"));
    case.list.offers[0].per_month = true;
    assert!(working(&case).iter().all(|steps| steps.starts_with("Monthly price 12.10, List price 145.20, ")));
    assert_eq!(case.pricer().explain(&case.list.offers[0]).standard[1].detail, "× 12");
}

#[test]
fn a_struck_row_a_price_of_0_and_a_code_that_leaves_nothing_are_warned_of() {
    let mut struck = Case::new("100", markup("10"));
    struck.list.offers[0].struck = true;
    assert_eq!(struck.notes(), ["offer-struck"]);
    assert_eq!(Case::new("0", markup("10")).notes(), ["price-on-request"]);
    let too_much = Promotion::new("CODE", Outcome::FixedDiscount { values: in_us_dollars("400") });
    assert_eq!(Case::new("250", markup("10")).with(too_much).notes(), ["promo-leaves-nothing"]);
}

#[test]
fn a_street_price_of_0_caps_nothing() {
    let case = Case::new("100", Policy { cap_at_street: true, ..markup("10") }).street("0");
    assert_eq!(case.standard(), "100.00 110.00 10.00 9.09");
}
