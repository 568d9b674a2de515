//! What the adviser must not offer.

use jiff::civil::date;
use pricedesk_app::core::{Category, DraftLine, Promotion, QuoteDraft, QuoteKind};
use serde_json::json;

use super::{ACROBAT, LEVELS, Shop, acrobat_rows, percent_off, ways};

#[test]
fn a_way_without_a_price_is_left_out_with_its_reason() {
    let shop = Shop::new();
    let quote = shop.order(shop.acrobat("north", "2026-12", &[("02A", "345.00"), ("12A", "0")]), 20);
    shop.acrobat("south", "2026-12", &[("01A", "1.00")]);
    let advice = shop.app.advise_quote(quote).unwrap();
    assert_eq!(ways(&advice), ["As asked: 6900.00 20700.00"]);
    let reasons: Vec<_> = advice.left_out.iter().map(|reason| reason.message.as_str()).collect();
    assert!(reasons.contains(&"“north 2026-12” has no price for Acrobat Pro at level 12."), "{reasons:?}");
    assert!(reasons.contains(&"“south 2026-12” has no price for Acrobat Pro at level 02."), "{reasons:?}");
}

#[test]
fn a_quote_without_a_price_is_shown_the_ways_that_have_one_and_no_saving() {
    let shop = Shop::new();
    let quote = shop.order(shop.acrobat("north", "2026-12", &[("02A", "345.00")]), 2);
    shop.acrobat("south", "2026-12", &[("01A", "360.00")]);
    let advice = shop.app.advise_quote(quote).unwrap();
    assert_eq!(ways(&advice)[0], "Buy from South: 720.00 2160.00");
    assert!(advice.ways.iter().all(|way| way.saving.is_none() && !way.asked));
}

#[test]
fn a_namesake_in_another_list_is_not_the_product() {
    let shop = Shop::new();
    let quote = shop.order(shop.acrobat("north", "2026-12", &[("01A", "365.00")]), 2);
    shop.store("south", "2026-12", "USD", &[("65304999CA01A12".into(), "Acrobat Standard", "100.00".into())]);
    let advice = shop.app.advise_quote(quote).unwrap();
    assert_eq!(advice.best(), None);
    assert_eq!(advice.left_out[0].message, "“south 2026-12” does not have Acrobat Pro.");
}

#[test]
fn a_typed_cost_holds_neither_at_another_supplier_nor_at_another_level() {
    let shop = Shop::new();
    let list = shop.acrobat("north", "2026-12", &[("04A", "300.00")]);
    shop.acrobat("south", "2026-12", &[("04A", "290.00")]);
    shop.app.set_price_rise("5".parse().unwrap()).unwrap();
    let line = DraftLine { unit_cost: "340".parse().ok(), ..DraftLine::new(ACROBAT, 20) };
    let quote =
        shop.app.create_quote(list, QuoteDraft { lines: vec![line], ..QuoteDraft::default() }).unwrap();
    let advice = shop.app.advise_quote(quote.id).unwrap();
    assert_eq!((advice.ways.len(), advice.best()), (1, None));
}

#[tokio::test]
async fn the_demos_prices_and_real_ones_are_never_compared() {
    let shop = Shop::new();
    let real = shop.acrobat("north", "2026-12", &[("01A", "9000.00")]);
    let demo = shop.app.start_demo().await.unwrap().id;
    assert_eq!(ways(&shop.app.advise_quote(shop.order(real, 2)).unwrap()), ["As asked: 18000.00 54000.00"]);

    shop.acrobat("south", "2026-12", &[("01A", "1.00")]);
    let draft = QuoteDraft { lines: vec![DraftLine::new(ACROBAT, 2)], ..QuoteDraft::default() };
    let advice = shop.app.advise_quote(shop.app.create_quote(demo, draft).unwrap().id).unwrap();
    assert!(!advice.ways.is_empty() && advice.ways.iter().all(|way| way.list == demo));
    assert_eq!(shop.app.advise_renewal(shop.customer("Paper Lantern", 2, json!({})), demo).unwrap(), None);
}

#[test]
fn a_closed_code_is_offered_only_to_the_customer_who_has_it() {
    let shop = Shop::new();
    let list = shop.acrobat("north", "2026-12", &[("01A", "100.00")]);
    let closed = Promotion {
        category: Category::Closed,
        lock_end: Some(date(2030, 1, 1)),
        ..percent_off("STAY", "10")
    };
    shop.app.save_promotion(None, &closed).unwrap();
    let used = json!({"used_codes": [{"code": "STAY", "product": ACROBAT, "date": "2026-01-10", "on_switch": false}]});
    for (customer, best) in
        [(shop.customer("Owner", 2, used), Some("STAY")), (shop.customer("Other", 2, json!({})), None)]
    {
        let draft = QuoteDraft {
            customer: Some(customer),
            lines: vec![DraftLine::new(ACROBAT, 1)],
            ..QuoteDraft::default()
        };
        let advice = shop.app.advise_quote(shop.app.create_quote(list, draft).unwrap().id).unwrap();
        assert_eq!(advice.ways[0].lines[0].code.as_deref(), best);
    }
}

