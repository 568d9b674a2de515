//! Advice on renewals: ordering early, quoting a way, and whom to call first.

use jiff::civil::date;
use pricedesk_app::{
    adviser::ChosenWay,
    core::{DraftLine, Promotion, QuoteDraft},
};
use serde_json::json;

use super::{LEVELS, Shop, TODAY, percent_off, ways};

#[test]
fn an_early_renewal_escapes_the_dearer_list_that_holds_on_the_anniversary() {
    let shop = Shop::new();
    let lists = [("2026-12", "100.00"), ("2027-01", "110.00")]
        .map(|(month, cost)| shop.acrobat("north", month, &[("01A", cost)]));
    let customer = shop.customer("Paper Lantern", 5, json!({}));
    for list in lists {
        let advice = shop.app.advise_renewal(customer, list).unwrap().unwrap();
        assert_eq!(ways(&advice), ["Renew early: 500.00 1600.00", "As asked: 550.00 1650.00"]);
        assert!(advice.ways[0].strings[0].message.contains("between 2026-12-15 and 2026-12-31"));

        let made = shop.app.quote_renewal_way(list, ChosenWay::new(&advice, &advice.ways[0])).unwrap();
        assert_eq!((made.list, made.quote.early, made.draft.title.as_str()), (lists[0], true, "Renewal"));
        assert_eq!(shop.app.advise_quote(made.id).unwrap().best(), None);
    }
}

#[test]
fn a_commitment_made_before_the_rise_locks_the_old_prices_without_an_early_invoice() {
    let shop = Shop::new();
    let list = shop.acrobat("north", "2026-12", &LEVELS);
    shop.acrobat("north", "2027-01", &[("02A", "360.00"), ("12A", "350.00")]);
    let advice =
        shop.app.advise_renewal(shop.customer("Paper Lantern", 20, json!({})), list).unwrap().unwrap();
    let expected = [
        "Commit to 20 licences: 6700.00 20100.00",
        "Renew early: 6900.00 21300.00",
        "As asked: 7200.00 21600.00",
    ];
    assert_eq!(ways(&advice), expected);
    assert!(advice.ways[0].strings[1].message.ends_with("by 2026-12-31."));
}

#[test]
fn no_early_renewal_is_offered_where_its_window_opens_after_the_rise() {
    let shop = Shop::new();
    let list = shop.acrobat("north", "2026-12", &[("01A", "100.00")]);
    shop.acrobat("north", "2027-01", &[("01A", "110.00")]);
    let ways_on = |day| shop.renewal_ways(shop.customer(day, 5, json!({"anniversary": day})), list);
    assert_eq!(ways_on("2027-01-30")[0], "Renew early: 500.00 1600.00");
    assert_eq!(ways_on("2027-01-31"), ["As asked: 550.00 1650.00"]);
}

#[test]
fn a_code_that_ends_before_the_anniversary_needs_an_early_renewal() {
    let shop = Shop::new();
    let list = shop.acrobat("north", "2026-12", &[("01A", "100.00")]);
    shop.app
        .save_promotion(None, &Promotion { end: Some(date(2026, 12, 20)), ..percent_off("ADVENT", "10") })
        .unwrap();
    let advice = shop.app.advise_renewal(shop.customer("Soon", 5, json!({})), list).unwrap().unwrap();
    assert_eq!(ways(&advice)[0], "Renew early; Use ADVENT: 450.00 1450.00");
    assert!(advice.ways[0].strings[0].message.contains("between 2026-12-15 and 2026-12-20"));
    let later = shop.customer("Later", 5, json!({"anniversary": "2027-02-10"}));
    assert_eq!(shop.renewal_ways(later, list), ["As asked: 500.00 1500.00"]);
}

#[test]
fn a_commitment_in_its_last_term_cannot_renew_early_but_can_be_made_again() {
    let shop = Shop::new();
    let list = shop.acrobat("north", "2026-12", &LEVELS);
    shop.acrobat("north", "2027-01", &[("02A", "360.00"), ("12A", "350.00")]);
    let commitment =
        json!({"status": "COMMITTED", "start": "2024-01-10", "end": "2027-01-09", "licences": 20});
    let customer =
        shop.customer("Paper Lantern", 20, json!({"commitment": commitment, "licences": {"level": "12"}}));
    let ways = shop.renewal_ways(customer, list);
    assert!(ways[0].starts_with("Commit to 20 licences"), "{ways:?}");
    assert!(ways.iter().all(|way| !way.starts_with("Renew early")), "{ways:?}");
}

