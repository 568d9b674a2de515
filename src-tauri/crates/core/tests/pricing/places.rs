//! Currencies without two places, and unit prices with more places than their currency.

use pricedesk_core::*;

use crate::support::*;

fn sold_in(currency: &str, rate: &str, policy: Policy) -> Policy {
    let rates = vec![ExchangeRate { from: Currency::USD, to: parse(currency), rate: parse(rate) }];
    Policy { sell_currency: Some(parse(currency)), rates, ..policy }
}

fn with_id(id: &str, list_price: &str, policy: Policy) -> Case {
    let mut case = Case::new(list_price, policy);
    case.list.offers[0].id = parse(id);
    case
}

#[test]
fn minor_units_are_those_of_iso_4217() {
    let places = ["KWD", "BHD", "TND", "JPY", "UGX", "XOF", "HUF", "usd", "QQQ"]
        .map(|code| parse::<Currency>(code).places());
    assert_eq!(places, [3, 3, 3, 0, 0, 0, 2, 2, 2]);
    assert_eq!(parse::<Currency>("USD"), Currency::USD);
}

#[test]
fn every_step_rounds_to_a_thousandth_of_a_dinar() {
    // 365 × 0.30712 = 112.0988, and 112.099 × 1.1 = 123.3089.
    let dinars = |policy| Case::new("365", sold_in("KWD", "0.30712", policy)).standard();
    assert_eq!(dinars(markup("10")), "112.099 123.309 10.00 9.09");
    let ended = |ending| dinars(Policy { ending: Some(ending), ..markup("10") });
    assert!(ended(Ending::FiveCents).starts_with("112.099 123.350 "));
    assert!(ended(Ending::NinetyNine).starts_with("112.099 123.990 "));
    // 112.099 ÷ 0.8 = 140.12375, which a floor rounds up.
    assert!(dinars(Policy { min_margin: Some(parse("20")), ..markup("10") }).starts_with("112.099 140.124 "));
}

#[test]
fn a_transaction_keeps_four_places_and_a_licence_does_not() {
    // 0.8765 × 1.2 = 1.0518; less 10% they are 0.78885 and 0.94662.
    let case = with_id("70000001CAT3A12", "0.8765", markup("20")).with(percent_off("10"));
    assert_eq!(case.standard(), "0.8765 1.0518 20.00 16.67");
    assert!(case.promo().starts_with("0.7889 0.9466 "));
    assert!(with_id("SIGN-PACK", "0.8765", markup("20")).standard().starts_with("0.8765 1.0518 "));
    assert!(with_id("70000001CAT1A12", "2.5000", markup("20")).standard().starts_with("2.50 3.00 "));
    assert!(with_id("70000001CA01A12", "30.4167", markup("20")).standard().starts_with("30.42 36.50 "));
}

#[test]
fn an_ending_never_lowers_a_transaction_sold_in_yen() {
    // 0.01 × 142.4 = 1.424.
    let policy = sold_in("JPY", "142.4", Policy { ending: Some(Ending::FiveCents), ..markup("0") });
    assert!(with_id("70000001CAT7A12", "0.01", policy).standard().starts_with("1.424 1.45 "));
}

#[test]
fn a_rise_of_a_part_of_a_cent_on_a_transaction_is_a_change() {
    let list = |price| with_id("70000001CAT4A12", price, markup("0")).list;
    let comparison = Comparison::new(&list("1.4410"), &list("1.4449"), TODAY).unwrap();
    assert_eq!(comparison.differences[0].amount(), Some(parse("0.0039")));
}
