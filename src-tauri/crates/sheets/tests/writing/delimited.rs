use pricedesk_core::Decimal;
use pricedesk_sheets::write::{self, Column, Notation, Sheet};

use crate::{names, numbered, order, order_with_header_block};

fn plain(sheet: &Sheet) -> String {
    let mut out = Vec::new();
    write::csv(&mut out, sheet).unwrap();
    String::from_utf8(out).unwrap()
}

fn saved(sheet: Sheet, notation: Notation) -> String {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("order.CSV");
    write::save_with(&path, &[sheet], notation, &|_, _| true).unwrap();
    std::fs::read_to_string(path).unwrap()
}

fn first_fields(text: &str) -> Vec<String> {
    csv::Reader::from_reader(text.as_bytes()).records().map(|record| record.unwrap()[0].to_owned()).collect()
}

#[test]
fn csv_for_a_program_is_headings_and_rows_alone() {
    assert_eq!(
        plain(&order_with_header_block()),
        "Offer ID,Quantity,Cost,Customer price,Margin %,From\n00123,10,365.00,438.00,16.67,2026-12-04\nUnpriced,2,,,,\n"
    );
}

#[test]
fn a_csv_file_has_the_header_block_and_lines_of_one_width() {
    let lines = [
        "\u{feff}Order history,,,,,",
        "Date,2026-12-25,,,,",
        ",,,,,",
        "Offer ID,Quantity,Cost,Customer price,Margin %,From",
        "00123,10,365.00,438.00,16.67,2026-12-04",
        "Unpriced,2,,,,",
        "Total,12,,,,",
        "Prices exclude tax.,,,,,",
        "",
    ];
    assert_eq!(saved(order_with_header_block(), Notation::Point), lines.join("\r\n"));
}

#[test]
fn a_decimal_comma_brings_semicolons() {
    assert!(saved(order(), Notation::Comma).contains("\r\n00123;10;365,00;438,00;16,67;2026-12-04\r\n"));
}

#[test]
fn the_clipboard_has_tabs_and_percent_signs() {
    assert_eq!(
        write::clipboard(&order(), Notation::Comma, false),
        "00123\t10\t365,00\t438,00\t16,67%\t2026-12-04\nUnpriced\t2\t\t\t\t\n"
    );
}

#[test]
fn text_that_would_run_as_a_formula_gets_an_apostrophe() {
    let text = plain(&names(&["=1+1", "+1", "-1", "@SUM(A1)", "\tx", "\rx", " =1", "a=1", "'; DROP TABLE"]));
    assert_eq!(
        first_fields(&text),
        ["'=1+1", "'+1", "'-1", "'@SUM(A1)", "'\tx", "'\rx", "' =1", "a=1", "'; DROP TABLE"]
    );
}

#[test]
fn text_cannot_break_out_of_its_field() {
    let awkward = ["a,b", "a;=1+1", "say \"so\"", "two\nlines", "a\t=1", "日本語"];
    let text = plain(&names(&awkward));
    assert_eq!(first_fields(&text), awkward);
    assert!(text.contains("\"a;=1+1\""));
    assert_eq!(write::clipboard(&names(&["a\t=1"]), Notation::Point, false), "\"a\t=1\"\t0\n");
}

#[test]
fn numbers_are_written_with_all_their_places_and_no_apostrophe() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut draw = || Decimal::new(random.i64(..) >> random.u32(0..64), random.u32(0..10));
    let numbers: Vec<_> = (0..2000).map(|_| draw()).chain([Decimal::MAX, Decimal::MIN]).collect();
    let sheet = Sheet::new("Numbers", vec![Column::general("Number")], numbers.len(), |place, row| {
        row.push(numbers[place]);
    });
    assert_eq!(first_fields(&plain(&sheet)), numbers.iter().map(Decimal::to_string).collect::<Vec<_>>());
}

#[test]
fn rows_keep_their_order_however_many_there_are() {
    for rows in [0, 1, 512, 513, 1024, 5001] {
        let expected: Vec<_> = (0..rows).map(|place| place.to_string()).collect();
        assert_eq!(first_fields(&plain(&numbered(rows, 2))), expected);
    }
}
