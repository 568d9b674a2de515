use pricedesk_core::*;

use crate::support::*;

fn amount_off(amount: &str) -> Promotion {
    Promotion::new("OFF", Outcome::FixedDiscount { values: in_us_dollars(amount) })
}

fn fixed_at(amount: &str) -> Promotion {
    Promotion::new("FIXED", Outcome::FixedPrice { values: in_us_dollars(amount) })
}

#[test]
fn the_saving_is_passed_on_in_three_ways() {
    for (pass_on, expected) in [
        (PassOn::SamePercent, "328.50 394.20 20.00 16.67"),
        (PassOn::SameAmount, "328.50 401.50 22.22 18.18"),
        (PassOn::None, "328.50 438.00 33.33 25.00"),
    ] {
        assert_eq!(
            Case::new("365", Policy { pass_on, ..markup("20") }).with(percent_off("10")).promo(),
            expected
        );
    }
}

#[test]
fn twenty_percent_off_gives_the_prices_in_adobes_tables() {
    for (list, expected) in [("89.99", "71.99"), ("87.99", "70.39"), ("75.99", "60.79")] {
        let price = Case::new(list, markup("20")).with(percent_off("20")).price();
        assert_eq!(price.effective().cost, Some(parse(expected)));
    }
}

#[test]
fn the_same_percent_uses_the_unrounded_promotional_price() {
    // 0.99 × 0.85 = 0.8415, and 9.90 × 0.85 = 8.415, where 9.90 × 0.84 ÷ 0.99 would be 8.40.
    assert_eq!(Case::new("0.99", markup("900")).with(percent_off("15")).promo(), "0.84 8.42 902.38 90.02");
    assert_eq!(
        Case::new("321.12", markup("20")).with(percent_off("15")).promo(),
        "272.95 327.54 20.00 16.67"
    );
}

#[test]
fn a_fixed_discount_stops_at_zero() {
    assert_eq!(Case::new("365", markup("20")).with(amount_off("20")).promo(), "345.00 414.00 20.00 16.67");
    assert_eq!(Case::new("15", markup("20")).with(amount_off("20")).promo(), "0.00 0.00 - -");
}

#[test]
fn a_fixed_price_above_the_list_price_applies_with_a_warning() {
    let case = Case::new("80", markup("20")).with(fixed_at("99"));
    assert_eq!(case.promo(), "99.00 118.80 20.00 16.67");
    assert_eq!(case.notes(), ["promo-above-list"]);
}

#[test]
fn a_promotion_acts_before_uplift() {
    let case = Case::new("365", Policy { uplift: parse("10"), ..markup("20") }).with(amount_off("20"));
    assert_eq!(case.promo(), "379.50 455.40 20.00 16.67");
}

#[test]
fn the_floor_runs_again_after_a_promotion_but_the_ending_does_not() {
    let ended =
        Case::new("365", Policy { ending: Some(Ending::Five), ..markup("20") }).with(percent_off("10"));
    assert_eq!(ended.promo(), "328.50 396.00 20.55 17.05");

    let policy = Policy { pass_on: PassOn::None, min_margin: Some(parse("10")), ..markup("20") };
    let floored = Case::new("80", policy).with(fixed_at("99"));
    assert_eq!(floored.promo(), "99.00 110.00 11.11 10.00");
    assert!(floored.notes().contains(&"promo-raised-to-floor".into()));
}

#[test]
fn nothing_moves_with_a_list_price_of_zero_or_none() {
    let free = Case::new("0", Policy::default()).street("10").with(percent_off("10"));
    assert_eq!(free.promo(), free.standard());
    assert_eq!(Case::new("n/a", markup("20")).with(fixed_at("99")).promo(), "none");
}

#[test]
fn a_fixed_amount_on_a_distributors_list_is_an_estimate() {
    for (promotion, notes) in [(amount_off("20"), vec!["promo-estimate"]), (percent_off("10"), vec![])] {
        let mut case = Case::new("365", markup("20")).with(promotion);
        case.list.origin = Origin::Distributor;
        assert_eq!(case.notes(), notes);
    }
}

#[test]
fn the_best_code_is_the_one_that_lowers_the_cost_most_if_any_does() {
    let best = |list_price| {
        let case = Case::new(list_price, markup("20"));
        let promotions = vec![
            fixed_at("99"),
            amount_off("0"),
            Promotion { end: TODAY.yesterday().ok(), ..percent_off("90") },
            fixed_at("150"),
        ];
        let pricer = case.pricer().with_best_of(promotions, &case.buyer, TODAY);
        let price = pricer.price(&case.list.offers[0]);
        (price.promo.map(|promo| promo.list.to_string()), price.refusal)
    };
    assert_eq!(best("365"), (Some("99.00".into()), None));
    assert_eq!(best("80"), (None, None));
}
