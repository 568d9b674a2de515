//! `invoice`, on files laid out as Adobe's are.

use serde_json::Value;

use crate::{
    orders::{CUSTOMER, adobe_with_orders},
    support::{Desk, fields},
    vendor::*,
};

const HEADINGS: &str = "Order Number|Line Item|Charge Type|SKU|Quantity|Product Price|Ext Price|Charge Start Date|\
                        Charge End Date|Grand Total|Currency|Reseller Name|Ship To Customer ID|Ship To Name";
const FULL_YEAR: &str = "9000|10|INVOICE|65304578CA01A12|#2|#365|#730|12-Jun-2026|11-Jun-2027";

/// An invoice with these lines, each up to its end date, and a stated total.
fn invoice(lines: &[&str], total: &str) -> Desk {
    let rows =
        lines.iter().map(|line| format!("\n{line}|{total}|USD|Example Supply|{CUSTOMER}|Paper Lantern"));
    let desk = Desk::new();
    desk.workbook(
        "invoice.xlsx",
        &[("Summary", "Invoice"), ("Data", &format!("{HEADINGS}{}", rows.collect::<String>()))],
    );
    desk.write("list.csv", "Offer ID,Product,Partner Price\n65304578CA01A12,Acrobat Pro,365.00\n");
    desk
}

fn check(desk: &Desk, flags: &str, exit: i32) -> Value {
    run_with(desk, &format!("invoice invoice.xlsx --format json {flags}"), &[]).exits(exit).json()
}

fn problems(report: &Value) -> Vec<String> {
    fields(&report["problems"], "row finding billed expected")
}

#[test]
fn full_year_mid_term_and_leap_year_lines_add_up() {
    let lines = [
        FULL_YEAR,
        // Adobe's own figures: 228 of 365 days, and 295 of 366.
        "9001|10|Seat Addition|65304888CA01A12|#1|#173.28|#108.24|25-Jul-2022|09-Mar-2023",
        "9002|10|INVOICE|65304888CA01A12|#1|#173.28|#139.67|20-May-2019|09-Mar-2020",
        // A whole term of 366 days is one year.
        "9003|10|Renewals|65304888CA01A12|#3|#173.28|#519.84|10-Mar-2019|09-Mar-2020",
        "9004|10|RETURN|65304578CA01A12|#10|#-345|#-850.68|01-Dec-2026|28-Feb-2027",
        "9005|10|CREDIT|65304578CA01A12|#1|#-50|#-50|01-Dec-2026|28-Feb-2027",
    ];
    let report = check(&invoice(&lines, "#597.07"), "", 0);
    assert_eq!((&report["total"], &report["currency"]), (&"597.07".into(), &"USD".into()));
    assert_eq!(fields(&report["lines"], "days")[..5], ["365", "228", "295", "366", "90"]);
}

#[test]
fn a_leap_year_billed_as_a_common_one_is_an_overcharge() {
    // 173.28 × 295 ÷ 365 = 140.05.
    let desk =
        invoice(&["1|10|INVOICE|65304888CA01A12|#1|#173.28|#140.05|20-May-2019|09-Mar-2020"], "#140.05");
    assert_eq!(problems(&check(&desk, "", 1)), ["2 overcharge 140.05 139.67"]);
}

#[test]
fn each_kind_of_problem_is_flagged_at_its_row() {
    let lines = [
        FULL_YEAR,
        "9001|10|INVOICE|65304578CA01A12|#10|#365|#910|01-Dec-2026|28-Feb-2027",
        "9002|10|INVOICE|65304578CA01A12|#10|#365|#899.99|01-Dec-2026|28-Feb-2027",
        FULL_YEAR,
        "9003|10|INVOICE|65304578CA01A12|#1|#380|#380|12-Jun-2026|11-Jun-2027",
    ];
    let report = check(&invoice(&lines, "#4000"), "--list list.csv", 1);
    let expected = [
        "3 overcharge 910.00 900.00",
        "4 undercharge 899.99 900.00",
        "5 duplicate 730.00 0.00",
        "6 overcharge 380.00 365.00",
        "2 total 4000.00 3649.99",
    ];
    assert_eq!(problems(&report), expected);
    assert_eq!((&report["overcharged"], &report["undercharged"]), (&"755.00".into(), &"0.01".into()));
}

#[test]
fn a_promotional_line_is_right_once_its_code_is_known() {
    let desk = invoice(&["9001|10|INVOICE|65304578CA01A12|#10|#328.5|#810|01-Dec-2026|28-Feb-2027"], "#810");
    assert_eq!(problems(&check(&desk, "--list list.csv", 1)), ["2 undercharge 810.00 900.00"]);
    let vendor = adobe_with_orders();
    json(&desk, &format!("{PROMOTIONS} {}", adobe(&vendor)));
    let report = check(&desk, "--list list.csv --markup 20", 0);
    assert_eq!(fields(&report["lines"], "code bill_on"), ["TEN 972.00"]);
}