#[test]
fn renewals_are_sorted_by_what_the_best_way_saves() {
    let shop = Shop::new();
    let list = shop.acrobat("north", "2026-12", &LEVELS);
    let [small, large, _too_few, won] =
        [12, 40, 3, 45].map(|seats| shop.customer(&format!("{seats} seats"), seats, json!({})));
    shop.customer("Far off", 30, json!({"anniversary": "2027-09-01"}));
    shop.app.win_quote(shop.app.quote_renewal(won, list).unwrap().id).unwrap();
    let savings = shop.app.renewal_savings(list, 90).unwrap();
    let found: Vec<_> = savings.iter().map(|it| (it.customer, it.anniversary, it.cost.to_string())).collect();
    // A commitment saves 10.00 a seat, three times.
    assert_eq!(
        found,
        [(large, date(2027, 1, 10), "1200.00".into()), (small, date(2027, 1, 10), "360.00".into())]
    );
    assert_eq!(shop.app.advise_renewal(won, list).unwrap(), None);
}

#[test]
fn a_supplier_without_the_anniversarys_list_is_compared_with_a_warning() {
    let shop = Shop::new();
    let list = shop.acrobat("north", "2027-01", &[("01A", "110.00")]);
    shop.acrobat("south", "2026-06", &[("01A", "90.00")]);
    let advice =
        shop.app.advise_renewal(shop.customer("Paper Lantern", 5, json!({})), list).unwrap().unwrap();
    let codes: Vec<_> = advice.ways[0].strings.iter().map(|note| note.code.as_str()).collect();
    assert_eq!(codes, ["supplier", "list-older"]);
}

#[test]
fn an_overdue_renewal_is_compared_at_the_prices_of_its_anniversary() {
    let mut shop = Shop::new();
    shop.acrobat("north", "2026-12", &[("01A", "100.00")]);
    shop.acrobat("south", "2026-12", &[("01A", "90.00")]);
    shop.acrobat("south", "2027-01", &[("01A", "130.00")]);
    let list = shop.acrobat("north", "2027-01", &[("01A", "110.00")]);
    let customer = shop.customer("Paper Lantern", 2, json!({"anniversary": "2026-12-28"}));
    shop.reopen(date(2027, 1, 4));
    let advice = shop.app.advise_renewal(customer, list).unwrap().unwrap();
    assert_eq!(
        Vec::from_iter(advice.ways.iter().map(|way| way.first_year.cost.to_string())),
        ["180.00", "200.00"]
    );
}

#[test]
fn a_commitment_on_an_overdue_renewal_locks_this_months_prices() {
    for (locked, best) in [("95.00", "950.00"), ("120.00", "1000.00")] {
        let mut shop = Shop::new();
        shop.acrobat("north", "2026-12", &[("02A", "100.00"), ("12A", "90.00")]);
        let list = shop.acrobat("north", "2027-01", &[("02A", "130.00"), ("12A", locked)]);
        let customer = shop.customer("Paper Lantern", 10, json!({"anniversary": "2026-12-28"}));
        shop.reopen(date(2027, 1, 4));
        let advice = shop.app.advise_renewal(customer, list).unwrap().unwrap();
        assert_eq!(advice.ways[0].first_year.cost.to_string(), best);
    }
}

#[test]
fn a_quote_does_not_count_on_a_sale_that_it_would_replace_or_that_was_taken_back() {
    let shop = Shop::new();
    let list = shop.acrobat("north", "2026-12", &LEVELS);
    let renewal = |customer, commit| {
        let mut view = shop.app.quote_renewal(customer, list).unwrap();
        (view.draft.order_date, view.draft.commit) = (Some(TODAY), commit);
        shop.app.save_quote(view.id, view.draft).unwrap().id
    };
    let seven = shop.customer("Seven", 7, json!({}));
    let [won, rival] = [renewal(seven, None), renewal(seven, None)];
    shop.app.win_quote(won).unwrap();
    // 7 × 365.00, where 14 seats would reach level 02.
    assert_eq!(
        shop.app.reprice_quote(rival, None).unwrap().quote.totals.cost.unwrap().to_string(),
        "2555.00"
    );

    let ten = shop.customer("Ten", 10, json!({}));
    let committed = shop.app.win_quote(renewal(ten, Some(10))).unwrap().id;
    let draft = QuoteDraft {
        customer: Some(ten),
        lines: vec![DraftLine::new("Acrobat", 1)],
        ..QuoteDraft::default()
    };
    let more = shop.app.create_quote(list, draft).unwrap().id;
    let asks = || shop.app.preview_win(more).unwrap().questions.iter().any(|it| it.code == "commitment-gone");
    assert!(!asks());
    shop.app.take_back_win(committed).unwrap();
    assert!(asks());
}
