//! What a sale earns, and which sales count.

use jiff::civil::date;
use pricedesk_app::{
    core::report::Grouping,
    handover::SaleSelection,
    reports::{EarningsOrder, EarningsQuery, ReportSpan},
};
use serde_json::{from_value, json};

use crate::{ACROBAT, Desk, EVER, PHOTOSHOP, TODAY, line, renewal, shown};

#[test]
fn a_discount_is_spread_to_the_cent_and_a_line_without_a_cost_is_no_profit() {
    let desk = Desk::new();
    let own_lines = json!([
        {"text": "Training", "quantity": "1", "unit_price": "240"},
        {"text": "Setup", "quantity": "1", "unit_price": "240", "unit_cost": "90"},
    ]);
    let lines = [line(ACROBAT, 1), line(PHOTOSHOP, 1)];
    let discount = json!({"kind": "amount", "value": "100"});
    let quote = desk.win(json!({"lines": lines, "own_lines": own_lines, "discount": discount, "tax": "19"}));
    // 100.00 off 840.00: a seventh is 14.286, three sevenths 42.857 and five sevenths 71.429.
    let products = [
        "Setup: EUR 211.43 90.00 121.43",
        "Photoshop: EUR 211.43 200.00 11.43",
        "Acrobat Pro: EUR 105.71 100.00 5.71",
        "Training: EUR 211.43 - -",
    ];
    assert_eq!(desk.rows(Grouping::Product), products);
    let suppliers = ["Own lines: EUR 422.86 90.00 121.43", "North: EUR 317.14 300.00 17.14"];
    assert_eq!(desk.rows(Grouping::Supplier), suppliers);

    let summary = desk.app.earnings(EVER).unwrap().summary.clone();
    let (total, quoted) = (summary.totals[0].earned, desk.app.get_quote(quote).unwrap().quote.totals);
    assert_eq!(
        (shown(&total), total.uncosted.to_string()),
        ("EUR 740.00 390.00 138.57".into(), "211.43".into())
    );
    assert_eq!((total.profit, total.margin), (quoted.profit, quoted.margin));
    assert_eq!(shown(&summary.totals[0].licences), "EUR 317.14 300.00 17.14");
    assert_eq!(summary.notes[0].code, "margin-partial");
}

#[test]
fn an_upgrades_credit_comes_off_the_product_that_is_left() {
    let desk = Desk::new();
    let customer = desk.customer("Lantern", "2027-02-12", 8);
    let upgrade = json!({"product": PHOTOSHOP, "quantity": "5", "upgrade_from": ACROBAT});
    desk.win(json!({"kind": "upgrade", "customer": customer, "lines": [upgrade]}));
    // 73 days are a fifth of the year.
    let expected = ["Photoshop: EUR 240.00 200.00 40.00", "Acrobat Pro: EUR -120.00 -100.00 -20.00"];
    assert_eq!(desk.rows(Grouping::Product), expected);
    let report = desk.app.earnings(EVER).unwrap();
    assert_eq!(
        Vec::from_iter(report.rows(Grouping::Product).iter().map(|row| row.seats)),
        [Some(5), Some(-5)]
    );
}

#[test]
fn each_currency_has_its_own_sums_and_a_cost_is_in_the_currency_of_its_sale() {
    let desk = Desk::new();
    let globe = desk.global_customer("2027-01-20");
    let mut draft = desk.app.quote_renewal(globe, desk.list).unwrap();
    draft.draft.discount = from_value(json!({"kind": "percent", "value": "10"})).unwrap();
    desk.app.win_quote(desk.app.save_quote(draft.id, draft.draft).unwrap().id).unwrap();
    desk.win(json!({"currency": "CHF", "lines": [line(ACROBAT, 1)]}));
    let expected = ["CHF 111.60 93.00 18.60", "EUR 324.00 300.00 24.00", "USD 237.60 220.00 17.60"];
    assert_eq!(desk.totals(), expected);
    assert_eq!(desk.rows(Grouping::Product), expected.map(|sums| format!("Acrobat Pro: {sums}")));
}

#[test]
fn a_later_win_stands_in_for_the_first_until_it_is_taken_back() {
    let mut desk = Desk::new();
    let customer = desk.customer("Lantern", "2027-02-10", 8);
    let [first, second] = [8, 5].map(|seats| desk.quote(renewal(customer, seats)));
    desk.app.win_quote(first).unwrap();
    desk.on(date(2027, 1, 5));
    assert_eq!(desk.rows(Grouping::Month), ["2026-12: EUR 960.00 800.00 160.00"]);
    desk.app.win_quote(second).unwrap();
    assert_eq!(desk.rows(Grouping::Month), ["2027-01: EUR 600.00 500.00 100.00"]);
    // From another process, while this one has the report in memory.
    desk.elsewhere(date(2027, 1, 5)).take_back_win(second).unwrap();
    assert_eq!(desk.rows(Grouping::Month), ["2026-12: EUR 960.00 800.00 160.00"]);
    desk.app.remove_quote(first).unwrap();
    assert_eq!(desk.totals(), ["EUR 960.00 800.00 160.00"]);
}

