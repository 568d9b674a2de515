//! `report`, its workbook, and its agreement with `accounts`.

use std::fs;

use crate::{
    handover::records,
    office,
    shop::*,
    support::{Desk, fields, note_codes},
};

const DECEMBER: &str = "--from 2026-12-01 --to 2026-12-31";

/// 5 seats at 120.00 and a service of 400.00 without a cost, less 3%; and a seat in dollars at 132.00.
fn two_sales() -> Desk {
    let (desk, app, _) = shop();
    stock(&app, "south 2026-12 USD CA", 110);
    desk.json(&format!("quote north-2026-12-EUR-CA --save --for =Druck() --line {ACROBAT}:5 --own Setup:0.5:800 --discount 3 --tax 19"));
    desk.json(&format!("quote south-2026-12-USD-CA --save --for Harbour --line {ACROBAT}:1"));
    desk.json("quotes win 1");
    desk.json("quotes win 2");
    desk
}

#[test]
fn the_report_has_the_revenue_of_the_invoice_lines() {
    let desk = two_sales();
    let report = desk.json(&format!("report {DECEMBER} --by product"));
    assert_eq!(
        fields(&report["totals"], "currency cost customer profit uncosted"),
        ["EUR 500.00 970.00 82.00 388.00", "USD 110.00 132.00 22.00 0.00"]
    );
    assert_eq!(
        fields(&report["rows"], "name seats customer cost"),
        ["Acrobat Pro 5 582.00 500.00", "Setup - 388.00 -", "Acrobat Pro 1 132.00 110.00"]
    );
    assert_eq!(note_codes(&report), ["margin-partial"]);
    // 19% on 970.00 is 184.30.
    let billed = desk.json(&format!("accounts {DECEMBER} --out lines.csv"));
    assert_eq!(fields(&billed["totals"], "currency total"), ["EUR 1154.30", "USD 132.00"]);

    desk.run(&format!("report {DECEMBER}")).exits(0).says("1 sale: revenue 970.00 EUR, profit 82.00 EUR.");
    assert_eq!(desk.json("report --from 2027-01-01 --to 2027-01-31")["totals"], serde_json::json!([]));
    desk.run("report --from 2027-01-01 --to 2026-01-31").exits(2).says("Swap them");
    desk.run("report --from 2027-01-01").exits(2).says("--to");
    desk.run(&format!("report {DECEMBER} --out report.pdf")).exits(2).says(".xlsx or .csv");
}

#[test]
fn the_workbook_keeps_currencies_apart_and_names_stay_text() {
    let desk = two_sales();
    desk.json(&format!("report {DECEMBER} --by customer --out report.xlsx"));
    let euros = desk.sheet("report.xlsx", 1);
    assert_eq!(euros[euros.len() - 2], "=Druck()||2026-12-01|1|5|EUR|970|388|500|82|0.1409");
    assert_eq!(desk.sheet("report.xlsx", 2).last().unwrap(), "Total|||1||USD|132||110|22|0.1667");
    // LibreOffice works the formulas out afresh.
    let folder = office::convert(&desk, &["report.xlsx"], "csv", "opened", true);
    let opened = fs::read_to_string(folder.join("report.csv")).unwrap();
    assert!(opened.contains("All sales,EUR,970,388,500,82,14.09%"), "{opened}");

    desk.json(&format!("report {DECEMBER} --by customer --out report.csv"));
    let names = records(&desk, "report.csv").into_iter().map(|row| row["Customer"].clone());
    assert_eq!(Vec::from_iter(names), ["'=Druck()", "Harbour"]);
}

#[test]
fn renewals_forecast_and_risk_each_have_a_command() {
    let (desk, app, _) = shop();
    let rows = ["A", "B", "C"].map(|name| format!("{name},2027-02-10,{ACROBAT}01A12,5\n")).concat();
    desk.write("customers.csv", format!("Customer,Anniversary,SKU,Seats\n{rows}"));
    desk.json("import-customers customers.csv");
    for name in ["A", "B"] {
        desk.json(&format!("quote north-2026-12-EUR-CA --save --buyer {name} --renewal"));
    }
    desk.json("quotes win 1");
    desk.json("quotes lose 2 --reason Price");
    stock(&app, "north 2027-01 EUR CA", 110);

    let renewals = desk.json("report renewals --from 2027-01-01 --to 2027-03-31");
    assert_eq!(fields(&renewals["rows"], "name kept reason"), ["B false Price", "A true "]);
    assert_eq!(
        fields(&desk.json("report forecast")["totals"], "renewals customer won"),
        ["2 1200.00 600.00"]
    );
    assert_eq!(fields(&desk.json("report risk")["rows"], "customer_name at_risk"), ["A 50.00", "C 50.00"]);
    desk.run("report risk").exits(0).says("At risk: 100.00 of 200.00 EUR.");
    desk.run("report --format csv forecast").exits(0);
    desk.run("report --out forecast.xlsx forecast").exits(2).says("for the earnings");
    desk.run("report risk --list nowhere").exits(2).says("pricedesk-cli lists");
}

#[test]
fn a_forecast_that_cannot_be_made_does_not_keep_the_earnings_from_being_saved() {
    let desk = two_sales();
    set_policy(&desk.window(), serde_json::json!({"sell_currency": "CHF"}));
    desk.run("report forecast").exits(2).says("rate");
    desk.run(&format!("report {DECEMBER} --out report.xlsx")).exits(0).says("“Forecast” is left out.");
    assert!(desk.sheet("report.xlsx", 0).last().unwrap().starts_with("“Forecast” is left out."));
}