#[test]
fn lines_are_matched_to_the_order_history() {
    let lines = [
        "9001|10|INVOICE|65304578CA01A12|#10|#365|#900|01-Dec-2026|28-Feb-2027",
        "9002|10|RETURN|65304578CA01A12|#2|#-365|#-180|01-Dec-2026|28-Feb-2027",
        "9777|10|INVOICE|65304578CA01A12|#1|#365|#90|01-Dec-2026|28-Feb-2027",
    ];
    let (desk, vendor) = (invoice(&lines, "#810"), adobe_with_orders());
    check(&desk, "", 0);
    let report = check(&desk, &adobe(&vendor), 1);
    assert_eq!(problems(&report), ["2 overcharge 900.00 810.00", "4 not-ordered 90.00 -"]);
}

#[test]
fn totals_say_what_to_bill_on_and_are_exported() {
    let desk = invoice(&[FULL_YEAR], "#730");
    let report = check(&desk, "--markup 20 --out report.xlsx", 0);
    for party in ["resellers", "customers"] {
        assert_eq!(fields(&report[party], "billed bill_on margin"), ["730.00 876.00 16.67"]);
    }
    let sheets: Vec<_> = (0..3).flat_map(|place| desk.sheet("report.xlsx", place)).collect();
    assert!(sheets.iter().any(|row| row.contains("Paper Lantern") && row.contains("|876")), "{sheets:#?}");
    desk.run("invoice invoice.xlsx --out invoice.xlsx").exits(2).says("never changes");
}

#[test]
fn what_cannot_be_read_is_named_with_its_row_and_column() {
    for (wrong, right, words) in [
        ("31-Feb-2027", "11-Jun-2027", "Row 3, column “Charge End Date”"),
        ("lots", "#730", "Row 3, column “Ext Price”"),
        ("#2.5", "#2", "Row 3, column “Quantity”"),
    ] {
        invoice(&[FULL_YEAR, &FULL_YEAR.replacen(right, wrong, 1)], "")
            .run("invoice invoice.xlsx")
            .exits(2)
            .says(words);
    }
    let desk = invoice(&[FULL_YEAR], "");
    desk.run("invoice list.csv").exits(2).says("is not an invoice");
    desk.run("invoice invoice.xlsx --list list.csv --currency EUR").exits(2).says("is in USD");
    desk.workbook("short.xlsx", &[("Data", &HEADINGS.replace("Ext Price", "Amount"))]);
    desk.run("invoice short.xlsx").exits(2).says("no column “Ext Price”");
}

#[test]
fn a_suppliers_invoice_is_read_by_flags_once_and_held_against_the_sales() {
    let (desk, app, list) = crate::shop::shop();
    let draft =
        r#"{"customer_name": "Paper Lantern", "lines": [{"product": "65304578CA", "quantity": "20"}]}"#;
    app.win_quote(app.create_quote(list, serde_json::from_str(draft).unwrap()).unwrap().id).unwrap();
    let line = "Paper Lantern Ltd,65304578CA02A12,2026-12-01,2027-11-30,22,1980.00,EUR";
    desk.write("bill.csv", format!("Customer,SKU,From,To,Qty,Owed,Currency\n{line}\n"));
    desk.run("invoice bill.csv").exits(2).says("--column \"amount=Owed\"");
    for flags in ["--column amount=Owed", "--out claim.csv"] {
        let report = desk.run(&format!("invoice bill.csv --format json {flags}")).exits(1).json();
        assert_eq!(report["supplier"], "north");
        assert_eq!(
            fields(&report["problems"], "finding quote billed expected"),
            ["seats Q-0001 1980.00 1800.00"]
        );
    }
    assert!(std::fs::read_to_string(desk.path("claim.csv")).unwrap().contains("1980.00,1800.00,180.00"));
    desk.run("invoice --forget bill.csv").exits(0);
    desk.run("invoice --forget bill.csv").exits(2).says("No checked invoice");
}

#[test]
fn beside_adobes_form_the_flags_for_reading_are_the_lists() {
    let desk = invoice(&[FULL_YEAR], "#730");
    desk.write("own.csv", "Offer ID,Ours,Theirs\n65304578CA01A12,360.00,365.00\n");
    assert_eq!(
        problems(&check(&desk, "--list own.csv --column cost=Ours", 1)),
        ["2 overcharge 730.00 720.00"]
    );
}
