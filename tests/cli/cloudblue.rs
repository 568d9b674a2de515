//! `cloudblue`, with its files read by another reader.

use std::fs;

use crate::support::{Desk, fields};

const LIST: &str = "Offer ID,Product,Partner Price,Currency\n\
                    65304578CA01A12,Acrobat Pro,365.00,USD\n\
                    65304578CA02A12,Acrobat Pro,340.00,USD\n\
                    65305158CA01A12,Photoshop,,USD\n";
const EVERY_MODE: &str = "Fee type|Lower limit|Rating attribute|Price level hint|Price effective date|Price currency|\
                          Wholesale price|Retail price|Recommended wholesale price|Recommended retail price|\
                          Wholesale SKU|Retail SKU";
const ACCOUNT: &str = "Billing period|Subscription period|MPN|Vendor ID";
const PRICES: &str = "list.csv --effective 2027-01-15 --wholesale-markup 5 --retail-markup 20";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("list.csv", LIST);
    desk
}

fn theirs(desk: &Desk, rows: &[&str]) {
    desk.workbook("theirs.xlsx", &[("Prices", &format!("{ACCOUNT}|{EVERY_MODE}\n{}", rows.join("\n")))]);
}

#[test]
fn each_mode_has_cloudblues_columns_in_its_order_and_passes_the_check() {
    let desk = desk();
    for (mode, first_columns, first_cells) in [
        ("direct", "Service plan ID|Subscription period|MPN|Product ID", "7|1 year(s)|65304578CA|"),
        ("template", &format!("Service template ID|{ACCOUNT}"), "31|1 year(s)|1 year(s)|65304578CA|VA-1"),
        ("account", ACCOUNT, "1 year(s)|1 year(s)|65304578CA|VA-1"),
    ] {
        let ids = "--plan-id 7 --template-id 31 --vendor-id VA-1";
        let export = desk.json(&format!("cloudblue export {PRICES} --mode {mode} {ids} --out out.xlsx"));
        assert_eq!(fields(&export["left_out"], "offer_id"), ["65305158CA01A12"]);
        let expected = [
            format!("{first_columns}|{EVERY_MODE}"),
            format!("{first_cells}|Recurring|1|||2027-01-15|USD|383.25|438||||"),
            format!("{first_cells}|Recurring|10|||2027-01-15|USD|357|408||||"),
        ];
        assert_eq!(desk.sheet("out.xlsx", 0), expected);
        let check = desk.json("cloudblue check out.xlsx");
        assert_eq!((&check["mode"], fields(&check["problems"], "message")), (&mode.into(), vec![]));
    }
}

#[test]
fn an_id_that_the_mode_needs_is_asked_for_by_its_flag() {
    let desk = desk();
    for (mode, flag) in
        [("direct", "--plan-id"), ("template --vendor-id V", "--template-id"), ("account", "--vendor-id")]
    {
        desk.run(&format!("cloudblue export {PRICES} --mode {mode} --out out.xlsx")).exits(2).says(flag);
    }
    assert!(!desk.path("out.xlsx").exists());
}

#[test]
fn filling_changes_prices_and_dates_in_a_copy_and_keeps_every_other_cell() {
    let desk = desk();
    theirs(
        &desk,
        &[
            "1 year(s)|1 year(s)|65304578CA|VA-1|Recurring|#1|||@2026-12-01|USD|#1|#2|||=1+1|R-1",
            "1 year(s)|1 year(s)|65304578CA|VA-1|Recurring|#10|||12/1/2026|USD||#2||||R-2",
            "1 month(s)|1 year(s)|65304578CA|VA-1|Recurring|#1|||12/1/2026|USD||#2||||",
            "1 year(s)|1 year(s)|65309999CA|VA-1|Recurring|#1|||12/1/2026|USD|#1|#2||||",
        ],
    );
    let (bytes, before) = (fs::read(desk.path("theirs.xlsx")).unwrap(), desk.sheet("theirs.xlsx", 0));
    let fill = format!("cloudblue fill {PRICES} --file theirs.xlsx");
    assert_eq!(fields(&desk.json(&format!("{fill} --out out.xlsx"))["unmatched"], "row"), ["4", "5"]);
    let after = desk.sheet("out.xlsx", 0);
    assert_eq!(
        after[1],
        "1 year(s)|1 year(s)|65304578CA|VA-1|Recurring|1|||2027-01-15|USD|383.25|438|||=1+1|R-1"
    );
    assert_eq!(after[2], "1 year(s)|1 year(s)|65304578CA|VA-1|Recurring|10|||1/15/2027|USD||408||||R-2");
    assert_eq!((&after[0], &after[3..]), (&before[0], &before[3..]));

    desk.json(&format!("{fill} --monthly-twelfth --out out.xlsx"));
    assert!(desk.sheet("out.xlsx", 0)[3].contains("|USD||36.5|"));
    desk.run(&format!("{fill} --out theirs.xlsx")).exits(2).says("never changes");
    assert_eq!(fs::read(desk.path("theirs.xlsx")).unwrap(), bytes);
}

#[test]
fn the_check_names_row_and_column_and_exits_1() {
    let desk = desk();
    theirs(
        &desk,
        &[
            "1 year(s)|1 year(s)|65304578CA|VA-1|Recurring|#1|||13/13/2027|USD|#1",
            "",
            "1 year(s)|annual|65304578CA|VA-1|Recurring|#10|||1/1/2027|USD|cheap",
        ],
    );
    let check = desk.run("cloudblue check theirs.xlsx --format json").exits(1).json();
    let expected = ["2 Price effective date error", "4 Subscription period error", "4 Wholesale price error"];
    assert_eq!(fields(&check["problems"], "row column severity"), expected);
}

#[test]
fn a_file_of_another_kind_is_refused() {
    let desk = desk();
    desk.workbook("other.xlsx", &[("Sheet", "Name|Amount\nPaper|#3")]);
    desk.run("cloudblue check other.xlsx").exits(2).says("CloudBlue");
    desk.run(&format!("cloudblue fill {PRICES} --file other.xlsx --out out.xlsx")).exits(2).says("CloudBlue");
    assert!(!desk.path("out.xlsx").exists());
}

#[test]
fn a_minimum_margin_that_a_price_goes_without_is_pointed_out() {
    let export = format!("cloudblue export {PRICES} --mode account --vendor-id V --out out.xlsx");
    desk().run(&format!("{export} --min-margin 20")).exits(0).says("Retail price has a rule of its own");
}
