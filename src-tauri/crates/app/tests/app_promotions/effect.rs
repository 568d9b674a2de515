use pricedesk_app::core::{FixedValue, Outcome, PassOn, Promotion};

use crate::{desk, ten_percent, text};

fn fixed_price(amount: &str) -> Promotion {
    let value = FixedValue {
        country: "US".parse().unwrap(),
        currency: "USD".parse().unwrap(),
        amount: amount.parse().unwrap(),
    };
    Promotion::new("FIXED", Outcome::FixedPrice { values: vec![value] })
}

#[test]
fn margins_are_given_without_the_code_with_it_and_with_the_saving_kept() {
    let (app, list, _folder) = desk();
    app.change_policy(|policy| policy.pass_on = PassOn::SameAmount).unwrap();
    let products = ["65305162CA", "99999999CA"].map(|id| id.parse().unwrap()).into();
    let effect = app.promotion_effect(list, Promotion { products, ..ten_percent("TEN") }, None).unwrap();

    // Costs of 680.00 fall to 612.00; customer prices of 816.00 fall to 748.00, or stay.
    assert_eq!(
        [effect.standard_margin, effect.promo_margin, effect.kept_margin].map(text),
        ["16.67", "18.18", "25.00"]
    );
    assert_eq!((effect.covered, effect.rows.len()), (2, 2));
    assert_eq!(effect.missing, ["99999999CA".parse().unwrap()]);
}

#[test]
fn a_promotion_that_has_not_started_shows_what_it_will_do() {
    let (app, list, _folder) = desk();
    let coming = Promotion { start: "2026-06-01".parse().ok(), ..ten_percent("COMING") };
    let effect = app.promotion_effect(list, coming, None).unwrap();
    assert_eq!(text(effect.rows[0].promo.as_ref().unwrap().cost), "328.50");
}

#[test]
fn a_fixed_price_above_the_list_price_is_a_warning() {
    let (app, list, _folder) = desk();
    let effect = app.promotion_effect(list, fixed_price("370"), None).unwrap();
    assert_eq!(text(effect.country), "US");
    assert_eq!(effect.notes[0].message, "On 2 of the offers covered, the code raises your cost.");
}

#[test]
fn a_promotion_that_covers_nothing_says_why_and_has_no_margin() {
    let (app, list, _folder) = desk();
    let effect = app.promotion_effect(list, fixed_price("99"), "DE".parse().ok()).unwrap();
    assert_eq!((effect.covered, effect.promo_margin), (0, None));
    assert_eq!(effect.notes[0].code, "promo-no-value");
}
