//! The forecast, and what a new list puts at risk.

use jiff::civil::date;
use pricedesk_app::core::RenewalOutcome;
use serde_json::{from_value, json};

use crate::{ACROBAT, Desk, line, renewal, shown};

#[test]
fn the_forecast_has_the_overdue_won_and_open_renewals_of_twelve_months() {
    let mut desk = Desk::new();
    desk.customer("Overdue", "2026-12-29", 1);
    desk.customer("Open", "2027-03-05", 2);
    desk.global_customer("2027-03-31");
    desk.win(renewal(desk.customer("Won", "2027-03-10", 9), 4));
    desk.app.lose_quote(desk.quote(renewal(desk.customer("Declined", "2027-04-10", 7), 7)), "").unwrap();
    let lost = desk.customer("Lost", "2027-05-10", 7);
    desk.app.settle_renewal(lost, date(2027, 5, 10), RenewalOutcome::Lost).unwrap();
    let unlisted = json!([{"offer_id": "65000000CA01A12", "name": "", "quantity": 1, "renews": true}]);
    let unlisted = json!({"name": "Unlisted", "anniversary": "2027-06-01", "subscriptions": unlisted});
    desk.app.save_customer(from_value(unlisted).unwrap()).unwrap();
    desk.list = desk.stock("North", "2027-01", "EUR", 100);
    desk.on(date(2027, 1, 4));

    let report = desk.app.forecast().unwrap();
    assert_eq!((report.span.to, report.unpriced), (date(2028, 1, 3), 1));
    assert!(report.notes[0].message.contains("Unlisted"));
    // The overdue seat renews now and again in December: 1 + 1 + 2 + 3 + 4 seats in euros.
    let totals = report.totals.iter().map(|it| format!("{} {} {}", it.renewals, shown(&it.earned), it.won));
    assert_eq!(
        Vec::from_iter(totals),
        ["5 EUR 1320.00 1100.00 220.00 480.00", "1 USD 264.00 220.00 44.00 0.00"]
    );
    let months = report.totals[0].months.iter().filter(|it| it.renewals > 0);
    let months = months.map(|it| format!("{} {}", it.month, it.earned.customer));
    assert_eq!(Vec::from_iter(months), ["2027-01 120.00", "2027-03 1080.00", "2027-12 120.00"]);
}

#[test]
fn a_dearer_list_puts_each_quote_and_renewal_at_risk_once() {
    let desk = Desk::new();
    assert_eq!(desk.app.risk(None).unwrap().summary.list, None);
    desk.customer("Far", "2027-11-20", 5);
    // Both renew at December's prices.
    desk.customer("Near", "2026-12-31", 5);
    desk.quote(renewal(desk.customer("Near and quoted", "2026-12-31", 5), 5));
    desk.quote(renewal(desk.customer("Quoted", "2027-02-10", 9), 3));
    desk.win(renewal(desk.customer("Won", "2027-02-10", 7), 7));
    desk.quote(json!({"customer_name": "New", "lines": [line(ACROBAT, 1)]}));
    let january = desk.stock("North", "2027-01", "EUR", 108);

    let report = desk.app.risk(None).unwrap();
    let rows = report.rows.iter().map(|row| {
        format!(
            "{} {} {}",
            row.customer_name,
            row.exposure.at_risk.unwrap(),
            row.exposure.margin_left.unwrap()
        )
    });
    // 8.00 more a seat leaves 12.00 of 120.00.
    assert_eq!(Vec::from_iter(rows), ["Far 40.00 10.00", "Quoted 24.00 10.00", "New 8.00 10.00"]);
    let total = report.summary.totals[0];
    assert_eq!(
        [total.profit, total.at_risk, total.profit_left].map(|it| it.to_string()),
        ["180.00", "72.00", "108.00"]
    );

    desk.stock("North", "2027-02", "EUR", 95);
    assert_eq!(desk.app.risk(None).unwrap().rows, []);
    assert_eq!(desk.app.risk(Some(january)).err().unwrap().code, "no-earlier-list");
}
