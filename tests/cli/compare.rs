//! `compare`.

use calamine::{Data, Reader, Xlsx, open_workbook};
use serde_json::{Value, json};

use crate::support::{Desk, note_codes};

const COMPARE: &str = "compare old.csv new.csv --currency USD";

fn desk(old: &str, new: &str) -> Desk {
    let desk = Desk::new();
    let headings = "Offer ID,Product Family,Partner Price,ACD Indicator,ACD Effective Date\n";
    desk.write("old.csv", format!("{headings}{old}")).write("new.csv", format!("{headings}{new}"));
    desk
}

fn two_months() -> Desk {
    desk(
        "65304578CA01A12,Acrobat,365.00,,\n65304579CA01A12,Stock,50.00,,\n65304580CA01A12,Sign,10.00,,\n\
         65304581CA01A12,Dimension,20.00,,\n",
        "65304578CA01A12,Acrobat,383.25,,\n65304580CA01A12,Sign,10.00,,\n65304582CA01A12,Express,99.00,Add,\n\
         65304581CA01A12,Dimension,20.00,Delete,2026-12-15\n",
    )
}

fn fields(rows: &Value, names: &[&str]) -> Value {
    rows.as_array().unwrap().iter().flat_map(|row| names.iter().map(|name| row[name].clone())).collect()
}

#[test]
fn json_lists_added_removed_and_repriced_offers() {
    let changes = two_months().json(COMPARE);
    assert_eq!(fields(&changes["added"], &["offer_id"]), json!(["65304582CA01A12"]));
    assert_eq!(fields(&changes["removed"], &["offer_id"]), json!(["65304579CA01A12"]));
    assert_eq!(
        fields(&changes["repriced"], &["offer_id", "old_cost", "new_cost", "percent"]),
        json!(["65304578CA01A12", "365.00", "383.25", "5.00"])
    );
    assert_eq!(note_codes(&changes), ["withdrawn-later"]);
}

#[test]
fn a_delete_row_is_removed_once_its_day_has_come() {
    let changes = two_months().json(&format!("{COMPARE} --today 2026-12-15"));
    assert_eq!(
        fields(&changes["removed"], &["offer_id", "withdrawn_on"]),
        json!(["65304579CA01A12", null, "65304581CA01A12", "2026-12-15"])
    );
}

#[test]
fn a_price_that_goes_missing_is_null() {
    let changes =
        desk("A-1,Acrobat,5.00,,\nA-2,Sign,1.00,,\n", "A-1,Acrobat,n/a,,\nA-2,Sign,1.00,,\n").json(COMPARE);
    assert_eq!(
        fields(&changes["repriced"], &["old_cost", "new_cost", "percent"]),
        json!(["5.00", null, null])
    );
}

#[test]
fn the_table_goes_to_standard_output_and_the_counts_to_standard_error() {
    let ran = two_months().run(COMPARE).exits(0).says("1 repriced, 1 added, 1 removed, 2 unchanged.");
    let repriced: Vec<_> = ran.out.lines().nth(1).unwrap().split_whitespace().collect();
    assert_eq!(repriced.join(" "), "Repriced 65304578CA01A12 Acrobat 1–9 365.00 383.25 18.25 5.00%");
    assert!(!ran.out.contains("Withdrawn on"), "a column without a value is shown");
}

#[test]
fn the_workbook_has_the_changes_and_the_families() {
    let desk = two_months();
    assert_eq!(desk.run(&format!("{COMPARE} --out changes.xlsx")).exits(0).out, "");
    let mut workbook: Xlsx<_> = open_workbook(desk.path("changes.xlsx")).unwrap();
    let mut row = |sheet, first: &str| {
        workbook.worksheet_range(sheet).unwrap().rows().find(|row| row[0] == first).unwrap().to_vec()
    };
    assert_eq!(row("Changes", "Repriced")[4..8], [365.0, 383.25, 18.25, 0.05].map(Data::Float));
    assert_eq!(row("By family", "Acrobat")[1..3], [0.05, 1.0].map(Data::Float));
}

#[test]
fn bad_input_is_refused_and_nothing_is_written() {
    let desk = two_months();
    desk.write("euros.csv", "SKU,Product,Cost,Currency\nA-1,Acrobat,5.00,EUR\n");
    desk.run("compare euros.csv demo --out changes.xlsx").exits(2).says("in EUR and the new one in USD");
    desk.run("compare old.csv missing.csv --currency USD --out changes.xlsx").exits(2).says("missing.csv");
    desk.run(&format!("{COMPARE} --out changes.pdf")).exits(2).says(".xlsx or .csv");
    assert!(!desk.path("changes.xlsx").exists());
}