#[test]
fn an_upgrade_keeps_its_seats_and_gets_a_code_on_the_new_product() {
    let shop = Shop::new();
    let mut rows = acrobat_rows(&[("01A", "365.00"), ("02A", "1.00")]);
    rows.extend(
        [("01", "730.00"), ("02", "2.00")]
            .map(|(level, cost)| (format!("30013207CA{level}A12"), "Studio", cost.into())),
    );
    let list = shop.store("north", "2026-12", "USD", &rows);
    shop.app.save_promotion(None, &percent_off("MOVE_UP", "10")).unwrap();
    let draft = QuoteDraft {
        kind: QuoteKind::Upgrade,
        customer: Some(shop.customer("Paper Lantern", 9, json!({}))),
        lines: vec![DraftLine { upgrade_from: Some(ACROBAT.into()), ..DraftLine::new("Studio", 9) }],
        ..QuoteDraft::default()
    };
    let advice = shop.app.advise_quote(shop.app.create_quote(list, draft).unwrap().id).unwrap();
    // 9 seats for 26 days: 1.80 or 2.00 a day charged, and 1.00 credited. Then twice 6,570.00.
    assert_eq!(ways(&advice), ["Use MOVE_UP: 187.20 13327.20", "As asked: 234.00 13374.00"]);
}

#[test]
fn a_global_customer_is_offered_no_way_that_costs_more_in_another_currency() {
    let held = |seats: u32, deployment| json!({"offer_id": format!("{ACROBAT}01A12"), "name": "", "quantity": seats, "renews": true, "deployment": deployment});
    let subscriptions =
        [held(10, json!(null)), held(5, json!({"id": "berlin", "country": "DE", "currency": "EUR"}))];
    for (committed, best) in
        [("290.00", "Commit to 15 licences: 3350.00 10050.00"), ("301.00", "As asked: 3450.00 10350.00")]
    {
        let shop = Shop::new();
        let list = shop.acrobat("north", "2026-12", &LEVELS);
        shop.store("north", "2026-12", "EUR", &acrobat_rows(&[("02A", "300.00"), ("12A", committed)]));
        let customer =
            shop.customer("Atlas", 0, json!({"home_currency": "USD", "subscriptions": subscriptions}));
        assert_eq!(shop.renewal_ways(customer, list)[0], best);
    }
}

#[test]
fn a_commitment_that_is_in_force_can_be_raised() {
    let shop = Shop::new();
    shop.acrobat("north", "2026-01", &[("12A", "300.00"), ("13A", "280.00")]);
    let list = shop.acrobat("north", "2026-12", &LEVELS);
    let commitment =
        json!({"status": "COMMITTED", "start": "2026-01-10", "end": "2030-01-09", "licences": 10});
    let customer =
        shop.customer("Paper Lantern", 45, json!({"commitment": commitment, "licences": {"level": "12"}}));
    let draft = QuoteDraft {
        customer: Some(customer),
        lines: vec![DraftLine::new(ACROBAT, 10)],
        ..QuoteDraft::default()
    };
    let advice = shop.app.advise_quote(shop.app.create_quote(list, draft).unwrap().id).unwrap();
    // January's prices are locked. 26 days are left, and the 55 seats renew at level 13 either way.
    assert_eq!(ways(&advice), ["Commit to 55 licences: 199.45 5799.45", "As asked: 213.70 5813.70"]);
}

#[test]
fn a_linked_member_is_offered_no_commitment() {
    let shop = Shop::new();
    let list = shop.acrobat("north", "2026-12", &LEVELS);
    let member =
        shop.customer("Moon Cheese", 20, json!({"linked_membership": {"id": null, "name": "Dairy"}}));
    assert_eq!(shop.renewal_ways(member, list), ["As asked: 6900.00 20700.00"]);
}

#[test]
fn seats_are_added_to_a_renewal_only_until_three_days_before_it() {
    let mut shop = Shop::new();
    let list = shop.acrobat("north", "2027-01", &[("01A", "400.00"), ("02A", "350.00")]);
    let customer = shop.customer("Paper Lantern", 9, json!({}));
    for (day, best) in [(7, "Add 1 seat of Acrobat Pro"), (8, "As asked"), (10, "As asked"), (15, "As asked")]
    {
        shop.reopen(date(2027, 1, day));
        assert!(shop.renewal_ways(customer, list)[0].starts_with(best), "on {day} January");
    }
}

#[test]
fn a_high_growth_offer_is_open_only_up_to_the_seats_that_adobe_sets() {
    let shop = Shop::new();
    let levels = [("03A", "330.00"), ("14A", "300.00"), ("14X", "150.00"), ("14Y", "140.00")];
    let list = shop.acrobat("north", "2026-12", &levels);
    let taken = "Commit to 100 licences; Take Acrobat Pro as a high-growth offer from 100 seats; \
                 Add 50 seats of Acrobat Pro: 15000.00 45000.00";
    assert_eq!(
        shop.renewal_ways(shop.customer("Fifty", 50, json!({})), list),
        [taken, "As asked: 16500.00 49500.00"]
    );
    assert_eq!(
        shop.renewal_ways(shop.customer("One more", 51, json!({})), list),
        ["As asked: 16830.00 50490.00"]
    );
}

#[test]
fn a_code_that_has_ended_since_the_quote_was_made_is_not_offered() {
    let mut shop = Shop::new();
    let quote = shop.order(shop.acrobat("north", "2026-12", &[("01A", "100.00")]), 2);
    shop.app
        .save_promotion(None, &Promotion { end: Some(date(2026, 12, 20)), ..percent_off("ADVENT", "10") })
        .unwrap();
    assert_eq!(ways(&shop.app.advise_quote(quote).unwrap())[0], "Use ADVENT: 180.00 580.00");
    shop.reopen(date(2026, 12, 21));
    assert_eq!(shop.app.advise_quote(quote).unwrap().best(), None);
}

#[test]
fn a_quote_with_a_mistake_gets_no_advice() {
    let shop = Shop::new();
    let advice = shop.app.advise_quote(shop.order(shop.acrobat("north", "2026-12", &LEVELS), 0)).unwrap();
    assert_eq!((advice.ways, advice.left_out), (Vec::new(), Vec::new()));
}
