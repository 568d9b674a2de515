use jiff::civil::date;
use pricedesk_core::*;

use crate::support::*;

#[track_caller]
fn assert_named(case: &Case, code: &str, words: &str) {
    let mistakes = case.quote().mistakes();
    assert_eq!(codes(&mistakes), [code]);
    assert!(mistakes[0].message.contains(words), "{}", mistakes[0].message);
    assert_eq!(case.quote().totals.total, None);
}

#[test]
fn a_bad_quantity_is_named_at_its_line_and_the_other_lines_keep_their_prices() {
    for (quantity, code, words) in [
        ("0", "quantity-invalid", "Line 2: The quantity is 0"),
        ("-3", "quantity-invalid", "negative"),
        ("2.5", "quantity-invalid", "not a whole number"),
        ("1,000", "quantity-invalid", "not a whole number"),
        ("", "quantity-invalid", "no quantity"),
        ("10001", "quantity-above-limit", "limit of 10000"),
        ("99999999999999999999", "quantity-above-limit", "limit of 10000"),
    ] {
        let mut case = Case::new(&[(PHOTOSHOP, 1), (ACROBAT, 1)]);
        case.draft.lines[1].quantity = quantity.into();
        assert_named(&case, code, words);
        assert_eq!(shown(case.line().cost), "400.00");
    }
}

#[test]
fn enterprise_products_have_the_higher_limit() {
    assert_eq!(Case::new(&[(ACROBAT, 10_000), (PHOTOSHOP, 200_000)]).quote().mistakes(), []);
    assert_named(&Case::new(&[(PHOTOSHOP, 200_001)]), "quantity-above-limit", "limit of 200000");
}

#[test]
fn a_product_is_found_by_its_name_unless_that_is_unknown_or_ambiguous() {
    assert_eq!(Case::new(&[("pro ACROBAT", 1)]).totals(), "380.00 456.00");
    assert_named(&Case::new(&[("Acrobat", 1)]), "product-ambiguous", "AI Assistant for Acrobat (30006208CA)");
    assert_named(&Case::new(&[("Corel", 1)]), "product-unknown", "Line 1: “Corel”");
    assert_named(&Case::new(&[("99999999CA01A12", 1)]), "product-unknown", "99999999CA01A12");
    assert_named(&Case::new(&[(" ", 1)]), "product-unknown", "no product");
}

#[test]
fn an_anniversary_lies_within_the_coming_year() {
    let mut case = Case::new(&[(ACROBAT, 1)]);
    case.draft.anniversary = Some(date(2026, 11, 30));
    assert_named(&case, "anniversary-past", "2026-11-30");
    case.draft.anniversary = Some(date(2027, 12, 2));
    assert_named(&case, "anniversary-far", "2027-12-02");
    case.draft.anniversary = Some(date(2027, 12, 1));
    assert_eq!(case.totals(), "380.00 456.00");
}

#[test]
fn the_five_hundredth_line_is_one_too_many() {
    assert_eq!(Case::new(&[(ACROBAT, 1); 499]).totals(), "159680.00 191616.00");
    assert_named(&Case::new(&[(ACROBAT, 1); 500]), "too-many-lines", "Line 500");
}

#[test]
fn a_negative_price_and_an_impossible_tax_are_named() {
    let mut case = Case::new(&[(ACROBAT, 1)]);
    case.draft.tax = Some(parse("120"));
    assert_named(&case, "tax-invalid", "120%");
    case.draft.tax = None;
    case.draft.lines[0].unit_price = Some(parse("-1"));
    assert_named(&case, "price-invalid", "Line 1");
}

#[test]
fn dates_at_the_end_of_the_calendar_do_not_break_a_quote() {
    for day in [jiff::civil::Date::MIN, jiff::civil::Date::MAX] {
        let mut case = Case::new(&[(ACROBAT, 1)]);
        case.draft.order_date = Some(day);
        assert_eq!(case.totals(), "- -", "such a date is a mistake, and gives no price");
    }
}

#[test]
fn new_and_doubled_line_numbers_are_replaced() {
    let lines = [2, 0, 5, 2, u32::MAX].map(|number| DraftLine { number, ..DraftLine::default() });
    let mut draft = QuoteDraft { lines: lines.into(), ..QuoteDraft::default() };
    draft.number_lines();
    assert_eq!(draft.lines.iter().map(|line| line.number).collect::<Vec<_>>(), [2, 6, 5, 7, 8]);
}
