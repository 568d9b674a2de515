//! Text files from other countries and other programs.

use encoding_rs::{SHIFT_JIS, WINDOWS_1250, WINDOWS_1252};

use crate::support::{Desk, fields};

#[test]
fn names_come_back_as_they_were_written_in_each_windows_encoding() {
    let desk = Desk::new();
    for (encoding, name) in [
        (WINDOWS_1252, "RENÉ’S Editor für Teams"),
        (WINDOWS_1252, "Éditeur pour équipes – 5 €"),
        (WINDOWS_1250, "Předplatné pro střední školy"),
        (WINDOWS_1250, "Usługa dla zespołów"),
        (SHIFT_JIS, "フォトエディター グループ版"),
    ] {
        desk.write(
            "list.csv",
            encoding.encode(&format!("SKU;Product;Cost EUR\r\n30001001CA01A12;{name};200\r\n")).0,
        );
        assert_eq!(desk.priced("list.csv", "product"), [name]);
    }
    let name = "Knihařství Řezáč a Šťastný";
    desk.write(
        "customers.csv",
        WINDOWS_1250.encode(&format!("Customer;SKU;Seats\r\n{name};30001001CA01A12;3\r\n")).0,
    );
    desk.json("import-customers customers.csv");
    let app = pricedesk_app::App::new(Some(desk.path("data")), None).unwrap();
    assert_eq!(app.customers().unwrap()[0].name, name);
}

#[test]
fn yen_and_rupees_are_read_as_they_are_written_there() {
    let desk = Desk::new();
    desk.write(
        "yen.csv",
        SHIFT_JIS.encode("品番,商品名,仕入価格\r\n30001001CA01A12,エディター,\"¥31,200\"\r\n").0,
    );
    desk.write("rupees.csv", "SKU;Cost\n30001001CA01A12;Rs. 1,20,500.50\n30001002CA01A12;Rs 900\n");
    assert_eq!(desk.json("price yen.csv")["currency"], "JPY");
    assert_eq!(desk.priced("yen.csv", "cost"), ["31200"]);
    assert_eq!(desk.json("price rupees.csv")["currency"], "INR");
    assert_eq!(desk.priced("rupees.csv", "cost"), ["120500.50", "900.00"]);
}

#[test]
fn a_feed_with_tildes_and_no_headings_is_asked_about_once() {
    let desk = Desk::new();
    let feed = |cost: &str| {
        format!(
            "77~30001001CA01A12~EDITOR, TEAMS~0~{cost}~240.00\n77~30001002CA01A12~PAINTER~0~310.00~350.00\n"
        )
    };
    desk.write("feed.txt", feed("200.00"))
        .run("import feed.txt --currency EUR")
        .exits(2)
        .says("--column \"cost=E\"");
    desk.json("import feed.txt --currency EUR --column cost=E");
    desk.write("feed.txt", feed("205.00"));
    assert_eq!(desk.priced("feed.txt", "product cost"), ["EDITOR, TEAMS 205.00", "PAINTER 310.00"]);
}

#[test]
fn a_price_that_its_own_comma_splits_is_reported() {
    for (last, first_row, split) in [
        ("Remarks", "200.00,ask first", "2,150.00"),
        ("Remarks", "200.00,ask first", "2,150"),
        ("Remarks", "200.00,ask first", "215,50"),
        ("Remarks", "200.00", "$2,150.00"),
        ("MSRP", "200.00,240.00", "2,150.00"),
        ("MSRP", "200.00,240.00", "12,050.00"),
    ] {
        let desk = Desk::new();
        desk.write(
            "list.csv",
            format!("SKU,Cost USD,{last}\n30001001CA01A12,{first_row}\n30001002CA01A12,{split}\n"),
        );
        assert_eq!(
            fields(&desk.json("import list.csv")["unread"], "row column"),
            ["3 B (Cost USD)"],
            "{split}"
        );
    }
    let desk = Desk::new();
    for (last, values) in [("MSRP", ["120.00", "350.00"]), ("Stock", ["120", "35"])] {
        let [first, second] = values;
        desk.write(
            "list.csv",
            format!("SKU,Cost USD,{last}\n30001001CA01A12,95,{first}\n30001002CA01A12,310,{second}\n"),
        );
        assert_eq!(desk.priced("list.csv", "cost"), ["95.00", "310.00"], "{last}");
    }
}

#[test]
fn a_web_page_or_xml_named_as_a_workbook_is_refused_with_the_way_out() {
    let desk = Desk::new();
    for text in ["<html><table><tr><td>SKU</td></tr></table></html>", "<?xml version=\"1.0\"?>\n<Workbook/>"]
    {
        desk.write("list.xls", text).run("price list.xls").exits(2).says("save it as XLSX");
    }
}

#[test]
fn pounds_are_read_where_their_sign_is_all_that_shows_the_encoding() {
    let desk = Desk::new();
    for text in ["SKU,Cost\r\n30001001CA01A12,£200.00\r\n", "SKU,Cost (£)\r\n30001001CA01A12,200.00\r\n"] {
        desk.write("list.csv", WINDOWS_1252.encode(text).0);
        assert_eq!(desk.json("price list.csv")["currency"], "GBP", "{text}");
        assert_eq!(desk.priced("list.csv", "cost"), ["200.00"]);
    }
    desk.write("list.csv", "Kontakt: Ł. Nowak\nSKU,Cost\n30001001CA01A12,200.00\n");
    desk.run("price list.csv").exits(2).says("does not name its currency");
}

#[test]
fn euros_are_read_behind_a_no_break_space() {
    let desk = Desk::new();
    let text = "SKU;HEK\r\n30001001CA01A12;1\u{a0}200,50\u{a0}€\r\n30001001CA02A12;990,00\u{a0}€\r\n";
    for bytes in [&*WINDOWS_1252.encode(text).0, text.as_bytes()] {
        desk.write("list.csv", bytes);
        assert_eq!(desk.json("price list.csv")["currency"], "EUR");
        assert_eq!(desk.priced("list.csv", "cost"), ["1200.50", "990.00"]);
    }
}

#[test]
fn a_level_or_a_region_beside_the_cost_is_no_part_of_it() {
    let desk = Desk::new();
    let rows = "30001001CA01A12,200.50,1-9,EUR\n30001001CA04A12,180,100+,EUR\n";
    desk.write("list.csv", format!("SKU,Cost GBP,Level Detail,Region\n{rows}"));
    assert_eq!(desk.priced("list.csv", "cost"), ["200.50", "180.00"]);
}
