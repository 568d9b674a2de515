//! A month's price becomes a year's where the file or the user says that it is one.

use crate::support::{Desk, note_codes};

/// A desk with `list.csv`, whose rows get an id each unless they start with one.
fn desk_with(top: &str, rows: &[&str]) -> Desk {
    let row = |(number, row): (u32, &&str)| match row.starts_with("3000") {
        true => format!("{row}\n"),
        false => format!("3000100{number}CA01A12;{row}\n"),
    };
    let desk = Desk::new();
    desk.write("list.csv", format!("{top}\n{}", (1..).zip(rows).map(row).collect::<String>()));
    desk
}

fn costs(desk: &Desk, flags: &str) -> Vec<String> {
    desk.priced(&format!("list.csv --currency EUR {flags}"), "cost")
}

#[test]
fn a_heading_or_a_title_that_says_month_multiplies_by_twelve() {
    for top in [
        "SKU;Monthly Cost;MSRP",
        "SKU;Partner Price / user / month;MSRP",
        "SKU;Cost per month (annual plan);MSRP per month",
        "SKU;Monatspreis;UVP",
        "SKU;EK mtl.;UVP mtl.",
        "All prices per user per month\nSKU;Cost;MSRP",
        "Alle Preise pro Monat\n\nSKU;Cost;MSRP",
        "Monthly prices\nSKU;Cost;MSRP",
        "Monthly price list. Prices in EUR/user/month, valid from May 2027\nSKU;Cost;MSRP",
        "Prices per month May 2027\nSKU;Cost;MSRP",
        "価格表 月額\nSKU;Cost;MSRP",
    ] {
        let desk = desk_with(top, &["14.35;17.00"]);
        assert_eq!(desk.priced("list.csv --currency EUR", "cost street"), ["172.20 204.00"], "{top}");
    }
    let yearly_street = desk_with("SKU;Monthly Cost;MSRP", &["14.35;204.00"]);
    assert_eq!(yearly_street.priced("list.csv --currency EUR", "cost street"), ["172.20 204.00"]);
}

#[test]
fn a_month_that_is_not_the_prices_changes_nothing() {
    for (top, row) in [
        ("Monthly price list\nSKU;Product;Cost", "Editor;200.00"),
        ("SKU;Product;Cost", "Stock, 10 assets per month;200.00"),
        ("SKU;Product;Cost", "Stock, 40 assets monthly;200.00"),
        ("SKU;Product;Cost", "Stock Small (10/month);200.00"),
        ("Preise gültig im Monat Mai 2027\nSKU;Cost", "200.00"),
        ("Price list / Month: May 2027\nSKU;Cost", "200.00"),
        ("Orders by 4 p.m. Mon-Fri\nSKU;Cost", "200.00"),
        ("Prices change once per month\nSKU;Cost", "200.00"),
        ("Prices valid for 1 month\nSKU;Cost", "200.00"),
        ("Monthly Price File\nSKU;Cost", "200.00"),
        ("Lista de precios mensual\nSKU;Cost", "200.00"),
        ("Preisliste Monatsaktion\nSKU;Cost", "200.00"),
        ("SKU;Cost", "200.00\nLate payments bear interest of 1.5% per month."),
        ("SKU;Cost", "200.00\nPrices may change monthly."),
        ("SKU;Product;Notice period;Cost", "Editor;1 month;200.00"),
        ("SKU;Duration;Cost", "12 Months;200.00"),
        ("SKU;Duration;DTP per Year", "36 Months;200.00"),
    ] {
        assert_eq!(costs(&desk_with(top, &[row]), ""), ["200.00"], "{top} {row}");
    }
}

#[test]
fn each_row_keeps_its_own_period_whatever_the_flag() {
    for (heading, month, year) in [
        ("Billing Frequency", "Monthly", "Annual"),
        ("Billing Frequency", "1m", "1y"),
        ("Duration", "1 Month", "12 Months"),
        ("Term", "P1M", "P1Y"),
        ("Laufzeit", "1 Monat", "1 Jahr"),
    ] {
        let desk = desk_with(
            &format!("SKU;{heading};Cost"),
            &[&format!("{month};14.35"), &format!("{year};200.00")],
        );
        for flags in ["", "--price-per month", "--price-per year"] {
            assert_eq!(costs(&desk, flags), ["172.20", "200.00"], "{month} {flags}");
        }
    }
    let shop = desk_with("SKU;Cost", &["30001001CA01A12;170.00", "30001001CA01A12-M;14.35"]);
    assert_eq!(costs(&shop, ""), ["170.00", "172.20"]);
    assert_eq!(costs(&shop, "--price-per month"), ["170.00", "172.20"]);
}