#[test]
fn an_early_renewal_of_some_seats_counts_beside_the_rest_here_and_in_the_accounts() {
    let desk = Desk::new();
    let customer = desk.customer("Lantern", "2026-12-28", 8);
    for seats in [5, 3] {
        let mut early = renewal(customer, seats);
        early["order_date"] = json!(TODAY);
        desk.win(early);
    }
    assert_eq!(desk.totals(), ["EUR 960.00 800.00 160.00"]);
    let billed = desk.app.preview_invoices(SaleSelection::Period { from: TODAY, to: TODAY }).unwrap();
    assert_eq!((billed.invoices, billed.totals[0].total.to_string()), (2, "960.00".into()));
    let kept = desk.app.retention(EVER).unwrap().summary.retention.kept.clone();
    assert_eq!((kept.count, kept.amounts[0].amount.to_string()), (1, "960.00".into()));
}

#[test]
fn a_period_has_both_its_days_and_charts_its_empty_months() {
    let mut desk = Desk::new();
    for (day, seats) in
        [(date(2026, 12, 31), 1), (date(2027, 1, 1), 2), (date(2027, 3, 31), 3), (date(2027, 4, 1), 4)]
    {
        desk.on(day);
        desk.win(json!({"lines": [line(ACROBAT, seats)]}));
    }
    let quarter = ReportSpan { from: date(2027, 1, 1), to: date(2027, 3, 31) };
    let months = |span| {
        let report = desk.app.earnings(span).unwrap();
        Vec::from_iter(report.summary.months.iter().map(|it| format!("{} {}", it.month, it.earned.customer)))
    };
    assert_eq!(months(quarter), ["2027-01 240.00", "2027-02 0.00", "2027-03 360.00"]);
    assert_eq!(months(ReportSpan { from: date(1, 1, 1), to: date(9999, 12, 31) }).len(), 5);
    let backwards = ReportSpan { from: quarter.to, to: quarter.from };
    assert_eq!(desk.app.earnings(backwards).err().unwrap().code, "invalid-span");
    assert_eq!(desk.app.retention(backwards).err().unwrap().code, "invalid-span");
}

#[test]
fn rows_are_searched_sorted_and_paged() {
    let desk = Desk::new();
    for (name, seats, price) in [("Birch", 1, "180"), ("alder", 5, "110"), ("Cedar Works", 3, "130")] {
        let line = json!({"product": ACROBAT, "quantity": seats.to_string(), "unit_price": price});
        desk.win(json!({"customer_name": name, "lines": [line]}));
    }
    desk.win(json!({"customer_name": "Dune Works", "own_lines": [{"text": "Help", "quantity": "1", "unit_price": "9"}]}));
    let report = desk.app.earnings(EVER).unwrap();
    let page = |order, search: &str, start| {
        let query = EarningsQuery {
            by: Grouping::Customer,
            currency: "EUR".parse().unwrap(),
            search: search.into(),
            order,
        };
        let page = report.page(&query, start, 3);
        (page.total, page.rows.iter().map(|row| &row.name[..1]).collect::<String>())
    };
    assert_eq!(page(EarningsOrder::MostProfit, "", 0), (4, "CBa".into()));
    assert_eq!(page(EarningsOrder::MostRevenue, "", 0), (4, "aCB".into()));
    assert_eq!(page(EarningsOrder::LowestMargin, "", 1), (4, "CBD".into()));
    assert_eq!(page(EarningsOrder::Name, "", 0), (4, "aBC".into()));
    assert_eq!(page(EarningsOrder::Name, "WORKS", 0), (2, "CD".into()));
    assert_eq!(page(EarningsOrder::Name, "", 9), (4, String::new()));
}

#[tokio::test]
async fn the_demos_sales_count_only_until_there_is_a_real_one() {
    let desk = Desk::new();
    let demo = desk.app.start_demo().await.unwrap().id;
    let draft = from_value(json!({"lines": [line(ACROBAT, 1)]})).unwrap();
    desk.app.win_quote(desk.app.create_quote(demo, draft).unwrap().id).unwrap();
    let summary = desk.app.earnings(EVER).unwrap().summary.clone();
    assert_eq!((summary.demo, summary.totals.len(), summary.notes[0].code.as_str()), (true, 1, "demo"));
    assert_eq!(desk.app.forecast().unwrap().totals, []);

    desk.win(json!({"lines": [line(ACROBAT, 1)]}));
    assert_eq!(desk.totals(), ["EUR 120.00 100.00 20.00"]);
    assert!(!desk.app.earnings(EVER).unwrap().summary.demo);
}
