use jiff::civil::date;
use pricedesk_core::*;

use crate::support::*;

const STUDIO: &str = "30013207CA";

/// Some of eight seats, 100 days before the anniversary.
fn upgrade(old: &str, new: &str, seats: u32) -> Case {
    let mut case = Case::new(&[(STUDIO, seats)])
        .listing("65304578CA01A12", "Acrobat Pro for teams", old)
        .listing("30013207CA01A12", "Acrobat Studio", new)
        .holding(&[(ACROBAT, 8)]);
    case.customer().anniversary = Some(date(2027, 3, 11));
    (case.draft.kind, case.draft.lines[0].upgrade_from) = (QuoteKind::Upgrade, Some("Acrobat Pro".into()));
    case
}

#[test]
fn the_new_product_is_charged_and_the_old_one_credited() {
    let quote = upgrade("162", "270", 1).quote();
    let lines: Vec<_> = quote
        .lines
        .iter()
        .map(|it| format!("{} {} {}", it.credit, shown(it.cost), shown(it.customer)))
        .collect();
    assert_eq!(lines, ["false 73.97 88.77", "true -44.38 -53.26"]);
    let totals = quote.totals;
    assert_eq!([totals.cost, totals.customer, totals.next_year].map(shown), ["29.59", "35.51", "324.00"]);
    assert_eq!(upgrade("162", "270", 1).yearly_costs(), ["29.59", "270.00", "270.00"]);
    assert_eq!(upgrade("180", "300", 1).cost(), "32.87");
}

#[test]
fn it_is_at_the_customers_level_however_many_seats_move() {
    let mut case = upgrade("162", "270", 12).at_level("01");
    case.customer().subscriptions[0].quantity = 12;
    assert_eq!(case.level(), "01");
}

#[test]
fn a_code_goes_on_the_new_product_only() {
    let quote = upgrade("162", "270", 1).with_code(percent_off("TEN", "10")).quote();
    assert_eq!(quote.lines.iter().map(|line| shown(line.cost)).collect::<Vec<_>>(), ["66.58", "-44.38"]);
}

#[test]
fn the_credit_is_at_the_price_paid_for_this_term() {
    let sale = |seats, price, anniversary, today| {
        let mut order = Case::new(&[(ACROBAT, seats)]);
        (order.draft.lines[0].unit_price, order.draft.anniversary) = (Some(parse(price)), Some(anniversary));
        order.today = today;
        Entry::Sale(Box::new(Sale::of(&order.quote(), today)))
    };
    let entries = vec![
        sale(5, "100", date(2026, 3, 11), date(2026, 1, 5)),
        sale(2, "182.50", date(2027, 3, 11), date(2026, 6, 1)),
    ];
    let ledger = Ledger { entries, ..Ledger::default() };
    // Two at 182.50; with four, the other two are at the rule's 194.40.
    for (seats, unit, credit) in [(2, "182.50", "-100.00"), (4, "188.45", "-206.52")] {
        let case = upgrade("162", "270", seats);
        let mut basis = case.basis();
        basis.take_prices_paid(&case.draft, &ledger);
        let line = basis.price(&case.draft, &[], None).unwrap().lines.remove(1);
        assert_eq!([line.unit_price, line.customer, line.unit_cost].map(shown), [unit, credit, "162.00"]);
    }
}

#[test]
fn adobes_paths_decide_and_without_them_it_is_unconfirmed() {
    let path = |to, partial| Some(vec![UpgradePath { from: parse(ACROBAT), to: parse(to), partial }]);
    for (paths, seats, said) in [
        (None, 3, "upgrade-unconfirmed"),
        (path(STUDIO, true), 3, ""),
        (path(STUDIO, false), 3, "upgrade-all-seats"),
        (path(STUDIO, false), 8, ""),
        (path(PHOTOSHOP, true), 3, "upgrade-not-offered"),
    ] {
        let case = upgrade("162", "270", seats);
        let mut basis = case.basis();
        basis.upgrade_paths = paths;
        let quote = basis.price(&case.draft, &[], None).unwrap();
        assert_eq!(codes(&[quote.mistakes(), quote.export_warnings()].concat()).join(" "), said);
    }
}

#[test]
fn what_adobe_would_refuse_is_named_at_the_line() {
    let changed = |change: fn(&mut Case)| {
        let mut case = upgrade("162", "270", 2);
        change(&mut case);
        case.mistakes()
    };
    assert!(upgrade("162", "270", 9).line().fault.unwrap().message.contains("Upgrade at most 8"));
    assert_eq!(upgrade("270", "162", 1).mistakes(), "upgrade-refund");
    assert_eq!(upgrade("162", "170", 1).with_code(percent_off("TEN", "10")).mistakes(), "upgrade-refund");
    assert_eq!(changed(|it| it.draft.lines[0].upgrade_from = None), "upgrade-from-missing");
    assert_eq!(changed(|it| it.draft.lines[0].upgrade_from = Some("Dreamweaver".into())), "product-unknown");
    assert_eq!(changed(|it| it.draft.lines[0].upgrade_from = Some(PHOTOSHOP.into())), "upgrade-not-held");
    assert_eq!(changed(|it| it.draft.lines[0].product = ACROBAT.into()), "upgrade-same");
    assert_eq!(changed(|it| it.draft.lines.push(DraftLine::new(PHOTOSHOP, 1))), "upgrade-one-line");
    assert_eq!(changed(|it| it.customer().anniversary = None), "anniversary-missing");
    assert_eq!(changed(|it| it.draft.commit = Some(10)), "commitment-on-upgrade");
    let on_high_growth = |case: &mut Case| {
        case.customer().subscriptions[0] = Subscription { high_growth: Some(100), ..holding(ACROBAT, 100) };
    };
    assert_eq!(changed(on_high_growth), "upgrade-not-offered");
}

#[test]
fn credit_packs_and_sign_cannot_be_upgraded() {
    for (name, mistake) in [
        ("Stock Credit Pack (16)", "upgrade-not-offered"),
        ("Acrobat Sign Solutions", "upgrade-not-offered"),
        ("InDesign", ""),
    ] {
        let mut case = upgrade("162", "270", 1).listing("70000001CA01A12", name, "100");
        case.customer().subscriptions = vec![holding("70000001CA", 2)];
        case.draft.lines[0].upgrade_from = Some("70000001CA".into());
        assert_eq!(case.mistakes(), mistake);
    }
}
