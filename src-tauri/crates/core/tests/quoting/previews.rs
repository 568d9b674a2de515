use pricedesk_core::*;

use crate::support::*;

fn priced(
    number: u32,
    offer: &str,
    quantity: u32,
    days: u32,
    [list, discounted, total]: [&str; 3],
) -> OrderLine {
    let pricing = LinePricing {
        list: Some(parse(list)),
        discounted: Some(parse(discounted)),
        prorated: None,
        total: Some(parse(total)),
    };
    OrderLine {
        number,
        offer_id: parse(offer),
        quantity,
        subscription_id: None,
        status: String::new(),
        currency: Some(Currency::USD),
        days: Some(days),
        codes: Vec::new(),
        pricing: Some(pricing),
    }
}

fn with_verdict(line: OrderLine, code: &str, applied: bool) -> OrderLine {
    OrderLine { codes: vec![CodeResult { code: code.into(), applied, reason: None }], ..line }
}

fn checked(case: &Case, lines: impl Into<Vec<OrderLine>>) -> Quote {
    let preview = Order { lines: lines.into(), ..Order::default() };
    case.basis().price(&case.draft, &case.promotions, Some(&preview)).unwrap()
}

/// The first line's cost, customer price, difference, and causes.
fn outcome(quote: &Quote) -> String {
    let (line, check) = (&quote.lines[0], quote.lines[0].adobe.as_ref().unwrap());
    format!(
        "{} {:?}",
        [line.cost, line.customer, check.difference].map(shown).join(" "),
        codes(&check.causes)
    )
}

fn ten_seats() -> Case {
    Case::new(&[(ACROBAT, 10)]).mid_term()
}

#[test]
fn a_cent_of_difference_is_taken_without_a_word() {
    let quote = checked(&ten_seats(), [priced(1, "65304578CA02A12", 10, 90, ["365", "365", "900.01"])]);
    assert_eq!(outcome(&quote), "900.01 1080.00 - []");
    assert_eq!(shown(quote.totals.local_cost), "900.00");
}

