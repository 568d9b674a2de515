//! Returns and upgrades in the order history, and invoices held against it.

use jiff::{ToSpan, civil::date};
use pricedesk_app::{Job, Result, billing::InvoiceRequest, connections::Target, core::invoice::Report};
use pricedesk_simulator::{Customer, Data, Fault, Offer, Order};
use serde_json::json;

use super::*;
use crate::shown;

/// Each order's cost, and then their sum.
fn costs(desk: &Desk) -> Vec<String> {
    let history = desk.app.order_history(desk.customer("Acme")).unwrap();
    assert_eq!(history.notes, []);
    history.orders.iter().map(|order| order.cost).chain([history.cost]).map(shown).collect()
}

#[tokio::test]
async fn an_order_and_its_whole_return_come_to_nothing() {
    let bought =
        || due_in(90, "Acme").ordered(Order::new("1", "NEW", TODAY).line("65304578CA02A12", 10, None));
    let desk = Desk::new(TODAY, market([bought().returning(10, TODAY)])).await;
    assert_eq!(costs(&desk), ["850.68", "-850.68", "0.00"]);
    // 4 × 345.00 × 90 ÷ 365
    let desk = Desk::new(TODAY, market([bought().returning(4, TODAY)])).await;
    assert_eq!(costs(&desk), ["850.68", "-340.27", "510.41"]);
}

#[tokio::test]
async fn an_order_that_went_back_in_two_parts_comes_to_nothing_too() {
    let order = |id, kind, seats| Order::new(id, kind, TODAY).line("65304578CA02A12", seats, None);
    let back = |id, seats| Order { reference: Some("1".into()), ..order(id, "RETURN", seats) };
    let customer = due_in(90, "Acme").ordered(Order { status: "1008".into(), ..order("1", "NEW", 10) });
    let desk = Desk::new(TODAY, market([customer.ordered(back("2", 4)).ordered(back("3", 6))])).await;
    assert_eq!(costs(&desk), ["850.68", "-340.27", "-510.41", "0.00"]);
}

#[tokio::test]
async fn an_upgrade_costs_its_charge_less_its_credit() {
    let offers = [Offer::new(ACROBAT, "Acrobat Pro", "162.00"), Offer::new(PHOTOSHOP, "Photoshop", "270.00")];
    let switch = Order::new("1", "SWITCH", TODAY).line(PHOTOSHOP, 1, None).cancelling(ACROBAT, 1);
    let desk = Desk::new(TODAY, market([due_in(100, "Acme").ordered(switch)]).with_offers(offers)).await;
    assert_eq!(costs(&desk), ["29.59", "29.59"]);
    let lines = desk.app.order_history(desk.customer("Acme")).unwrap().orders.remove(0).lines;
    assert_eq!(lines.iter().map(|line| shown(line.cost)).collect::<Vec<_>>(), ["73.97", "-44.38"]);
}

#[tokio::test]
async fn a_credit_is_subtracted_whatever_its_sign_and_whatever_the_summary_holds() {
    let desk = Desk::new(TODAY, market([due_in(100, "Acme")])).await;
    let item =
        |offer, total| json!([{"offerId": offer, "quantity": 1, "pricing": {"lineItemPartnerPrice": total}}]);
    for (credit, summary, cost) in
        [("44.38", "73.97", "29.59"), ("-44.38", "29.59", "29.59"), ("44.38", "29.60", "29.60")]
    {
        let reply = json!({
            "orderType": "SWITCH", "status": "1000", "currencyCode": "USD", "pricingSummary": [{"totalLineItemPrice": summary}],
            "lineItems": item(PHOTOSHOP, "73.97"), "cancellingItems": item(ACROBAT, credit),
        });
        desk.vendor.inject(Fault::reply(200, reply).on("/orders/"));
        let history =
            desk.app.fetch_orders(&Target::Saved("Adobe".into()), "Acme", Some("1"), None).await.unwrap();
        assert_eq!((shown(history.cost), codes(&history.orders[0].notes)), (cost.into(), vec![]));
    }
}

