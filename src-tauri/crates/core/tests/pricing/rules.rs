use pricedesk_core::*;

use crate::support::*;

#[test]
fn markup_margin_and_off_street_give_the_customer_price() {
    assert_eq!(Case::new("365", markup("20")).standard(), "365.00 438.00 20.00 16.67");
    assert_eq!(Case::new("380", markup("20")).standard(), "380.00 456.00 20.00 16.67");
    assert_eq!(
        Case::new("365", Policy::with_rule(Rule::Margin(parse("20")))).standard(),
        "365.00 456.25 25.00 20.00"
    );
    let off_street = Case::new("365", Policy::with_rule(Rule::OffStreet(parse("5")))).street("455.88");
    assert_eq!(off_street.standard(), "365.00 433.09 18.65 15.72");
}

#[test]
fn a_half_rounds_away_from_zero_and_yen_have_no_places() {
    assert_eq!(Case::new("10.10", markup("5")).standard(), "10.10 10.61 5.05 4.81");
    let mut yen = Case::new("1010", markup("5"));
    yen.list.currency = parse("JPY");
    assert_eq!(yen.standard(), "1010 1061 5.05 4.81");
}

#[test]
fn uplift_and_exchange_are_rounded_once_and_street_is_only_converted() {
    let rates = vec![ExchangeRate { from: Currency::USD, to: parse("EUR"), rate: parse("0.92") }];
    let policy = Policy { uplift: parse("3.5"), sell_currency: Some(parse("EUR")), rates, ..markup("10") };
    // 365 × 1.035 × 0.92 = 347.553; rounding 377.775 first would give 347.56.
    let case = Case::new("365", policy).street("455.88");
    assert_eq!(case.standard(), "347.55 382.31 10.00 9.09");
    assert_eq!(case.price().street, Some(parse("419.41")));
}

#[test]
fn selling_in_a_currency_without_a_rate_is_refused() {
    let case = Case::new("365", Policy { sell_currency: Some(parse("EUR")), ..markup("10") });
    assert_eq!(Pricer::new(&case.list, &case.policy, None).unwrap_err().code, "rate-missing");
}

#[test]
fn without_a_rule_the_price_is_street_or_else_cost() {
    let street = Case::new("365", Policy::default()).street("455.88");
    assert_eq!(street.standard(), "365.00 455.88 24.90 19.94");
    assert!(!street.price().reveals_cost());

    let bare = Case::new("365", Policy::default());
    assert_eq!(
        (bare.standard().as_str(), bare.notes()),
        ("365.00 365.00 0.00 0.00", vec!["at-cost".to_owned()])
    );
    assert!(bare.price().reveals_cost());
}

#[test]
fn the_most_specific_rule_wins() {
    let (customer, product, family) =
        (Some(CustomerId(1)), Scope::Product(parse("65304578CA")), Scope::Family("acrobat pro".into()));
    let ladder = [
        (None, Scope::All),
        (None, family.clone()),
        (None, product.clone()),
        (customer, Scope::All),
        (customer, family),
        (customer, product.clone()),
    ];
    let mut case = Case { customer, ..Case::new("100", Policy::default()) };
    case.policy.set_rule(ScopedRule {
        customer: Some(CustomerId(2)),
        scope: product,
        rule: Rule::Markup(parse("50")),
    });
    for (step, (customer, scope)) in ladder.into_iter().enumerate() {
        case.policy
            .rules
            .insert(0, ScopedRule { customer, scope, rule: Rule::Markup(parse(&step.to_string())) });
        assert_eq!(case.price().standard.customer, Some(parse(&format!("10{step}"))));
    }
}

#[test]
fn an_ending_raises_a_price_unless_it_is_already_on_one() {
    let ended = |price, ending| {
        Case::new(price, Policy { ending: Some(ending), ..markup("0") })
            .price()
            .standard
            .customer
            .unwrap()
            .to_string()
    };
    for (ending, price, expected) in [
        (Ending::FiveCents, "385.31", "385.35"),
        (Ending::One, "385.01", "386.00"),
        (Ending::Five, "385.01", "390.00"),
        (Ending::NinetyNine, "385.00", "385.99"),
    ] {
        assert_eq!((ended(price, ending), ended(expected, ending)), (expected.into(), expected.into()));
    }
}

#[test]
fn the_cap_holds_a_price_at_street_and_the_floor_beats_it() {
    let capped = Policy { cap_at_street: true, ..markup("20") };
    let case = Case::new("380", capped.clone()).street("400");
    assert_eq!(
        (case.standard().as_str(), case.notes()),
        ("380.00 400.00 5.26 5.00", vec!["capped".to_owned()])
    );

    // 380 ÷ 0.92 = 413.043…, and 413.04 would fall short.
    let case = Case::new("380", Policy { min_margin: Some(parse("8")), ..capped }).street("400");
    assert_eq!(case.standard(), "380.00 413.05 8.70 8.00");
    assert_eq!(case.notes(), ["above-street", "raised-to-floor"]);
}

#[test]
fn an_unknown_figure_is_blank_with_a_reason() {
    let fixed_in_euros = Rule::Fixed { price: parse("400"), currency: parse("EUR") };
    for (case, figures, note) in [
        (Case::new("n/a", markup("20")), "- - - -", "price-missing"),
        (Case::new("365", Policy::with_rule(Rule::OffStreet(parse("5")))), "365.00 - - -", "street-missing"),
        (Case::new("365", Policy::with_rule(fixed_in_euros)), "365.00 - - -", "rule-currency"),
        (Case::new("-5", markup("20")), "- - - -", "price-out-of-range"),
        (Case::new("365", markup("99999999999999999")), "365.00 - - -", "price-out-of-range"),
    ] {
        assert_eq!((case.standard().as_str(), case.notes()), (figures, vec![note.to_owned()]));
    }
}

#[test]
fn a_free_offer_has_no_markup_or_margin_and_a_loss_is_noted() {
    assert_eq!(Case::new("0", markup("20")).standard(), "0.00 0.00 - -");
    let loss =
        Case::new("365", Policy::with_rule(Rule::Fixed { price: parse("350"), currency: Currency::USD }));
    assert_eq!(
        (loss.standard().as_str(), loss.notes()),
        ("365.00 350.00 -4.11 -4.29", vec!["below-cost".to_owned()])
    );
}

#[test]
fn rules_that_leave_no_price_are_refused() {
    for policy in [
        Policy::with_rule(Rule::Margin(parse("100"))),
        Policy::with_rule(Rule::OffStreet(parse("100.01"))),
        markup("-100"),
        Policy { min_margin: Some(parse("120")), ..Policy::default() },
        Policy { uplift: parse("-100"), ..Policy::default() },
    ] {
        assert_eq!(policy.validate().unwrap_err().code, "invalid-rule");
    }
}
