//! Own lines and discounts.

use pricedesk_core::*;

use crate::support::*;

fn percent(text: &str) -> Option<Discount> {
    Some(Discount::Percent(parse(text)))
}

fn amount(text: &str) -> Option<Discount> {
    Some(Discount::Amount(parse(text)))
}

fn own(quantity: &str, price: &str, cost: Option<&str>, yearly: bool) -> OwnLine {
    OwnLine { unit_cost: cost.map(parse), yearly, ..OwnLine::new("Training", quantity, parse(price)) }
}

/// Ten seats that cost 3,650.00 and sell for 4,380.00.
fn ten_seats() -> Case {
    Case::new(&[(ACROBAT, 10)])
}

#[test]
fn a_discount_comes_off_licences_and_services_before_tax_and_not_off_next_year() {
    let mut case = Case::new(&[(ACROBAT, 20)]);
    case.draft.lines[0].unit_price = Some(parse("982.08"));
    case.draft.own_lines = vec![own("0.5", "1200", None, false)];
    (case.draft.discount, case.draft.tax) = (percent("3"), Some(parse("19")));
    let quote = case.quote();
    let QuoteTotals { subtotal, discount, customer, tax, total, next_year, .. } = quote.totals;
    assert_eq!(
        [subtotal, discount.map(|it| it.amount), customer, tax, total, next_year].map(shown),
        ["20241.60", "607.25", "19634.35", "3730.53", "23364.88", "19641.60"]
    );
    assert_eq!(quote.three_years.unwrap().customer.to_string(), "58917.55");
}

#[test]
fn own_lines_reach_no_level_are_not_prorated_and_return_only_if_yearly() {
    let mut case = Case::new(&[(ACROBAT, 5)]).mid_term();
    case.draft.own_lines = vec![own("50", "10", Some("6"), true), own("1.5", "99.99", Some("40"), false)];
    let quote = case.quote();
    assert_eq!(shown(quote.level), "01");
    assert_eq!(
        quote.own_lines.iter().map(|line| shown(line.customer)).collect::<Vec<_>>(),
        ["500.00", "149.99"]
    );
    // 456.00 for 90 of 365 days is 112.44 a seat, and five cost 468.49.
    assert_eq!(case.totals(), "828.49 1212.19");
    assert_eq!(shown(quote.totals.next_year), "2780.00");
    let three = quote.three_years.unwrap();
    assert_eq!([three.cost, three.customer].map(|it| it.to_string()), ["5228.49", "6772.19"]);
}

#[test]
fn without_an_own_lines_cost_the_margin_is_that_of_the_others_with_their_share_of_the_discount() {
    let mut case = ten_seats();
    case.draft.own_lines = vec![own("1", "620", None, false)];
    assert_eq!(shown(case.quote().totals.margin), "16.67");
    case.draft.discount = amount("500");
    let quote = case.quote();
    // A tenth comes off everything, which leaves 3,942.00 of the licences.
    assert_eq!([quote.totals.customer, quote.totals.profit].map(shown), ["4500.00", "292.00"]);
    assert_eq!(shown(quote.totals.margin), "7.41");
    assert!(quote.totals.partial_margin && codes(&quote.notes).contains(&"margin-partial"));
}

#[test]
fn a_lines_discount_comes_first_and_the_quotes_off_what_is_left() {
    let mut case = ten_seats();
    case.draft.lines[0].discount = percent("5");
    case.draft.own_lines = vec![OwnLine { discount: amount("39"), ..own("2", "139", Some("50"), true) }];
    case.draft.discount = percent("2");
    let quote = case.quote();
    assert_eq!([quote.lines[0].customer, quote.own_lines[0].customer].map(shown), ["4161.00", "239.00"]);
    assert_eq!(shown(quote.lines[0].margin), "12.28");
    assert_eq!([quote.totals.customer, quote.totals.next_year].map(shown), ["4312.00", "4658.00"]);
}

#[test]
fn a_discount_warns_where_it_breaks_the_minimum_margin_or_loses_money() {
    let mut case = ten_seats();
    case.policy.min_margin = Some(parse("10"));
    // A margin of 10% needs 4,055.56.
    for (off, warnings) in
        [("324.44", &[][..]), ("324.45", &["below-min-margin"]), ("730.01", &["below-cost"])]
    {
        (case.draft.discount, case.draft.lines[0].discount) = (amount(off), None);
        assert_eq!(codes(&case.quote().notes), warnings);
        (case.draft.discount, case.draft.lines[0].discount) = (None, amount(off));
        assert_eq!(codes(&case.line().notes), warnings);
    }
}

#[test]
fn an_impossible_discount_is_named_where_it_stands_and_leaves_no_total() {
    for wrong in [percent("100.01"), percent("-1"), amount("4380.01"), amount("-5")] {
        let mut case = ten_seats();
        case.draft.discount = wrong;
        assert_eq!(codes(&case.quote().faults), ["discount-invalid"]);
        assert_eq!(case.quote().totals.total, None);
        (case.draft.discount, case.draft.lines[0].discount) = (None, wrong);
        assert_eq!(case.line().fault.unwrap().code, "discount-invalid");
        assert_eq!(case.quote().totals.total, None);
        assert!(case.quote().require_prices().is_err());
    }
    let mut case = ten_seats();
    case.draft.discount = amount("4380");
    assert_eq!(case.totals(), "3650.00 0.00");
}

#[test]
fn each_mistake_in_an_own_line_is_named_at_its_field() {
    let sound = || own("1", "10", None, false);
    let cases = [
        (OwnLine { unit_price: None, ..sound() }, "own-price-invalid"),
        (own("1", "-10", None, false), "own-price-invalid"),
        (own("1000000", "999999999999999", None, false), "own-price-invalid"),
        (own("1", "10", Some("-1"), false), "own-cost-invalid"),
        (own("0", "10", None, false), "own-quantity-invalid"),
        (own("half", "10", None, false), "own-quantity-invalid"),
        (OwnLine { text: " ".into(), ..sound() }, "own-text-missing"),
        (OwnLine { discount: amount("11"), ..sound() }, "discount-invalid"),
    ];
    for (line, code) in cases {
        let mut case = ten_seats();
        case.draft.own_lines = vec![sound(), line];
        let quote = case.quote();
        assert_eq!(codes(&quote.own_lines[1].faults), [code]);
        assert!(quote.require_prices().unwrap_err().message.starts_with("Line 3: "));
    }
}

#[test]
fn a_quote_may_have_own_lines_alone() {
    let mut case = Case::new(&[]);
    case.draft.own_lines = vec![own("3", "150", None, false)];
    assert_eq!(case.totals(), "- 450.00");
    assert_eq!(case.quote().require_fit_for_customer(), Ok(()));
}
