//! The ways that are offered for a quote, and taking one.

use jiff::civil::date;
use pricedesk_app::{
    adviser::ChosenWay,
    core::{DraftLine, ExchangeRate, Promotion, QuoteDraft, Rule},
    edits::Edit,
};
use serde_json::json;

use super::{ACROBAT, LEVELS, Shop, acrobat_rows, percent_off, ways};

#[test]
fn a_commitment_beats_a_renewal_of_46_and_with_a_price_rise_so_does_one_to_50() {
    let shop = Shop::new();
    let list = shop.acrobat("north", "2026-12", &LEVELS);
    let quote = shop.app.quote_renewal(shop.customer("Paper Lantern", 46, json!({})), list).unwrap();
    let advice = shop.app.advise_quote(quote.id).unwrap();
    assert_eq!(ways(&advice), ["Commit to 46 licences: 15410.00 46230.00", "As asked: 15870.00 47610.00"]);
    let best = advice.best().unwrap();
    // The customer pays 368.50 in place of 379.50, of which 33.50 is profit: 138 times each.
    assert_eq!([best.saving.unwrap().customer, best.profit].map(|it| it.to_string()), ["1518.00", "4623.00"]);
    assert_eq!(best.running.map(|it| it.to_string()), ["15410.00", "30820.00", "46230.00"]);
    assert_eq!(best.running_difference.unwrap().map(|it| it.to_string()), ["-460.00", "-920.00", "-1380.00"]);
    assert!(best.strings[0].message.contains("must keep 46 licences until 2030-01-09"), "{:?}", best.strings);

    shop.app.set_price_rise("5".parse().unwrap()).unwrap();
    let expected = [
        "Commit to 46 licences: 15410.00 46230.00",
        "Commit to 50 licences; Add 4 seats of Acrobat Pro: 16000.00 48000.00",
        "As asked: 15870.00 50030.06",
    ];
    assert_eq!(ways(&shop.app.advise_quote(quote.id).unwrap()), expected);
}

#[test]
fn the_price_rise_is_remembered_and_an_impossible_one_is_refused() {
    let mut shop = Shop::new();
    shop.app.set_price_rise("2.5".parse().unwrap()).unwrap();
    for rise in ["-1", "101"] {
        assert_eq!(shop.app.set_price_rise(rise.parse().unwrap()).unwrap_err().code, "price-rise-invalid");
    }
    shop.reopen(date(2026, 12, 16));
    assert_eq!(shop.app.price_rise().unwrap().to_string(), "2.5");
}

#[test]
fn a_smaller_code_that_is_locked_beats_a_larger_one_for_one_order() {
    let shop = Shop::new();
    let quote = shop.order(shop.acrobat("north", "2026-12", &[("01A", "100.00")]), 2);
    let kept = Promotion { lock_end: Some(date(2029, 1, 1)), ..percent_off("KEPT_8", "8") };
    for code in [percent_off("ONCE_20", "20"), kept] {
        shop.app.save_promotion(None, &code).unwrap();
    }
    assert_eq!(
        ways(&shop.app.advise_quote(quote).unwrap()),
        ["Use KEPT_8: 184.00 552.00", "As asked: 200.00 600.00"]
    );
}

#[test]
fn extra_seats_go_on_the_line_whose_seats_cost_least() {
    let shop = Shop::new();
    let mut rows = acrobat_rows(&[("01A", "400.00"), ("02A", "350.00")]);
    rows.extend(
        [("01", "90.00"), ("02", "80.00")]
            .map(|(level, cost)| (format!("65305158CA{level}A12"), "InCopy", cost.into())),
    );
    let lines = vec![DraftLine::new("Acrobat", 7), DraftLine::new("InCopy", 1)];
    let list = shop.store("north", "2026-12", "USD", &rows);
    let quote = shop.app.create_quote(list, QuoteDraft { lines, ..QuoteDraft::default() }).unwrap();
    let expected = ["Add 2 seats of InCopy: 2690.00 8070.00", "As asked: 2890.00 8670.00"];
    assert_eq!(ways(&shop.app.advise_quote(quote.id).unwrap()), expected);
}