#[test]
fn another_list_price_or_other_days_move_the_margin_and_not_the_customer_price() {
    let quote = checked(&ten_seats(), [priced(1, "65304578CA02A12", 10, 90, ["401.50", "401.50", "990"])]);
    assert_eq!(outcome(&quote), r#"990.00 1080.00 90.00 ["differs-list-price"]"#);
    assert_eq!(shown(quote.totals.margin), "8.33");
    let quote = checked(&ten_seats(), [priced(1, "65304578CA02A12", 10, 120, ["365", "365", "1200"])]);
    assert_eq!(outcome(&quote), r#"1200.00 1080.00 300.00 ["differs-days"]"#);
    assert_eq!(codes(&quote.lines[0].notes), ["below-cost"]);
}

#[test]
fn another_level_reprices_the_line() {
    let quote = checked(&ten_seats(), [priced(1, "65304578CA03A12", 10, 90, ["340", "340", "838.36"])]);
    // 408.00 × 90 ÷ 365 = 100.60
    assert_eq!(outcome(&quote), r#"838.36 1006.00 -61.64 ["differs-level"]"#);
    assert_eq!(shown(quote.level), "03");
}

#[test]
fn a_code_that_failed_leaves_the_standard_price_with_a_note() {
    let theirs = with_verdict(priced(1, "65304578CA02A12", 10, 90, ["365", "365", "900"]), "TEN", false);
    let quote = checked(&ten_seats().with_code(percent_off("TEN", "10")), [theirs]);
    assert_eq!(outcome(&quote), r#"900.00 1080.00 90.00 ["differs-code"]"#);
    assert_eq!((&quote.lines[0].code, codes(&quote.lines[0].notes)), (&None, vec!["promo-refused"]));
}

#[test]
fn a_code_known_only_to_adobe_is_priced_from_the_discounted_price() {
    let mut case = ten_seats();
    case.draft.lines[0].code = Some("CLOSED".into());
    let quote = checked(
        &case,
        [with_verdict(priced(1, "65304578CA02A12", 10, 90, ["365.00", "345.00", "850.68"]), "CLOSED", true)],
    );
    assert_eq!(outcome(&quote), r#"850.68 1020.80 -49.32 ["differs-code"]"#);
    assert_eq!((quote.lines[0].code.as_deref(), &quote.lines[0].notes), (Some("CLOSED"), &vec![]));
}

#[test]
fn lines_are_joined_by_number_and_one_left_out_stays_unconfirmed() {
    let mut case = Case::new(&[(ACROBAT, 2), (PHOTOSHOP, 2), (ASSISTANT, 2)]);
    (case.draft.lines[0].number, case.draft.lines[1].number) = (2, 5);
    let quote = checked(
        &case,
        [
            priced(5, "65305158CA01A12", 2, 365, ["401", "401", "802"]),
            priced(2, "65304578CA01A12", 2, 365, ["381", "381", "762"]),
        ],
    );
    assert_eq!(
        quote.lines.iter().map(|line| shown(line.cost)).collect::<Vec<_>>(),
        ["762.00", "802.00", "100.00"]
    );
    assert!(codes(&quote.lines[2].notes).contains(&"unconfirmed"));
}

#[test]
fn adobes_amount_gets_the_uplift_and_the_exchange_rate() {
    let mut case = ten_seats();
    case.policy.uplift = parse("10");
    case.policy.sell_currency = Some(parse("EUR"));
    case.policy.rates.push(ExchangeRate { from: Currency::USD, to: parse("EUR"), rate: parse("0.5") });
    let quote = checked(&case, [priced(1, "65304578CA02A12", 10, 90, ["365", "365", "900"])]);
    assert_eq!(outcome(&quote), "495.00 594.00 - []");
}

#[test]
fn a_preview_in_another_currency_is_not_used() {
    let theirs = OrderLine {
        currency: Some(parse("EUR")),
        ..priced(1, "65304578CA02A12", 10, 90, ["300", "300", "739.73"])
    };
    let quote = checked(&ten_seats(), [theirs]);
    assert_eq!((shown(quote.totals.cost), codes(&quote.notes)), ("900.00".into(), vec!["preview-currency"]));
}

/// A renewal of two Acrobat seats, and of three of a product that has left the list.
fn with_unlisted_product() -> Case {
    let mut case = Case::new(&[(ACROBAT, 2), ("65299999CA", 3)]).renewal();
    case.customer().subscriptions = vec![holding(ACROBAT, 2), holding("65299999CA", 3)];
    case
}

#[test]
fn a_product_that_left_the_list_has_adobes_price_or_the_last_known_one_or_none() {
    let mut case = with_unlisted_product();
    let line = case.quote().lines.remove(1);
    assert_eq!((line.cost, line.fault, codes(&line.notes)), (None, None, vec!["offer-unlisted"]));

    let theirs = priced(7, "65299999CA01A12", 3, 365, ["110", "110", "330"]);
    let line = checked(&case, [theirs]).lines.remove(1);
    assert_eq!(
        ([line.cost, line.customer].map(shown), codes(&line.notes)),
        (["330.00".into(), "396.00".into()], vec!["price-from-adobe"])
    );

    case.earlier.push(offer("65299999CA01A12", "Muse", "100"));
    let line = case.quote().lines.remove(1);
    assert_eq!((shown(line.cost), codes(&line.notes)), ("300.00".into(), vec!["last-known-price"]));
}

#[test]
fn a_retired_product_is_marked_and_left_out_of_the_total() {
    let retired =
        OrderLine { status: "1004".into(), ..priced(1, "65299999CA01A12", 3, 365, ["110", "110", "330"]) };
    let quote = checked(
        &with_unlisted_product(),
        [retired, priced(2, "65304578CA01A12", 2, 365, ["380", "380", "760"])],
    );
    assert_eq!((quote.lines[1].retired, shown(quote.totals.cost)), (true, "760.00".into()));
    assert_eq!(quote.require_fit_for_customer(), Ok(()));
}

#[test]
fn an_unchanged_renewal_is_asked_for_without_lines_and_a_changed_one_with_subscription_ids() {
    let mut case = with_unlisted_product();
    case.customer().subscriptions[0].adobe_id = Some("sub-1".into());
    let request = case.basis().preview_request(&case.draft, "1").unwrap();
    assert_eq!((request.kind, request.lines.len()), (PreviewKind::Renewal, 0));

    case.draft.lines[0].quantity = "12".into();
    let line = case.basis().preview_request(&case.draft, "1").unwrap().lines.remove(0);
    assert_eq!((line.offer_id.as_str(), line.subscription_id.as_deref()), ("65304578CA02A12", Some("sub-1")));

    case.draft.lines[0].quantity = "0".into();
    assert_eq!(case.basis().preview_request(&case.draft, "1").unwrap_err().code, "quote-invalid");
}

#[test]
fn an_order_without_prices_says_why() {
    let unpriced = OrderLine { pricing: None, ..priced(1, "65304578CA01A12", 1, 1, ["0"; 3]) };
    let in_euros = OrderLine { currency: Some(parse("EUR")), ..unpriced.clone() };
    for (status, lines, words) in [
        ("1002", vec![unpriced.clone()], "still open"),
        ("1008", vec![unpriced.clone()], "status 1008"),
        ("1000", vec![unpriced.clone()], "older"),
        ("1000", vec![unpriced.clone(), in_euros], "several currencies"),
    ] {
        let cost = Order { status: status.into(), lines, ..Order::default() }.cost();
        assert!(cost.cost.is_none() && cost.notes[0].message.contains(words), "{cost:?}");
    }
}
