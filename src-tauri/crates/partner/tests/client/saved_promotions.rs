use jiff::civil::date;
use pricedesk_core::{Category, FixedValue, Outcome, Promotion};
use pricedesk_partner::{Error, read_promotions};
use serde_json::{Value, json};

use crate::support::*;

fn read(promotion: Value) -> Result<Promotion, Error> {
    let reply = json!({"totalCount": "1", "flexDiscounts": [promotion]});
    read_promotions(reply.to_string().as_bytes()).map(|mut promotions| promotions.remove(0))
}

fn percent_off(value: Value) -> Value {
    json!({"type": "PERCENTAGE_DISCOUNT", "discountValues": [{"value": value}]})
}

#[test]
fn a_standard_promotion_covers_every_product_between_its_dates() {
    let promotion = read(json!({
        "category": "STANDARD", "code": "EVERYTHING_15", "name": "Fifteen off", "status": "ACTIVE",
        "startDate": "2025-01-01T10:00:48Z", "endDate": "2035-12-31T10:16:00Z",
        "qualification": {"baseOfferIds": []}, "outcomes": [percent_off(json!(15.0))],
    }));
    let expected = Promotion {
        name: "Fifteen off".into(),
        start: Some(date(2025, 1, 1)),
        end: Some(date(2035, 12, 31)),
        ..Promotion::new("EVERYTHING_15", Outcome::Percentage { percent: parsed("15") })
    };
    assert_eq!(promotion.unwrap(), expected);
}

#[test]
fn a_reusable_promotion_has_its_lock_date_and_each_date_as_written() {
    let promotion = read(json!({
        "code": "STAY_10", "status": "REUSABLE", "startDate": "2026-01-01T00:00:00Z",
        "endDate": "2026-06-30T23:59:59-08:00", "discountLockEndDate": "2027-12-31T23:59:59Z",
        "qualification": {"baseOfferIds": ["65304579CA01A12"]}, "outcomes": [percent_off(json!("10.0"))],
    }))
    .unwrap();
    assert_eq!(
        [promotion.start, promotion.end, promotion.lock_end].map(shown),
        ["2026-01-01", "2026-06-30", "2027-12-31"]
    );
    assert_eq!(promotion.products, [parsed("65304579CA")]);
    assert_eq!(promotion.outcome, Outcome::Percentage { percent: parsed("10") });
}

#[test]
fn a_closed_code_ends_on_its_expiry_date() {
    let promotion = read(json!({
        "code": "X7Q2", "codeExpiryDate": "2026-09-10T23:59:59Z", "qualification": null,
        "outcomes": [{"type": "FIXED_PRICE", "discountValues": [{"country": "US", "currency": "USD", "value": 365.0}]}],
    }))
    .unwrap();
    let value = FixedValue { country: parsed("US"), currency: parsed("USD"), amount: parsed("365") };
    assert_eq!((promotion.start, promotion.end), (None, Some(date(2026, 9, 10))));
    assert_eq!(promotion.outcome, Outcome::FixedPrice { values: vec![value] });
}

#[test]
fn outcomes_that_cannot_be_priced_are_kept_as_unsupported() {
    let fixed = json!({"type": "FIXED_PRICE", "discountValues": []});
    for outcomes in [
        json!([{"type": "FREE_MONTHS"}]),
        json!([]),
        json!([percent_off(json!(10)), fixed]),
        json!([percent_off(json!(10)), percent_off(json!(20))]),
    ] {
        let outcome = read(json!({"code": "A", "outcomes": outcomes})).unwrap().outcome;
        assert!(matches!(outcome, Outcome::Unsupported { .. }), "{outcomes}");
    }
}

#[test]
fn categories_are_told_apart() {
    let categories = ["INTRO", "DEAL_REGISTRATION", "OF_TOMORROW"]
        .map(|category| read(json!({"code": "A", "category": category})).unwrap().category);
    assert_eq!(categories, [Category::Intro, Category::DealRegistration, Category::Standard]);
}

#[test]
fn a_limit_that_cannot_be_read_is_an_error_and_not_a_promotion_without_it() {
    for (promotion, field) in [
        (json!({"code": "A", "endDate": "31/12/2026"}), "endDate"),
        (json!({"code": "A", "qualification": {"baseOfferIds": [{"id": ACROBAT}]}}), "baseOfferIds"),
        (json!({"code": "A", "qualification": [ACROBAT]}), "qualification"),
        (json!({"code": "A", "outcomes": [percent_off(json!("ten"))]}), "value"),
    ] {
        let error = read(promotion).unwrap_err();
        assert!(error.message.contains(&format!("in the promotion A, “{field}”")), "{error}");
    }
}

#[test]
fn a_saved_error_is_not_an_empty_list() {
    let error = read_promotions(br#"{"error": "No luck", "details": {"code": "1178"}}"#).unwrap_err();
    assert!(error.message.contains("the error “No luck”"), "{error}");
}