#[test]
fn of_many_suppliers_only_the_cheapest_is_shown() {
    let shop = Shop::new();
    let quote = shop.order(shop.acrobat("north", "2026-12", &[("01A", "100.00")]), 2);
    for (supplier, cost) in [("south", "98.00"), ("west", "95.00"), ("east", "104.00")] {
        shop.acrobat(supplier, "2026-12", &[("01A", cost)]);
    }
    assert_eq!(
        ways(&shop.app.advise_quote(quote).unwrap()),
        ["Buy from West: 190.00 570.00", "As asked: 200.00 600.00"]
    );
}

#[test]
fn a_supplier_in_another_currency_is_compared_only_at_a_rate() {
    let shop = Shop::new();
    let quote = shop.order(shop.acrobat("north", "2026-12", &[("01A", "100.00")]), 2);
    shop.store("south", "2026-12", "EUR", &acrobat_rows(&[("01A", "80.00")]));
    let advice = shop.app.advise_quote(quote).unwrap();
    assert_eq!((advice.best(), advice.left_out[0].code.as_str()), (None, "rate-missing"));

    let rate = ExchangeRate {
        from: "EUR".parse().unwrap(),
        to: "USD".parse().unwrap(),
        rate: "1.1".parse().unwrap(),
    };
    shop.app.change_policy(|policy| policy.rates.push(rate)).unwrap();
    let advice = shop.app.advise_quote(quote).unwrap();
    assert_eq!(ways(&advice)[0], "Buy from South: 176.00 528.00");
    let taken = shop.app.take_way(quote, ChosenWay::new(&advice, &advice.ways[0])).unwrap();
    assert_eq!(format!("{} {}", taken.quote.totals.cost.unwrap(), taken.quote.currency), "176.00 USD");
}

#[test]
fn a_way_on_the_quotes_own_list_keeps_its_rules_and_later_edits() {
    let shop = Shop::new();
    let id = shop.order(shop.acrobat("north", "2026-12", &LEVELS), 20);
    shop.app.set_default_rule(Some(Rule::Markup("50".parse().unwrap()))).unwrap();
    let advice = shop.app.advise_quote(id).unwrap();
    let titled = QuoteDraft { title: "Spring".into(), ..advice.draft.clone() };
    shop.app.edit_quote(id, Edit::new(advice.draft.clone(), titled)).unwrap();

    let taken = shop.app.take_way(id, ChosenWay::new(&advice, &advice.ways[0])).unwrap();
    assert_eq!((taken.draft.title.as_str(), taken.draft.commit), ("Spring", Some(20)));
    // 20 × 335.00, and 10%.
    assert_eq!(taken.quote.totals.customer.unwrap().to_string(), "7370.00");
    assert_eq!(shop.app.advise_quote(id).unwrap().best(), None);
}

#[test]
fn a_way_that_no_longer_holds_is_refused_and_changes_nothing() {
    let shop = Shop::new();
    let id = shop.order(shop.acrobat("north", "2026-12", &LEVELS), 20);
    let advice = shop.app.advise_quote(id).unwrap();
    let mut draft = advice.draft.clone();
    draft.lines[0] = DraftLine { number: 1, ..DraftLine::new(ACROBAT, 30) };
    let edited = shop.app.save_quote(id, draft).unwrap();
    let refusal = shop.app.take_way(id, ChosenWay::new(&advice, &advice.ways[0])).unwrap_err();
    assert_eq!(refusal.code, "way-outdated");
    assert_eq!(shop.app.get_quote(id).unwrap().quote, edited.quote);
}

#[test]
fn a_quote_whose_list_is_removed_is_still_advised_at_its_own_prices() {
    let shop = Shop::new();
    let list = shop.acrobat("north", "2026-12", &LEVELS);
    let id = shop.order(list, 20);
    shop.app.remove_list(list).unwrap();
    let advice = shop.app.advise_quote(id).unwrap();
    let taken = shop.app.take_way(id, ChosenWay::new(&advice, advice.best().unwrap())).unwrap();
    assert_eq!(taken.quote.totals.cost.unwrap().to_string(), "6700.00");
}
