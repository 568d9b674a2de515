use pricedesk_core::*;
use proptest::{prelude::*, test_runner::RngSeed};

use crate::support::*;

fn hundredths(number: i64) -> String {
    Decimal::new(number, 2).to_string()
}

fn cents(amount: Option<Money>) -> i64 {
    amount.unwrap().decimal().mantissa() as i64
}

/// Rounds a positive fraction half up, in whole numbers.
fn nearest(numerator: i64, denominator: i64) -> i64 {
    (2 * numerator + denominator) / (2 * denominator)
}

/// Any number that can be typed, from the tiniest to the largest.
fn extreme() -> impl Strategy<Value = String> {
    (-999_999_999_999_999_999i64..=999_999_999_999_999_999, 0..60u32, 0..=28u32)
        .prop_map(|(digits, shift, scale)| Decimal::new(digits >> shift, scale).to_string())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..Default::default() })]

    #[test]
    fn rounding_is_half_away_from_zero_on_both_sides(thousandths in 0..10_000_000i64) {
        let rounded = |number| cents(Some(Currency::USD.round(Decimal::new(number, 3))));
        prop_assert_eq!(rounded(thousandths), nearest(thousandths, 10));
        prop_assert_eq!(rounded(-thousandths), -nearest(thousandths, 10));
    }

    #[test]
    fn markup_and_margin_agree_with_whole_number_arithmetic(cost in 1..10_000_000i64, points in 0..9_900i64) {
        let by = |rule: fn(Percent) -> Rule| {
            Case::new(&hundredths(cost), Policy::with_rule(rule(parse(&hundredths(points))))).price().standard
        };
        prop_assert_eq!(cents(by(Rule::Markup).customer), nearest(cost * (10_000 + points), 10_000));
        prop_assert_eq!(cents(by(Rule::Margin).customer), nearest(cost * 10_000, 10_000 - points));
        prop_assert!(by(Rule::Margin).customer >= by(Rule::Markup).customer);

        let figures = by(Rule::Markup);
        let (customer, shown) = (cents(figures.customer), |points| Some(parse::<Percent>(&hundredths(points))));
        prop_assert_eq!(figures.markup(), shown(nearest((customer - cost) * 10_000, cost)));
        prop_assert_eq!(figures.margin(), shown(nearest((customer - cost) * 10_000, customer)));
        prop_assert!(figures.margin() <= figures.markup());
    }

    #[test]
    fn rounding_and_shares_agree_with_the_decimal_library(numbers in prop::array::uniform2(extreme()), places in 0..10u32) {
        let [part, whole] = numbers.map(|number| number.parse::<Decimal>().unwrap());
        let rounded = |value: Decimal, places| value.round_dp_with_strategy(places, rust_decimal::RoundingStrategy::MidpointAwayFromZero);
        prop_assert_eq!(round_to(part, places), rounded(part, places));
        let [part, whole] = [part, whole].map(|amount| Currency::USD.round(amount / Decimal::ONE_THOUSAND));
        let share = (part.decimal() * Decimal::ONE_HUNDRED).checked_div(whole.decimal()).filter(|share| Money::new(*share).is_some());
        prop_assert_eq!(Percent::of(part, whole).map(Percent::decimal), share.map(|share| rounded(share, 2)));
    }

    #[test]
    fn a_discount_never_raises_a_cost(list in 0..10_000_000i64, places in 2..5u32, off in 0..=10_000i64, uplift in 0..2_000i64, fixed: bool) {
        let outcome = match fixed {
            true => Outcome::FixedDiscount { values: in_us_dollars(&hundredths(off)) },
            false => Outcome::Percentage { percent: parse(&hundredths(off)) },
        };
        let policy = Policy { uplift: parse(&hundredths(uplift)), ..markup("20") };
        let price = Case::new(&Decimal::new(list, places).to_string(), policy).with(Promotion::new("OFF", outcome)).price();
        let promo = price.promo.unwrap().figures;
        prop_assert!(promo.cost <= price.standard.cost && promo.cost >= Some(Money::ZERO));
        prop_assert!(promo.customer <= price.standard.customer);
    }

    #[test]
    fn the_floor_is_the_least_price_with_the_minimum_margin(cost in 1..10_000_000i64, points in 1..9_900i64) {
        let policy = Policy { min_margin: Some(parse(&hundredths(points))), ..markup("0") };
        let floor = cents(Case::new(&hundredths(cost), policy).price().standard.customer);
        let reaches = |price: i64| (price - cost) * 10_000 >= price * points;
        prop_assert!(reaches(floor) && !reaches(floor - 1));
    }

    #[test]
    fn extreme_numbers_give_a_price_or_a_reason(numbers in prop::array::uniform6(extreme()), kind in 0..3usize) {
        let [list, street, rule, uplift, floor, fixed] = &numbers;
        let rule = [Rule::Markup, Rule::Margin, Rule::OffStreet][kind](parse(rule));
        let policy = Policy { uplift: parse(uplift), min_margin: Some(parse(floor)), ending: Some(Ending::Five), ..Policy::with_rule(rule) };
        if policy.validate().is_ok() {
            let case = Case::new(list, policy).street(street).with(Promotion::new("F", Outcome::FixedPrice { values: in_us_dollars(fixed) }));
            prop_assert!(!case.pricer().explain(&case.list.offers[0]).standard.is_empty());
            prop_assert!(case.price().standard.profit().is_some() || !case.notes().is_empty());
        }
    }
}
