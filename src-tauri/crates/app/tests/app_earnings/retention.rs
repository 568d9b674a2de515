//! Renewals kept and lost.

use jiff::civil::date;
use pricedesk_app::{
    core::{RenewalOutcome, report::RenewalTally},
    reports::ReportSpan,
};

use crate::{Desk, EVER, renewal};

fn tallied(tally: &RenewalTally) -> String {
    let amounts = tally.amounts.iter().map(|paid| format!(" {} {}", paid.amount, paid.currency));
    format!("{} ({} unvalued){}", tally.count, tally.unvalued, amounts.collect::<String>())
}

impl Desk {
    fn decided(&self, span: ReportSpan) -> Vec<String> {
        let report = self.app.retention(span).unwrap();
        let outcome = |kept| if kept { "kept" } else { "lost" };
        report
            .renewals
            .iter()
            .map(|it| format!("{} {} {:?}", it.name, outcome(it.kept), it.valuation))
            .collect()
    }
}

#[test]
fn renewals_are_counted_once_with_their_money_and_reasons() {
    let mut desk = Desk::new();
    let day = date(2027, 1, 20);
    let [won, silent, dear, also_dear, gone, _open] =
        ["A", "B", "C", "D", "E", "F"].map(|name| desk.customer(name, "2027-01-20", 2));
    desk.app.lose_quote(desk.quote(renewal(won, 9)), "Too many seats").unwrap();
    desk.win(renewal(won, 2));
    desk.app.lose_quote(desk.quote(renewal(dear, 4)), "Late").unwrap();
    desk.app.lose_quote(desk.quote(renewal(dear, 3)), "Too dear").unwrap();
    desk.app.lose_quote(desk.quote(renewal(also_dear, 1)), "too dear").unwrap();
    for customer in [also_dear, gone] {
        desk.app.settle_renewal(customer, day, RenewalOutcome::Lost).unwrap();
    }
    desk.app.remove_customer(gone).unwrap();
    desk.on(date(2027, 1, 25));
    desk.app.settle_renewal(silent, day, RenewalOutcome::Renewed).unwrap();

    let expected = ["C lost Quoted", "D lost Quoted", "E lost Unknown", "A kept Sold", "B kept Unknown"];
    assert_eq!(desk.decided(ReportSpan { from: day, to: day }), expected);
    let retention = desk.app.retention(EVER).unwrap().summary.retention.clone();
    assert_eq!(tallied(&retention.kept), "2 (1 unvalued) 240.00 EUR");
    assert_eq!(tallied(&retention.lost), "3 (1 unvalued) 480.00 EUR");
    assert_eq!(retention.rate.unwrap().to_string(), "40.00");
    let reasons = retention.reasons.iter().map(|it| format!("{}: {}", it.reason, tallied(&it.tally)));
    assert_eq!(Vec::from_iter(reasons), ["Too dear: 2 (0 unvalued) 480.00 EUR", ": 1 (1 unvalued)"]);
    // They were decided in December, and count on their anniversary.
    assert!(desk.decided(ReportSpan { from: date(2026, 12, 1), to: date(2026, 12, 31) }).is_empty());
}

#[test]
fn a_lost_quote_loses_the_renewal_only_while_no_other_is_open() {
    let desk = Desk::new();
    let customer = desk.customer("A", "2027-01-20", 2);
    desk.app.lose_quote(desk.quote(renewal(customer, 2)), "").unwrap();
    assert_eq!(desk.decided(EVER), ["A lost Quoted"]);
    let second = desk.quote(renewal(customer, 1));
    assert!(desk.decided(EVER).is_empty());
    desk.app.win_quote(second).unwrap();
    assert_eq!(desk.decided(EVER), ["A kept Sold"]);
}

#[test]
fn a_loss_without_a_quote_is_worth_last_years_sales() {
    let mut desk = Desk::new();
    let globe = desk.global_customer("2027-01-20");
    desk.app.win_quote(desk.app.quote_renewal(globe, desk.list).unwrap().id).unwrap();
    desk.on(date(2027, 12, 1));
    desk.app.settle_renewal(globe, date(2028, 1, 20), RenewalOutcome::Lost).unwrap();
    assert_eq!(desk.decided(EVER), ["Globe lost LastYear", "Globe kept Sold"]);
    let lost = desk.app.retention(EVER).unwrap().summary.retention.lost.clone();
    assert_eq!(tallied(&lost), "1 (0 unvalued) 360.00 EUR 264.00 USD");
}
