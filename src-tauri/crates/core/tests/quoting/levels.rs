use pricedesk_core::*;

use crate::support::*;

#[test]
fn the_lines_of_one_order_reach_a_level_together() {
    let case = Case::new(&[(ACROBAT, 6), (PHOTOSHOP, 4)]);
    assert_eq!((case.level(), case.totals()), ("02".into(), "3750.00 4500.00".into()));
}

#[test]
fn seats_already_owned_do_not_add_and_a_customer_without_a_level_is_at_01() {
    let mut case = Case::new(&[(ACROBAT, 4)]);
    case.customer().subscriptions.push(holding(ACROBAT, 6));
    assert_eq!(case.level(), "01");
}

#[test]
fn during_a_term_the_higher_band_holds() {
    for (held, quantity, reached) in [
        ("03", 1, "03"),
        ("02", 100, "04"),
        ("12", 60, "13"),
        ("12", 1, "12"),
        ("14", 2, "14"),
        ("06", 500, "06"),
    ] {
        let line = Case::new(&[("65304578CA01A12", quantity)]).at_level(held).line();
        assert_eq!(shown(line.offer_id), format!("{ACROBAT}{reached}A12"));
    }
    assert_eq!(Case::new(&[(ACROBAT, 2)]).at_level("14").totals(), "600.00 720.00");
}

#[test]
fn at_renewal_the_level_is_worked_out_afresh_and_can_fall() {
    let quote = Case::new(&[(ACROBAT, 8)]).at_level("03").renewal().quote();
    assert_eq!((shown(quote.level), codes(&quote.notes)), ("01".into(), vec!["level-falls"]));
    assert_eq!(Case::new(&[(ACROBAT, 8)]).at_level("06").renewal().level(), "06");
}

#[test]
fn consumables_have_their_own_tiers() {
    let quote = Case::new(&[(SIGN, 1000), (ACROBAT, 2)]).quote();
    assert_eq!(quote.lines.iter().map(|line| shown(line.level)).collect::<Vec<_>>(), ["T2", "01"]);
    assert_eq!(shown(quote.level), "01");
}

#[test]
fn an_uncounted_product_gets_the_level_but_does_not_raise_it() {
    assert_eq!(Case::new(&[(ASSISTANT, 20), (ACROBAT, 2)]).level(), "01");
    assert_eq!(shown(Case::new(&[(ASSISTANT, 1), (ACROBAT, 10)]).line().cost), "48.00");

    let case = Case::new(&[(ASSISTANT, 20), (ACROBAT, 60)]);
    let mut basis = case.basis();
    basis.uncounted = vec![UncountedProduct { text: ACROBAT.to_lowercase(), segment: None }];
    assert_eq!(shown(basis.price(&case.draft, &[], None).unwrap().level), "02");
}

#[test]
fn express_counts_except_for_education() {
    for (product, level) in [("65310000CA", "02"), ("65310000CB", "01")] {
        let mut case = Case::new(&[(product, 10)]);
        case.list.offers.push(offer(&format!("{product}01A12"), "Adobe Express", "90"));
        assert_eq!(case.level(), level);
    }
}

#[test]
fn a_missing_level_leaves_the_quote_unpriced_until_its_cost_is_typed() {
    let mut case = Case::new(&[(PHOTOSHOP, 50), (ACROBAT, 1)]);
    case.policy.uplift = parse("10");
    let quote = case.quote();
    assert_eq!((case.totals(), codes(&quote.lines[0].notes)), ("- -".into(), vec!["level-missing"]));
    assert_eq!(quote.require_fit_for_customer().unwrap_err().code, "quote-unpriced");

    // The typed cost has the uplift in it already: 50 × 370 + 340 × 1.1.
    case.draft.lines[0].unit_cost = Some(parse("370"));
    assert_eq!(case.totals(), "18874.00 22648.80");
    assert_eq!(case.quote().require_fit_for_customer(), Ok(()));
}

#[test]
fn the_row_with_the_customers_discount_code_is_taken_and_otherwise_the_plain_one() {
    let mut case = Case::new(&[(ACROBAT, 100)]);
    let coded =
        Offer { discount_code: Some("HVD_L18".into()), ..offer("65304578CA04A12", "Acrobat Pro", "280") };
    case.list.offers.insert(0, coded);
    assert_eq!(shown(case.line().unit_cost), "320.00");
    case.customer().licences.discount_code = Some("HVD_L19".into());
    assert_eq!(shown(case.line().unit_cost), "320.00");
    case.customer().licences.discount_code = Some("HVD_L18".into());
    assert_eq!(shown(case.line().unit_cost), "280.00");
}

#[test]
fn a_high_growth_offer_is_taken_only_when_named() {
    for (product, cost) in [(ACROBAT, "320.00"), ("65304578CA04X12", "250.00")] {
        let mut case = Case::new(&[(product, 100)]);
        case.list.offers.insert(0, offer("65304578CA04X12", "Acrobat Pro", "250"));
        assert_eq!(shown(case.line().unit_cost), cost);
    }
}

#[test]
fn an_id_of_another_shape_is_priced_without_a_level_or_proration() {
    let mut case = Case::new(&[("training-day", 12)]).mid_term();
    case.list.offers.push(offer("Training-Day", "A day of training", "100"));
    assert_eq!((case.level(), case.totals()), ("01".into(), "1200.00 1440.00".into()));
}

#[test]
fn a_withdrawn_offer_warns_from_its_effective_date() {
    for (from, notes) in [(TODAY, vec!["offer-deleted"]), (IN_90_DAYS, vec![])] {
        let mut case = Case::new(&[(ACROBAT, 1)]);
        (case.list.offers[0].change, case.list.offers[0].change_date) = (Some(Change::Delete), Some(from));
        assert_eq!(codes(&case.line().notes), notes);
    }
}

#[test]
fn more_seats_are_suggested_only_where_the_whole_order_costs_less() {
    // 48 × 365 = 17,520 and 50 × 340 = 17,000; 46 × 365 = 16,790.
    let hint = SeatHint { line: 1, seats: 2, quantity: 50, level: parse("03"), saving: parse("520") };
    assert_eq!(Case::new(&[(ACROBAT, 48)]).quote().hint, Some(hint));
    assert_eq!(Case::new(&[(ACROBAT, 46)]).quote().hint, None);
    assert_eq!(Case::new(&[(ACROBAT, 48), (PHOTOSHOP, 1)]).quote().hint, None, "Photoshop has no level 03");
}

#[test]
fn a_typed_cost_holds_only_at_the_level_that_it_was_typed_for() {
    let mut case = Case::new(&[(ACROBAT, 12)]);
    case.list.offers.retain(|offer| offer.id.level() == Some(Level::BASE));
    (case.draft.lines[0].unit_cost, case.draft.lines[0].cost_level) = (Some(parse("300")), Some(parse("02")));
    assert_eq!(shown(case.line().cost), "3600.00");
    case.draft.lines[0].quantity = "120".into();
    assert_eq!(
        (shown(case.line().cost), codes(&case.line().notes)),
        (shown(None::<Money>), vec!["level-missing"])
    );
}