#[test]
fn a_hint_or_a_contradiction_is_a_question() {
    for (top, row, words) in [
        ("SKU;Product;Cost", "Editor (monthly);14.35", "Editor (monthly)"),
        ("SKU;Product;Plan;Cost", "Editor;Monthly;14.35", "Monthly"),
        ("Billed monthly\nSKU;Cost", "14.35", "Billed monthly"),
        ("Monthly price list, billed monthly\nSKU;Cost", "14.35", "billed monthly"),
        ("Two free deliveries per month\nSKU;Cost", "14.35", "deliveries per month"),
        ("SKU;Price unit;Cost", "User/Month;14.35", "User/Month"),
        ("SKU;Cost 36 months", "14.35", "Cost 36 months"),
        ("SKU;Billing;Annual Cost", "Monthly;14.35", "Annual Cost"),
        ("Prices per month\nSKU;Duration;Cost", "12 Months;14.35", "12 Months"),
        ("SKU;Cost", "14.35\nAll prices are per month.", "Below the prices"),
    ] {
        let desk = desk_with(top, &[row]);
        desk.run("price list.csv --currency EUR").exits(2).says(words).says("--price-per month");
        assert_eq!(costs(&desk, "--price-per month"), ["172.20"], "{top}");
        assert_eq!(costs(&desk, "--price-per year"), ["14.35"], "{top}");
    }
}

#[test]
fn a_quarters_price_is_reported() {
    let desk = desk_with("SKU;Billing;Cost", &["Quarterly;50.00", "Annual;200.00"]);
    assert_eq!(costs(&desk, ""), ["200.00"]);
    desk.run("price list.csv --currency EUR --format json").says("neither a month nor a year");
    let desk = desk_with("SKU;Cost per quarter", &["50.00"]);
    desk.run("price list.csv --currency EUR --column cost=B").exits(2).says("neither a month nor a year");
}

#[test]
fn the_user_overrules_what_a_file_says_of_all_its_prices() {
    let desk = desk_with("SKU;DTP per Year;ESP per Year", &["14.35;17.00"]);
    let flags = "list.csv --currency EUR --price-per month";
    assert_eq!(desk.priced(flags, "cost street"), ["172.20 204.00"]);
    assert!(note_codes(&desk.json(&format!("price {flags}"))).contains(&"price-per-overruled"));
    assert_eq!(costs(&desk_with("SKU;Billing;Cost", &["Monthly;200.00"]), "--price-per year"), ["200.00"]);
}

#[test]
fn an_answer_is_remembered_only_for_what_the_next_file_leaves_open() {
    let desk = desk_with("SKU;Billing;Cost", &[";14.35"]);
    desk.json("import list.csv --currency EUR --price-per month");
    desk.write("list.csv", "SKU;Billing;Cost\n30001001CA01A12;;15.00\n");
    assert_eq!(costs(&desk, ""), ["180.00"]);
    assert!(note_codes(&desk.json("price list.csv")).contains(&"price-per-remembered"));
    assert_eq!(costs(&desk, "--price-per year"), ["15.00"]);
    desk.write("list.csv", "SKU;Billing;Cost\n30001001CA01A12;Annual;180.00\n");
    assert_eq!(costs(&desk, ""), ["180.00"]);
    assert!(!note_codes(&desk.json("price list.csv")).contains(&"price-per-remembered"));

    let desk = desk_with("SKU;Product;Cost", &["Editor (monthly);14.35", "Painter;310.00"]);
    desk.json("import list.csv --currency EUR --price-per month");
    assert_eq!(costs(&desk, ""), ["172.20", "310.00"]);
    desk.write("list.csv", "SKU;Product;Cost\n30001002CA01A12;Painter;310.00\n");
    assert_eq!(costs(&desk, ""), ["310.00"]);
}

#[test]
fn of_a_monthly_and_a_yearly_sheet_for_the_same_offers_the_user_chooses_one() {
    let desk = Desk::new();
    let sheets =
        [("Monthly", "SKU|Cost EUR\n30001001CA01A12|#18"), ("Annual", "SKU|Cost EUR\n30001001CA01A12|#200")];
    desk.workbook("list.xlsx", &sheets).run("price list.xlsx").exits(2).says("--sheet");
    assert_eq!(desk.priced("list.xlsx --sheet Annual", "cost"), ["200.00"]);
    assert_eq!(desk.priced("list.xlsx --sheet Monthly --price-per month", "cost"), ["216.00"]);
}

#[test]
fn only_a_type_detail_that_denies_proration_switches_it_off() {
    // 5 seats at 730.00 a year are 10.00 a day, and 1 December to 19 January is 50 days.
    for (detail, cost) in
        [("Annual", "500.00"), ("1y, monthly, indirect", "500.00"), ("12-month, No Proration", "3650.00")]
    {
        let desk = desk_with("SKU;Product Type Detail;Cost EUR", &[&format!("{detail};730.00")]);
        let offer = format!(
            r#"{{"offerId": "30001001CA01A12", "productTypeDetail": "{detail}", "partnerPrice": 730}}"#
        );
        desk.write("list.json", format!(r#"{{"currency": "EUR", "offers": [{offer}]}}"#));
        for list in ["list.csv", "list.json"] {
            let quote = desk.json(&format!("quote {list} --line 30001001CA01A12:5 --anniversary 2027-01-20"));
            assert_eq!(quote["cost"], cost, "{detail} in {list}");
        }
    }
}