async fn check(desk: &Desk, list: Option<u32>, connection: Option<&str>, line: &str) -> Result<Report> {
    let headings = "Order Number,Ship To Customer ID,SKU,Quantity,Product Price,Ext Price,Charge Start Date,Charge End Date,Charge Type,Currency";
    let path = desk.folder.path().join("invoice.csv");
    std::fs::write(&path, format!("{headings}\n{line},INVOICE,USD\n")).unwrap();
    let request = InvoiceRequest { path, list, connection: connection.map(Into::into) };
    desk.app.invoice_report(request, &Job::default()).await
}

#[tokio::test]
async fn an_education_commitment_is_billed_at_its_locked_price() {
    const OFFER: &str = "65304578CB02A12";
    let start = TODAY - 1.year();
    let school = Customer::new("7", "School").education("K_12").anniversary(TODAY + 1.year());
    let school = (school.level("02").commitment(start, date(2028, 11, 30), 10))
        .ordered(Order::new("1", "RENEWAL", TODAY).line(OFFER, 10, None));
    let rows = [
        Offer::new(OFFER, "Acrobat Pro", "110.00"),
        Offer::new(OFFER, "Acrobat Pro", "100.00").committed(start, start),
    ];
    let desk = Desk::new(TODAY, market([school]).with_offers([offers(), rows.into()].concat())).await;
    let list = Some(desk.fetch_market("STANDARD", TODAY, ["NA", "EDU", "USD"]).await);
    for (unit, amount, expected) in [("100.00", "1000.00", vec![]), ("110.00", "1100.00", vec!["1000.00"])] {
        let line = format!("1,7,{OFFER},10,{unit},{amount},2026-12-01,2027-11-30");
        let report = check(&desk, list, Some("Adobe"), &line).await.unwrap();
        assert_eq!(report.problems.iter().map(|it| shown(it.expected)).collect::<Vec<_>>(), expected);
    }
}

#[tokio::test]
async fn a_prorated_line_may_be_a_cent_off_and_a_whole_term_may_not() {
    let order = Order::new("1", "NEW", TODAY).line("65304578CA02A12", 10, None);
    let desk = Desk::new(TODAY, market([due_in(90, "7").ordered(order)])).await;
    for (amount, end, connection, problems) in [
        ("850.67", "2027-02-28", None, 0),
        ("850.67", "2027-02-28", Some("Adobe"), 0),
        ("850.66", "2027-02-28", Some("Adobe"), 1),
        ("3449.99", "2027-11-30", None, 1),
    ] {
        let line = format!("1,7,65304578CA02A12,10,345.00,{amount},2026-12-01,{end}");
        let report = check(&desk, Some(desk.list), connection, &line).await.unwrap();
        assert_eq!(report.problems.len(), problems, "{amount}");
    }
}

#[tokio::test]
async fn an_invoice_meets_the_demo_or_real_records_and_never_both() {
    let desk = Desk::new(TODAY, Data::empty(TODAY).with_offers(offers())).await;
    let demo_list = desk.app.start_demo().await.unwrap().id;
    let mut policy = desk.app.policy().unwrap();
    let rule = json!({"customer": desk.customer("Paper Lantern Studio"), "scope": {"kind": "all"}, "rule": {"kind": "markup", "value": "50"}});
    policy.rules.push(serde_json::from_value(rule).unwrap());
    desk.app.set_policy(policy).unwrap();
    // A real customer may have the id that the demo made up for one of its own.
    let line = format!("1,1005000001,{ACROBAT},1,365.00,365.00,2026-12-01,2027-11-30");
    assert_eq!(shown(check(&desk, Some(desk.list), None, &line).await.unwrap().bill_on), "438.00");
    for (list, connection) in [(desk.list, "demo"), (demo_list, "Adobe")] {
        assert_eq!(
            check(&desk, Some(list), Some(connection), &line).await.unwrap_err().code,
            "demo-and-real"
        );
    }
}
