use pricedesk_core::*;

use crate::support::*;

#[test]
fn tax_is_added_to_the_sum_and_leaves_the_margin_alone() {
    let mut case = Case::new(&[(ACROBAT, 10)]).mid_term().with_code(dollars_off("OFF", "20"));
    case.draft.tax = Some(parse("19"));
    let totals = case.quote().totals;
    // 1020.80 × 0.19 = 193.952
    assert_eq!(
        [totals.customer, totals.tax, totals.total, totals.profit].map(shown),
        ["1020.80", "193.95", "1214.75", "170.12"]
    );
    assert_eq!([totals.markup, totals.margin].map(shown), ["20.00", "16.67"]);
}

#[test]
fn a_typed_customer_price_is_prorated_and_warns_below_cost() {
    let mut case = Case::new(&[(ACROBAT, 10)]).mid_term();
    case.draft.lines[0].unit_price = Some(parse("292"));
    assert_eq!(case.totals(), "900.00 720.00");
    assert_eq!(codes(&case.line().notes), ["price-typed", "below-cost"]);
}

#[test]
fn a_line_at_cost_keeps_the_quote_from_the_customer_and_no_other_figure_gives_the_cost_away() {
    let mut case = Case::new(&[(ACROBAT, 1)]).with_code(percent_off("TEN", "10"));
    case.policy = Policy::default();
    assert_eq!(case.quote().require_fit_for_customer().unwrap_err().code, "quote-reveals-cost");

    case.draft.lines[0].unit_price = Some(parse("360"));
    let quote = case.quote();
    assert_eq!(quote.require_fit_for_customer(), Ok(()));
    assert_eq!((quote.totals.saving, quote.totals.next_year), (None, None));
}

#[test]
fn yen_have_no_decimals() {
    let mut case = Case::new(&[(ACROBAT, 10)]).mid_term();
    case.policy.sell_currency = Some(parse("JPY"));
    case.policy.rates.push(ExchangeRate { from: Currency::USD, to: parse("JPY"), rate: parse("150.5") });
    // Cost 54,933 and price 65,920 a year; 54,933 × 900 ÷ 365 = 135,451.2; 65,920 × 90 ÷ 365 = 16,254.2.
    assert_eq!(case.totals(), "135451 162540");
}

#[test]
fn repricing_says_which_lines_moved_and_why() {
    let mut case = Case::new(&[(ACROBAT, 10), (PHOTOSHOP, 1), (SIGN, 5)]).with_code(percent_off("TEN", "10"));
    let before = case.quote();
    case.promotions.clear();
    case.list
        .offers
        .iter_mut()
        .filter(|offer| offer.product.starts_with("Photo"))
        .for_each(|offer| offer.list_price = Some(parse("410")));
    let moved = case.quote().moved_since(&before);
    let told: Vec<_> = moved
        .iter()
        .map(|line| format!("{} {} {}", shown(line.old_cost), shown(line.new_cost), line.cause))
        .collect();
    assert_eq!(told, ["3285.00 3650.00 TEN no longer applies", "390.00 410.00 A higher unit cost"]);
}

#[test]
fn a_basis_read_back_from_json_gives_the_same_quote() {
    let case =
        Case::new(&[(ACROBAT, 10), (SIGN, 5)]).at_level("03").mid_term().with_code(dollars_off("OFF", "20"));
    let basis: QuoteBasis = serde_json::from_str(&serde_json::to_string(&case.basis()).unwrap()).unwrap();
    assert_eq!(basis, case.basis());
    assert_eq!(basis.price(&case.draft, &[], None).unwrap().totals, case.quote().totals);
}
