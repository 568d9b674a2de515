//! The forecast, and what a new list puts at risk.

use jiff::civil::date;
use pricedesk_app::{Job, core::RenewalOutcome, customers::RenewalKey};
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
    assert_eq!(
        Vec::from_iter(rows),
        ["Won 56.00 10.00", "Far 40.00 10.00", "Quoted 24.00 10.00", "New 8.00 10.00"]
    );
    assert_eq!(Vec::from_iter(report.rows.iter().map(|row| row.won)), [true, false, false, false]);
    let total = report.summary.totals[0];
    assert_eq!(
        [total.profit, total.at_risk, total.profit_left].map(|it| it.to_string()),
        ["320.00", "128.00", "192.00"]
    );

    desk.stock("North", "2027-02", "EUR", 95);
    assert_eq!(desk.app.risk(None).unwrap().rows, []);
    assert_eq!(desk.app.risk(Some(january)).err().unwrap().code, "no-earlier-list");
}

#[test]
fn only_what_may_still_be_billed_is_at_risk() {
    let mut desk = Desk::new();
    let [twice, won, lost] = ["Twice", "Won", "Lost"].map(|name| desk.customer(name, "2027-02-10", 9));
    for (customer, seats) in [(twice, 9), (twice, 2), (won, 9), (lost, 9)] {
        desk.quote(renewal(customer, seats));
    }
    desk.win(renewal(won, 3));
    desk.app.settle_renewal(lost, date(2027, 2, 10), RenewalOutcome::Lost).unwrap();
    desk.quote(json!({"customer_name": "New", "lines": [line(ACROBAT, 1)]}));
    desk.stock("North", "2027-01", "EUR", 108);
    let mut quotes_on = |today| {
        desk.on(today);
        let report = desk.app.risk(None).unwrap();
        let quotes = report.rows.iter().filter(|row| row.quote.is_some());
        Vec::from_iter(quotes.map(|row| format!("{} {}", row.customer_name, row.exposure.at_risk.unwrap())))
    };
    // 8.00 more a seat. The order's quote ends with December, and Adobe takes a renewal 14 days late.
    assert_eq!(quotes_on(date(2026, 12, 31)), ["Won 24.00", "Twice 16.00", "New 8.00"]);
    assert_eq!(quotes_on(date(2027, 1, 1)), ["Won 24.00", "Twice 16.00"]);
    assert_eq!(quotes_on(date(2027, 2, 24)), ["Twice 16.00"]);
    assert_eq!(quotes_on(date(2027, 2, 25)), [""; 0]);
}

#[test]
fn a_yearly_own_line_renews_with_the_licences() {
    let mut desk = Desk::new();
    let own = |text: &str, yearly: bool| json!({"text": text, "quantity": "2", "unit_price": "50", "unit_cost": "30", "yearly": yearly});
    let [one, other] = ["One", "Other"].map(|name| {
        let id = desk.customer(name, "2026-12-20", 1);
        let mut draft = renewal(id, 1);
        draft["own_lines"] = json!([own("Support", true), own("Set-up", false)]);
        desk.win(draft);
        id
    });
    desk.on(date(2027, 6, 1));
    desk.win(json!({"customer": one, "own_lines": [own("Paid until June", true)]}));

    // Each has a seat at 120.00 that costs 100.00, and support at 100.00 that costs 60.00.
    assert_eq!(shown(&desk.app.forecast().unwrap().totals[0].earned), "EUR 440.00 320.00 120.00");
    let key = RenewalKey { customer: other, anniversary: date(2027, 12, 20) };
    let batch = desk.app.quote_renewals(&[key], None, &Job::default()).unwrap();
    for id in [desk.app.quote_renewal(one, desk.list).unwrap().id, batch.quotes[0]] {
        let quote = desk.app.get_quote(id).unwrap().quote;
        assert_eq!(quote.totals.customer.unwrap().to_string(), "220.00");
    }

    // An amount in euros is no price in francs.
    let mut policy = desk.app.policy().unwrap();
    policy.sell_currency = "CHF".parse().ok();
    desk.app.set_policy(policy).unwrap();
    assert_eq!(shown(&desk.app.forecast().unwrap().totals[0].earned), "CHF 223.20 186.00 37.20");
}
